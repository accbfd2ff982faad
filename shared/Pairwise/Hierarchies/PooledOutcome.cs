using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Pairwise.Hierarchies;

/// <summary>
/// A study's weights, from one pooled comparison for each pair. They equal those of <see cref="Study.Solve"/>, at a
/// cost that does not grow with the judgments. Nothing can be told from it of how far they can be trusted.
/// </summary>
public sealed class PooledOutcome
{
    /// <param name="graphs">One for each node, about that node's children.</param>
    /// <exception cref="ArgumentException">The method and the aggregation are not among those it suits.</exception>
    public PooledOutcome(
        Hierarchy hierarchy, IReadOnlyList<ComparisonGraph> graphs, Method method, Aggregation aggregation)
    {
        if (!Suits(method, aggregation))
        {
            throw new ArgumentException($"{method} with {aggregation} needs every judgment.", nameof(method));
        }

        method.RequireFor(hierarchy.Known);
        if (hierarchy.Nodes.Any(node => node.IsRated))
        {
            throw new ArgumentException("A rated criterion needs every rating.", nameof(hierarchy));
        }

        Local =
        [
            .. hierarchy.Nodes.Zip(
                graphs, (node, graph) => node.IsAsked ? Solve(graph.With(node.Known)) : node.GivenPriorities()),
        ];
        Synthesis = Local.Contains(null) ? null : new Synthesis(hierarchy, [.. Local.OfType<Priorities>()]);

        Priorities? Solve(ComparisonGraph graph) => graph.IsConnected
            ? method.Solve(aggregation == Aggregation.Aij ? graph.Unweighted() : graph).Priorities
            : null;
    }

    /// <inheritdoc cref="Outcome.Local"/>
    public IReadOnlyList<Priorities?> Local { get; }

    /// <inheritdoc cref="Outcome.Synthesis"/>
    public Synthesis? Synthesis { get; }

    /// <summary>Whether the pooled comparisons are enough, and the method is quick at any size.</summary>
    public static bool Suits(Method method, Aggregation aggregation) =>
        (method == Method.GeometricMean || method == Method.LeastSquares)
        && aggregation is Aggregation.Pooled or Aggregation.Aij;
}
