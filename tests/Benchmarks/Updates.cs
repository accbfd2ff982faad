using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;
using Steelyard.Reports;

namespace Steelyard.Benchmarks;

/// <summary>
/// One more answer to a survey of 1,000 items and 10,000 answers, through the calls that the worker makes. So that the
/// survey keeps its size, it is wound back now and then, and what that costs is counted too.
/// </summary>
internal sealed class Updates(int experts, bool isKept)
{
    private const int N = 1000;
    private const int AnswersBeforeWindingBack = 2000;

    // Every operation does so many updates, so that the median holds its share of the rare, costly ones.
    private const int Batch = 126;

    private readonly Graphs _world = new(N);
    private readonly SolverCache? _cache = isKept ? new() : null;
    private readonly string[] _names = [.. Enumerable.Range(0, N).Select(item => $"item {item}")];

    private List<Judgment> Judgments => field ??= [.. _world.Of("random", experts)];

    public static void Measure(string filter)
    {
        Table.Header("after one answer", "experts", "ms", "SciPy, ms", "share", "without the cache, ms");
        (string Name, int Batch, Func<Updates, object> Work)[] cases =
        [
            ("weights and intervals", Batch, survey => survey.Refresh(questions: 0)),
            ("and the next question", Batch, survey => survey.Refresh(questions: 1)),
            ("and the next 8", Batch, survey => survey.Refresh(questions: 8)),
            ("and the next 256", 1, survey => survey.Refresh(AdaptiveQuestions.Enough)),
            ("the report, with chances and settling", 1, survey => survey.Report()),
        ];
        foreach (var (name, batch, work) in cases)
        {
            foreach (var experts in ((int[])[1, 200]).Where(experts => $"{name} {experts}.".Contains(filter)))
            {
                var (kept, fresh) = (new Updates(experts, isKept: true), new Updates(experts, isKept: false));
                var seconds = Timed.Run(() => Enumerable.Range(0, batch).Select(_ => work(kept)).ToList()).Seconds;
                var peer = Peer.Measure("inverse", new Panel(N, kept.Judgments));
                Table.Row(
                    name,
                    $"{experts}",
                    Table.Milliseconds(seconds / batch),
                    Table.Milliseconds(peer.Seconds),
                    $"{seconds / batch / peer.Seconds:0.00}",
                    Table.Milliseconds(Timed.Run(() => work(fresh)).Seconds));
            }
        }
    }

    private Study WithOneMore()
    {
        if (Judgments.Count == 10 * N + AnswersBeforeWindingBack)
        {
            Judgments.RemoveRange(10 * N, AnswersBeforeWindingBack);
        }

        Judgments.Add(_world.Answer(_world.AnyPair(), Judgments.Count % experts));
        return new Study(new Panel(N, Judgments));
    }

    private (IReadOnlyList<Interval>, List<Suggestion>) Refresh(int questions)
    {
        var outcome = WithOneMore().Solve(cache: _cache);
        return (
            Uncertainty.Of(outcome)!.OfItems(), [.. AdaptiveQuestions.Suggest(outcome, new Goal()).Take(questions)]);
    }

    private RankingDocument Report() =>
        new RankingReport(new NamedStudy(WithOneMore(), _names, [""], [], []), new SurveyOptions(), _cache).Complete();
}
