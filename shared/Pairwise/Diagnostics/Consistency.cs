using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Pairwise.Diagnostics;

/// <summary>
/// How well judgments agree with one another, whatever values are known. Each measure is null when no judgment checks
/// another.
/// </summary>
public static class Consistency
{
    /// <summary>
    /// The geometric consistency index: Σ residual² / (m − n + 1), over m judgments of n items, with the least-squares
    /// residuals of the logarithms and the judgments' weights scaled to a mean of 1. It is 0 when all agree.
    /// </summary>
    /// <param name="panels">The nodes of a hierarchy are pooled. Any that is not connected is passed over.</param>
    public static double? GeometricIndex(params IEnumerable<Panel> panels)
    {
        var (error, redundancy) = SquaredError(panels.Select(panel => (panel.Graph.With(null), panel.Judgments.Count)));
        return redundancy > 0 ? error / redundancy : null;
    }

    /// <summary>One expert's index, which needs no connected graph: each island is fitted by itself.</summary>
    public static double? GeometricIndex(int expert, params IEnumerable<Panel> panels)
    {
        var own = panels.Select(panel => new OwnJudgments(panel.ByExpert[expert])).ToList();
        return own.Sum(node => node.Redundancy) is > 0 and var redundancy
            ? own.Sum(node => node.SquaredError) / redundancy
            : null;
    }

    /// <summary>
    /// Saaty's consistency ratio, (λmax − n) / (n − 1) / RI. Gaps are filled by optimal completion, and the random
    /// index is the one for that many gaps. Null also past <see cref="RandomIndex.MostItems"/> items.
    /// </summary>
    public static double? Ratio(ComparisonGraph graph)
    {
        graph = graph.With(null);
        var n = graph.ItemCount;
        if (!graph.IsConnected || n > RandomIndex.MostItems || graph.Edges.Count < n)
        {
            return null;
        }

        try
        {
            return OptimalCompletionMethod.Solve(graph).Excess / (n - 1) / RandomIndex.For(n, (int)graph.Gaps);
        }
        catch (RefusedException)
        {
            return null; // A diagnostic that does not converge must not cost the caller the ranking.
        }
    }

    /// <summary>One expert's ratio, over the items that they compared, if their judgments link those.</summary>
    public static double? Ratio(int expert, Panel panel) =>
        new OwnJudgments(panel.ByExpert[expert]) is { IsConnected: true, Redundancy: > 0 } own
            ? Ratio(own.Bridged)
            : null;

    /// <summary>
    /// Σ weight × residual² at the least-squares solution, over the comparisons that the graph was made from. Where
    /// those were pooled already, adding each pair's Σ weight × (ln ratio − its mean)² gives the judgments' own sum.
    /// </summary>
    /// <exception cref="ArgumentException">The graph is not connected.</exception>
    public static double SquaredError(ComparisonGraph graph) =>
        graph.Given.SquaredError(GeometricMeanMethod.Solve(graph).Logs);

    /// <summary>Over the nodes that are connected, with each one's weights scaled to a mean of 1 an answer.</summary>
    internal static (double Error, int Redundancy) SquaredError(IEnumerable<(ComparisonGraph Graph, int Answers)> nodes)
    {
        var (error, redundancy) = (0.0, 0);
        foreach (var (graph, answers) in nodes.Where(n => n.Graph.IsConnected && n.Answers > n.Graph.Unknowns))
        {
            error += SquaredError(graph) / (graph.Given.TotalWeight / answers);
            redundancy += answers - graph.Unknowns;
        }

        return (error, redundancy);
    }
}
