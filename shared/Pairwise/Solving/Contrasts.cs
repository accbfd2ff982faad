using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Solving;

/// <summary>A pair's contrast c is 1 at a, −1 at b and 0 elsewhere.</summary>
internal static class Contrasts
{
    /// <summary>The variance of xₐ − x_b, where the matrix is the covariance of x.</summary>
    public static double Between(this Matrix<double> covariance, int a, int b) =>
        Math.Max(0, covariance.At(a, a) + covariance.At(b, b) - 2 * covariance.At(a, b));

    /// <summary>The matrix times the contrast.</summary>
    public static double[] Along(this Matrix<double> matrix, int a, int b)
    {
        var product = matrix.ColumnSpan(a).ToArray();
        Vectors.AddScaled(product, -1, matrix.ColumnSpan(b));
        return product;
    }

    /// <summary>Adds one edge to a Laplacian.</summary>
    public static void AddEdge(this Matrix<double> laplacian, int a, int b, double weight)
    {
        laplacian.At(a, a, laplacian.At(a, a) + weight);
        laplacian.At(b, b, laplacian.At(b, b) + weight);
        laplacian.At(a, b, laplacian.At(a, b) - weight);
        laplacian.At(b, a, laplacian.At(b, a) - weight);
    }
}
