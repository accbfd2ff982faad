using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Steelyard.Pairwise.Solving;

/// <summary>The part of a matrix product that is summed at once: as much as sixteen vector registers hold.</summary>
internal static class ProductTile
{
    public const int Columns = 4;

    private interface IRegister<T>
    {
        static abstract T Filled(double value);

        static abstract T MultiplyAdd(T first, T second, T addend);
    }

    // Vector<T> stays at 256 bits where there are 512.
    public static int Rows =>
        3 * (Vector512.IsHardwareAccelerated ? Vector512<double>.Count : Vector<double>.Count);

    /// <summary>Multiplies a packed strip by four columns.</summary>
    public static void Sum(
        Span<double> strip, Span<double> p, Span<double> q, Span<double> r, Span<double> s, Span<double> tile)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Sum<Vector512<double>, Wide>(strip, p, q, r, s, tile);
        }
        else
        {
            Sum<Vector<double>, Usual>(strip, p, q, r, s, tile);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Sum<T, TRegister>(
        Span<double> strip, Span<double> p, Span<double> q, Span<double> r, Span<double> s, Span<double> tile)
        where T : struct
        where TRegister : IRegister<T>
    {
        Sums<T, TRegister> first = default, second = default, third = default, fourth = default;
        var rows = MemoryMarshal.Cast<double, Sums<T, TRegister>>(strip);
        for (var k = 0; k < rows.Length; k++)
        {
            var (top, middle, bottom) = (rows[k].Top, rows[k].Middle, rows[k].Bottom);
            first.Add(top, middle, bottom, TRegister.Filled(p[k]));
            second.Add(top, middle, bottom, TRegister.Filled(q[k]));
            third.Add(top, middle, bottom, TRegister.Filled(r[k]));
            fourth.Add(top, middle, bottom, TRegister.Filled(s[k]));
        }

        var sums = MemoryMarshal.Cast<double, T>(tile);
        (sums[0], sums[1], sums[2]) = (first.Top, first.Middle, first.Bottom);
        (sums[3], sums[4], sums[5]) = (second.Top, second.Middle, second.Bottom);
        (sums[6], sums[7], sums[8]) = (third.Top, third.Middle, third.Bottom);
        (sums[9], sums[10], sums[11]) = (fourth.Top, fourth.Middle, fourth.Bottom);
    }

    /// <summary>One column of a tile.</summary>
    private struct Sums<T, TRegister>
        where TRegister : IRegister<T>
    {
        public T Top;
        public T Middle;
        public T Bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(T top, T middle, T bottom, T factor)
        {
            Top = TRegister.MultiplyAdd(top, factor, Top);
            Middle = TRegister.MultiplyAdd(middle, factor, Middle);
            Bottom = TRegister.MultiplyAdd(bottom, factor, Bottom);
        }
    }

    private readonly struct Usual : IRegister<Vector<double>>
    {
        public static Vector<double> Filled(double value) => new(value);

        public static Vector<double> MultiplyAdd(Vector<double> first, Vector<double> second, Vector<double> addend) =>
            Vector.MultiplyAddEstimate(first, second, addend);
    }

    private readonly struct Wide : IRegister<Vector512<double>>
    {
        public static Vector512<double> Filled(double value) => Vector512.Create(value);

        public static Vector512<double> MultiplyAdd(
            Vector512<double> first, Vector512<double> second, Vector512<double> addend) =>
            Vector512.MultiplyAddEstimate(first, second, addend);
    }
}
