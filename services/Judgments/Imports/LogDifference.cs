using Steelyard.Formats.Answers;
using Steelyard.Judgments.Answers;

namespace Steelyard.Judgments.Imports;

/// <summary>
/// The entries that bring a log into line with a file. All that a file has of an expert's pair, repeats included, takes
/// the place of all that the log has of it. What is there already stays as it is.
/// </summary>
internal sealed class LogDifference
{
    private readonly AnswerList _file;
    private readonly Placement _placement;
    private readonly IReadOnlyList<Guid> _experts;
    private readonly List<(int Answer, Guid Judgment, long Revision)> _additions = [];
    private readonly List<LogEntry> _retractions;

    /// <param name="experts">Their ids, by their numbers in the file.</param>
    /// <param name="latest">By judgment, its last entry; for all of those experts' judgments.</param>
    public LogDifference(
        AnswerList file, Placement placement, IReadOnlyList<Guid> experts, Dictionary<Guid, LogEntry> latest)
    {
        (_file, _placement, _experts) = (file, placement, experts);
        var (held, kept) = (new Dictionary<(Guid Pair, long Ratio), Stack<Guid>>(), new HashSet<Guid>());
        foreach (var entry in latest.Values.Where(entry => entry.Ratio is not null))
        {
            var key = (entry.PairId(), Rounded(entry.A, entry.B, entry.Ratio!.Value));
            (held[key] = held.GetValueOrDefault(key) ?? []).Push(entry.JudgmentId);
        }

        var (pending, nextRepeat) = (new List<(int Answer, Guid Pair)>(), new Dictionary<Guid, int>());
        foreach (var (index, answer) in file.Answers.Index())
        {
            var (criterion, a, b) = placement.Of(answer);
            var pair = LogEntry.JudgmentIdOf(experts[answer.Expert], criterion, a, b);
            nextRepeat[pair] = 0;
            if (held.TryGetValue((pair, Rounded(a, b, answer.Ratio)), out var same) && same.TryPop(out var judgment))
            {
                kept.Add(judgment);
            }
            else
            {
                pending.Add((index, pair));
            }
        }

        var displaced =
            held.Where(group => nextRepeat.ContainsKey(group.Key.Pair)).SelectMany(g => g.Value).ToHashSet();
        Replaced = displaced.Count;
        WithOtherAnswers = [.. held.Values.SelectMany(left => left, (_, judgment) => latest[judgment].ExpertId)];
        foreach (var (answer, pair) in pending)
        {
            Guid judgment;
            do
            {
                judgment = LogEntry.RepeatIdOf(pair, nextRepeat[pair]++);
            }
            while (kept.Contains(judgment));

            displaced.Remove(judgment);
            _additions.Add((answer, judgment, (latest.GetValueOrDefault(judgment)?.Revision ?? 0) + 1));
        }

        _retractions = [.. displaced.Select(judgment => latest[judgment])];
    }

    /// <summary>The experts who have answers in force that the file does not repeat.</summary>
    public HashSet<Guid> WithOtherAnswers { get; }

    public int Added => _additions.Count;

    public int Replaced { get; }

    public int Count => _additions.Count + _retractions.Count;

    public IEnumerable<Guid> Judgments => _additions.Select(addition => addition.Judgment);

    /// <summary>Made as they are asked for, a microsecond apart so that they keep the file's order.</summary>
    public IEnumerable<LogEntry> Entries(Guid surveyId, DateTime now) => _additions
        .Select((addition, place) =>
        {
            var answer = _file.Answers[addition.Answer];
            var (criterion, a, b) = _placement.Of(answer);
            return new LogEntry
            {
                SurveyId = surveyId,
                ExpertId = _experts[answer.Expert],
                JudgmentId = addition.Judgment,
                Revision = addition.Revision,
                CriterionId = criterion,
                A = a,
                B = b,
                Ratio = answer.Ratio,
                IdempotencyKey = null,
                RecordedAt = now.AddMicroseconds(place),
            };
        })
        .Concat(_retractions.Select(entry => entry.Retraction(now)));

    /// <summary>The same whichever way round the pair is put, and after a spreadsheet has kept 15 digits.</summary>
    private static long Rounded(Guid a, Guid b, double ratio) =>
        (long)Math.Round(Math.Log(ratio) * (a < b ? 1e9 : -1e9));
}
