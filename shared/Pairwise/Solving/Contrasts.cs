using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Solving;

internal static class Contrasts
{
    /// <summary>The variance of xₐ − x_b, where the matrix is the covariance of x.</summary>
    public static double Between(this Matrix<double> covariance, int a, int b) =>
        Math.Max(0, covariance.At(a, a) + covariance.At(b, b) - 2 * covariance.At(a, b));

    /// <summary>Adds one edge to a Laplacian.</summary>
    public static void AddEdge(this Matrix<double> laplacian, int a, int b, double weight)
    {
        laplacian.At(a, a, laplacian.At(a, a) + weight);
        laplacian.At(b, b, laplacian.At(b, b) + weight);
        laplacian.At(a, b, laplacian.At(a, b) - weight);
        laplacian.At(b, a, laplacian.At(b, a) - weight);
    }
}
