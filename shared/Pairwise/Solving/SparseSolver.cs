namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Finds the log-weights of <see cref="GeometricMeanMethod"/> without forming M: M ŵ = r is also L ŵ = r, which fixes ŵ
/// up to a constant. The routes cover each other's weakness. Iteration is quick on a well-linked graph, where
/// elimination fills the matrix; elimination is exact and quick on chains and bands, where iteration crawls. A few
/// steps of iteration tell the two apart.
/// </summary>
internal static class SparseSolver
{
    // Elimination is accurate however unequal the weights are, so past this it goes first.
    private const double WidestSpreadToIterate = 1e3;

    public static double[] Solve(ComparisonGraph graph)
    {
        var edges = graph.Given;
        var isEven = edges.Heaviest <= WidestSpreadToIterate * edges.Lightest;
        return (isEven ? ConjugateGradient.Solve(edges, givesUpIfSlow: true) : null) ?? EliminateAndIterate(edges);
    }

    internal static double[] EliminateAndIterate(EdgeList edges)
    {
        var elimination = new Elimination(edges);
        var (items, coreEdges) = elimination.Core();
        var core = ConjugateGradient.Solve(coreEdges, givesUpIfSlow: false)
            ?? throw new RefusedException($"The weights of {items.Length} closely linked items did not converge.");

        var logWeights = new double[edges.ItemCount];
        for (var i = 0; i < items.Length; i++)
        {
            logWeights[items[i]] = core[i];
        }

        elimination.Restore(logWeights);
        return logWeights;
    }
}
