namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Finds the log-weights of <see cref="GeometricMeanMethod"/> without forming M: M ŵ = r is also L ŵ = r, which fixes ŵ
/// up to a constant. The two stages cover each other's weakness. Elimination is exact and quick on chains, trees and
/// bands, where iteration crawls; iteration is quick on the well-linked core, where elimination fills the matrix.
/// </summary>
internal static class SparseSolver
{
    public static double[] Solve(ComparisonGraph graph)
    {
        var elimination = new Elimination(graph);
        var (items, edges) = elimination.Core();
        var core = ConjugateGradient.Solve(items.Length, edges);

        var logWeights = new double[graph.ItemCount];
        for (var i = 0; i < items.Length; i++)
        {
            logWeights[items[i]] = core[i];
        }

        elimination.Restore(logWeights);
        return logWeights;
    }
}
