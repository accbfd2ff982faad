using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Estimation;

/// <summary>A multiple of a matrix, so that H can serve as a covariance without being copied.</summary>
internal sealed class Covariance(Matrix<double> shape, double scale)
{
    public Matrix<double> Shape => shape;

    public double Scale => scale;

    private double[] Diagonal => field ??= shape.Diagonal().ToArray();

    /// <summary>The variance of xₐ − x_b. It is quickest where a stays the same from one call to the next.</summary>
    public double Between(int a, int b) => scale * Math.Max(0, Diagonal[a] + Diagonal[b] - 2 * shape.At(b, a));
}
