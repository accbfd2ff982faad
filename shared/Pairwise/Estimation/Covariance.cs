using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>A multiple of a matrix, so that H can serve as a covariance without being copied.</summary>
internal sealed class Covariance(Matrix<double> shape, double scale)
{
    private readonly double[] _entries = shape.Entries();
    private readonly double[] _diagonal = shape.Diagonal().ToArray();

    public Matrix<double> Shape => shape;

    public double Scale => scale;

    /// <summary>The variance of xₐ − x_b. It is quickest where a stays the same from one call to the next.</summary>
    public double Between(int a, int b) =>
        scale * Math.Max(0, _diagonal[a] + _diagonal[b] - 2 * _entries[a * _diagonal.Length + b]);
}
