using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Solving;

/// <summary>A pair's contrast c is 1 at a, −1 at b and 0 elsewhere.</summary>
internal static class Contrasts
{
    /// <summary>The variance of xₐ − x_b, where the matrix is the covariance of x.</summary>
    public static double Between(this Matrix<double> covariance, int a, int b) =>
        Math.Max(0, covariance.At(a, a) + covariance.At(b, b) - 2 * covariance.At(a, b));

    /// <summary>A symmetric matrix times the contrast. Only its upper triangle is read.</summary>
    public static double[] TimesContrast(this Matrix<double> matrix, Pair pair)
    {
        var (entries, n, a, b) = (matrix.Entries(), matrix.RowCount, pair.Low, pair.High);
        var product = new double[n];
        for (var i = 0; i < n; i++)
        {
            product[i] = entries[i < a ? a * n + i : i * n + a] - entries[i < b ? b * n + i : i * n + b];
        }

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
