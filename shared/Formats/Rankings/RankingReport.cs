using Steelyard.Contracts;
using Steelyard.Pairwise;

namespace Steelyard.Formats.Rankings;

/// <summary>Solves a panel and reports the outcome, so that the worker and the command line cannot differ.</summary>
public static class RankingReport
{
    /// <param name="names">The items' names, by item number.</param>
    /// <param name="warnings">Any that arose before solving.</param>
    public static RankingDocument For(Panel panel, IReadOnlyList<string> names, IReadOnlyList<string>? warnings = null)
    {
        var graph = panel.Graph;
        var document = new RankingDocument
        {
            Status = RankingStatus.Disconnected,
            Method = "geometric-mean",
            Answers = panel.Judgments.Count,
            Experts = panel.Judgments.DistinctBy(judgment => judgment.Expert).Count(),
            AnswersToConnect = graph.Components.Count - 1,
            Items = [],
            Components = [.. graph.Components.Select(members => members.Select(item => names[item]).ToArray())],
            Consistency = new RankingConsistency(Gci: null, Cr: null),
            Warnings = warnings ?? [],
        };
        if (!graph.IsConnected)
        {
            return document;
        }

        var priorities = GeometricMeanMethod.Solve(graph);
        return document with
        {
            Status = RankingStatus.Ranked,
            Items =
            [
                .. priorities.Order.Select(item =>
                    new RankedItem(
                        names[item], priorities.Weights[item], priorities.Ranks[item], Low: null, High: null)),
            ],
            Consistency = new RankingConsistency(Consistency.GeometricIndex(panel, priorities), Cr: null),
        };
    }
}
