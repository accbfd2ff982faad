using Steelyard.Formats.Answers;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Imports;

/// <summary>A file's answers as responses, one for each expert and pair, and what the rules make of them.</summary>
/// <param name="experts">Their ids, by their numbers in the file. Each enumeration reads them afresh.</param>
/// <param name="log">Those experts' entries.</param>
/// <param name="skips">The ids of the survey's skips.</param>
internal sealed class FileResponses(
    AnswerList file, Placement placement, SurveySnapshot survey, Guid[] experts, List<LogEntry> log, ISet<Guid> skips)
{
    // A longer file's answers get their times expert by expert, as they are stored, or the index of times would be
    // written all over at each step.
    private const int LongestKeptInOrder = 50_000;

    private readonly ILookup<(Guid Expert, AskedPair Pair), LogEntry> _latest =
        LogEntry.LatestOf(log).Values.ToLookup(entry => (entry.ExpertId, Unordered(entry.Pair())));

    /// <summary>The ratings are numbered after the answers to pairs.</summary>
    private int Rows => file.Answers.Count + file.Ratings.Count;

    /// <summary>Made as they are asked for, so that a large file's are never all in memory.</summary>
    public IEnumerable<Decision> Decisions(Func<Guid, bool> ofExpert, DateTime now) =>
        Responses(ofExpert).Select(each => Decide(each, now));

    /// <summary>Refuses an answer that the survey has no place for.</summary>
    public void Check()
    {
        for (var row = 0; row < Rows; row++)
        {
            _ = AnswerIn(row);
        }
    }

    /// <param name="ofExpert">The rest are counted as if they had said nothing before.</param>
    public FileChanges Changes(Func<Guid, bool> ofExpert, DateTime now)
    {
        var (kept, replaced, retracted) = (new List<Guid>(), 0, 0);
        var pairs = _latest.Where(pair => ofExpert(pair.Key.Expert)).ToList();

        // The answers to a pair that the log does not have are simply added.
        var inTheLog = pairs.Select(pair => pair.Key.Expert).ToHashSet();
        foreach (var each in Responses(inTheLog.Contains).Where(each => _latest.Contains(each.About)))
        {
            var entries = Decide(each, now).Entries;
            var held = _latest[each.About].Where(entry => !entry.IsRetraction).Select(e => e.JudgmentId).ToList();
            var same = held.Except(entries.Select(entry => entry.JudgmentId)).ToList();
            kept.AddRange(same);
            replaced += held.Count - same.Count;
            retracted += entries.Count(entry => entry.IsRetraction);
        }

        var added = Rows - kept.Count;
        var others = pairs.SelectMany(pair => pair).Where(e => !e.IsRetraction).ExceptBy(kept, e => e.JudgmentId);
        return new FileChanges(added, replaced, added + retracted, [.. others.Select(entry => entry.ExpertId)]);
    }

    private static AskedPair Unordered(AskedPair pair) => pair.A < pair.B ? pair : pair with { A = pair.B, B = pair.A };

    private IEnumerable<Placed> Responses(Func<Guid, bool> ofExpert)
    {
        var (isWanted, place) = (Array.ConvertAll(experts, ofExpert.Invoke), 0);
        foreach (var own in Enumerable.Range(0, Rows).Where(row => isWanted[ExpertIn(row)]).GroupBy(ExpertIn))
        {
            var answers = own.Select(row => (Rows > LongestKeptInOrder ? place++ : row, Answer: AnswerIn(row)));
            foreach (var alike in answers.GroupBy(each => Unordered(each.Answer.Pair)))
            {
                yield return new Placed((experts[own.Key], alike.Key), new Response.Imported([.. alike]));
            }
        }
    }

    private int ExpertIn(int row) => RatingIn(row)?.Expert ?? file.Answers[row].Expert;

    private FileRating? RatingIn(int row) => row < file.Answers.Count ? null : file.Ratings[row - file.Answers.Count];

    private Response.Answer AnswerIn(int row) => RatingIn(row) is { } rating
        ? placement.Of(rating)
        : new Response.Ratio(placement.Of(file.Answers[row]), file.Answers[row].Ratio);

    private Decision Decide(Placed each, DateTime now) => AnswerRules.Decide(
        survey, new(each.About.Expert, survey.Survey.Id, _latest[each.About], skips, Keys: []), each.Response, now);

    private sealed record Placed((Guid Expert, AskedPair Pair) About, Response.Imported Response);
}

/// <param name="Entries">How many the log gains, retractions included.</param>
/// <param name="WithOtherAnswers">The experts who have answers in force that the file does not repeat.</param>
internal sealed record FileChanges(int Added, int Replaced, int Entries, HashSet<Guid> WithOtherAnswers)
{
    /// <summary>With what was found for some experts taken out, and what is now found for them put in.</summary>
    public FileChanges Amended(FileChanges was, FileChanges now) => new(
        Added - was.Added + now.Added,
        Replaced - was.Replaced + now.Replaced,
        Entries - was.Entries + now.Entries,
        [.. WithOtherAnswers.Except(was.WithOtherAnswers), .. now.WithOtherAnswers]);
}
