using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steelyard.Pairwise.Solving;

/// <summary>The part of a matrix product that is summed at once: as much as sixteen vector registers hold.</summary>
internal static class Tile
{
    public const int Columns = 4;

    public static int Rows => 3 * Vector<double>.Count;

    /// <summary>Multiplies a packed strip by four columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Sum(
        Span<Vector<double>> strip, Span<double> p, Span<double> q, Span<double> r, Span<double> s,
        Span<Vector<double>> tile)
    {
        Sums first = default, second = default, third = default, fourth = default;
        var rows = MemoryMarshal.Cast<Vector<double>, Sums>(strip);
        for (var k = 0; k < rows.Length; k++)
        {
            var (top, middle, bottom) = (rows[k].Top, rows[k].Middle, rows[k].Bottom);
            first.Add(top, middle, bottom, new(p[k]));
            second.Add(top, middle, bottom, new(q[k]));
            third.Add(top, middle, bottom, new(r[k]));
            fourth.Add(top, middle, bottom, new(s[k]));
        }

        (tile[0], tile[1], tile[2]) = (first.Top, first.Middle, first.Bottom);
        (tile[3], tile[4], tile[5]) = (second.Top, second.Middle, second.Bottom);
        (tile[6], tile[7], tile[8]) = (third.Top, third.Middle, third.Bottom);
        (tile[9], tile[10], tile[11]) = (fourth.Top, fourth.Middle, fourth.Bottom);
    }

    /// <summary>One column of a tile.</summary>
    private struct Sums
    {
        public Vector<double> Top;
        public Vector<double> Middle;
        public Vector<double> Bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector<double> top, Vector<double> middle, Vector<double> bottom, Vector<double> factor)
        {
            Top = Vector.MultiplyAddEstimate(top, factor, Top);
            Middle = Vector.MultiplyAddEstimate(middle, factor, Middle);
            Bottom = Vector.MultiplyAddEstimate(bottom, factor, Bottom);
        }
    }
}
