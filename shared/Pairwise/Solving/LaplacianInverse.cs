using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// H, the inverse of a connected graph's Laplacian, up to a constant in every entry that no difference of log-weights
/// can see. With unit weights and noise σ², σ² H is the covariance of the log-weights.
/// </summary>
internal sealed class LaplacianInverse
{
    public const int MostItems = 1000;

    // Covariances multiply by H twice, and so lose digits with the square of this.
    private const double WidestSpread = 1e6;

    public LaplacianInverse(ComparisonGraph graph)
    {
        var weights = graph.Edges.Select(edge => edge.Weight).DefaultIfEmpty(1).ToList();
        if (weights.Max() / weights.Min() > WidestSpread)
        {
            throw new RefusedException("Uncertainty is not estimated where pairs' weights differ over a millionfold.");
        }

        var scale = weights.Average();
        var scaled = new ComparisonGraph(
            graph.ItemCount, graph.Edges.Select(e => e with { Weight = e.Weight / scale }));
        H = GeometricMeanMethod.M(scaled).Cholesky().Solve(Matrix<double>.Build.DenseIdentity(graph.ItemCount)) / scale;
    }

    public Matrix<double> H { get; }
}
