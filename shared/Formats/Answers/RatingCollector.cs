namespace Steelyard.Formats.Answers;

/// <summary>Gathers a file's ratings, and the levels that they use.</summary>
internal sealed class RatingCollector
{
    private readonly Dictionary<(int Criterion, string Key), int> _numbers = [];

    public List<FileRating> All { get; } = [];

    public List<FileLevel> Levels { get; } = [];

    /// <summary>The number of a level. Any row may give its score, and no other row may contradict that.</summary>
    public int Level(int criterion, string name, double? score)
    {
        if (score is not (null or (>= 0 and <= 1)))
        {
            throw new InvalidFileException("a level's score must be from 0 to 1.");
        }

        if (_numbers.TryAdd((criterion, Names.Key(name)), Levels.Count))
        {
            Levels.Add(Levels.Count(level => level.Criterion == criterion) < Limits.MostLevels
                ? new(criterion, Names.Tidy(name), score)
                : throw new InvalidFileException($"this passes the limit of {Limits.MostLevels} levels a criterion."));
        }

        var number = _numbers[(criterion, Names.Key(name))];
        if (Levels[number].Score is not { } known)
        {
            Levels[number] = Levels[number] with { Score = score };
        }
        else if (known != (score ?? known))
        {
            throw new InvalidFileException(
                $"the level {Names.Quote(name)} already has the score {AnswerCollector.Show(known)}, and can have only "
                + "one.");
        }

        return number;
    }
}
