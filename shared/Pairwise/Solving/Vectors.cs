using System.Numerics.Tensors;

namespace Steelyard.Pairwise.Solving;

/// <summary>Short names for two uses of <see cref="TensorPrimitives"/> that come up often.</summary>
internal static class Vectors
{
    /// <param name="source">It may be longer than the target, and the rest is then ignored.</param>
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source) =>
        TensorPrimitives.MultiplyAdd(source[..target.Length], factor, target, target);

    /// <summary>The largest value less the smallest: the size of a change that no added constant can alter.</summary>
    public static double Range(ReadOnlySpan<double> values) =>
        TensorPrimitives.Max(values) - TensorPrimitives.Min(values);
}
