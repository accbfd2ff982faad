using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Methods;

internal static class EigenvectorMethods
{
    /// <summary>The principal eigenvector of a complete matrix.</summary>
    public static Priorities Saaty(ComparisonGraph graph) => graph.Gaps == 0
        ? Solve(graph, Method.Eigenvector)
        : throw new RefusedException(
            $"The eigenvector method needs every pair compared, and this matrix lacks {graph.Gaps}. "
            + "Use harker, which extends it to matrices with gaps.");

    /// <summary>
    /// The principal eigenvector of the paper's B: the given entries, 0 in each gap, and on the diagonal one more than
    /// the number of gaps in the row. With no gaps, that is Saaty's matrix.
    /// </summary>
    public static Priorities Harker(ComparisonGraph graph) => Solve(graph, Method.Harker);

    private static Priorities Solve(ComparisonGraph graph, Method method) =>
        Perron.Solve(graph.Edges, GeometricMeanMethod.Solve(graph).LogWeights) is { } found
            ? new Priorities(found.LogVector)
            : throw method.NotConverged();
}
