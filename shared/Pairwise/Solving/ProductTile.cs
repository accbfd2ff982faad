using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steelyard.Pairwise.Solving;

/// <summary>The part of a matrix product that is summed at once: as much as sixteen vector registers hold.</summary>
/// <remarks>With a TensorPrimitives.Dot for each entry, a report on 300 items takes 1.7 times as long.</remarks>
internal static class ProductTile
{
    public const int Columns = 4;

    private const int VectorsInAColumn = 3;

    public static int Rows => VectorsInAColumn * Vector<double>.Count;

    /// <summary>Multiplies a packed strip by four columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sum(
        Span<double> strip, Span<double> p, Span<double> q, Span<double> r, Span<double> s, Span<double> tile)
    {
        Column first = default, second = default, third = default, fourth = default;
        var columns = MemoryMarshal.Cast<double, Column>(strip);
        for (var k = 0; k < columns.Length; k++)
        {
            var column = columns[k];
            first.Add(column, p[k]);
            second.Add(column, q[k]);
            third.Add(column, r[k]);
            fourth.Add(column, s[k]);
        }

        var sums = MemoryMarshal.Cast<double, Vector<double>>(tile);
        (sums[0], sums[1], sums[2]) = (first.Top, first.Middle, first.Bottom);
        (sums[3], sums[4], sums[5]) = (second.Top, second.Middle, second.Bottom);
        (sums[6], sums[7], sums[8]) = (third.Top, third.Middle, third.Bottom);
        (sums[9], sums[10], sums[11]) = (fourth.Top, fourth.Middle, fourth.Bottom);
    }

    /// <summary>One column of a strip or a tile.</summary>
    private struct Column
    {
        public Vector<double> Top;
        public Vector<double> Middle;
        public Vector<double> Bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Column other, double factor)
        {
            var factors = new Vector<double>(factor);
            Top = Vector.MultiplyAddEstimate(other.Top, factors, Top);
            Middle = Vector.MultiplyAddEstimate(other.Middle, factors, Middle);
            Bottom = Vector.MultiplyAddEstimate(other.Bottom, factors, Bottom);
        }
    }
}
