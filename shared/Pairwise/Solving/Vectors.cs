using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Steelyard.Pairwise.Solving;

/// <summary>The few loops over whole vectors that the solvers spend their time in.</summary>
internal static class Vectors
{
    /// <summary>An array that is about to be filled, and so need not be cleared.</summary>
    public static T[] Blank<T>(int length) => GC.AllocateUninitializedArray<T>(length);

    /// <summary>The part of a span that fills whole registers.</summary>
    public static Span<Vector<double>> Wide(this Span<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    public static ReadOnlySpan<Vector<double>> Wide(this ReadOnlySpan<double> values) =>
        MemoryMarshal.Cast<double, Vector<double>>(values);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var wide = target.Wide();
        var from = source.Wide()[..wide.Length];
        for (var i = 0; i < wide.Length; i++)
        {
            wide[i] += factor * from[i];
        }

        for (var i = wide.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    /// <summary>Adds f u + g v, in one pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(
        Span<double> target, double f, ReadOnlySpan<double> u, double g, ReadOnlySpan<double> v)
    {
        var wide = target.Wide();
        var first = u.Wide()[..wide.Length];
        var second = v.Wide()[..wide.Length];
        for (var i = 0; i < wide.Length; i++)
        {
            wide[i] += f * first[i] + g * second[i];
        }

        for (var i = wide.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] += f * u[i] + g * v[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> u, ReadOnlySpan<double> v)
    {
        var first = u.Wide();
        var second = v.Wide()[..first.Length];
        var sums = Vector<double>.Zero;
        for (var i = 0; i < first.Length; i++)
        {
            sums += first[i] * second[i];
        }

        var sum = Vector.Sum(sums);
        for (var i = first.Length * Vector<double>.Count; i < u.Length; i++)
        {
            sum += u[i] * v[i];
        }

        return sum;
    }

    /// <summary>Adds (value − centre)² to each sum.</summary>
    public static void AddSquares(Span<double> sums, ReadOnlySpan<double> values, double centre)
    {
        var to = sums.Wide();
        var from = values.Wide();
        for (var i = 0; i < to.Length; i++)
        {
            var deviation = from[i] - new Vector<double>(centre);
            to[i] += deviation * deviation;
        }

        for (var i = to.Length * Vector<double>.Count; i < sums.Length; i++)
        {
            sums[i] += (values[i] - centre) * (values[i] - centre);
        }
    }

    public static double Sum(ReadOnlySpan<double> values) => Sum(values, keep: Vector<double>.AllBitsSet);

    public static double SumOfSizes(ReadOnlySpan<double> values) => Sum(values, keep: ~new Vector<double>(-0.0));

    public static void Divide(ReadOnlySpan<double> top, ReadOnlySpan<double> bottom, Span<double> result)
    {
        var to = result.Wide();
        var above = top.Wide();
        var below = bottom.Wide();
        for (var i = 0; i < to.Length; i++)
        {
            to[i] = above[i] / below[i];
        }

        for (var i = to.Length * Vector<double>.Count; i < result.Length; i++)
        {
            result[i] = top[i] / bottom[i];
        }
    }

    /// <summary>Each value becomes value / divisor + addend.</summary>
    public static void Rescale(Span<double> values, double divisor, double addend)
    {
        foreach (ref var some in values.Wide())
        {
            some = some / divisor + new Vector<double>(addend);
        }

        foreach (ref var value in values[Whole(values)..])
        {
            value = value / divisor + addend;
        }
    }

    public static void Log(ReadOnlySpan<double> values, Span<double> logs)
    {
        var from = values.Wide();
        var to = logs.Wide();
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = Vector.Log(from[i]);
        }

        // The same routine as for the rest, so that equal values have equal logarithms to the last digit.
        for (var i = from.Length * Vector<double>.Count; i < values.Length; i++)
        {
            logs[i] = Vector.Log(new Vector<double>(values[i]))[0];
        }
    }

    public static void Exp(ReadOnlySpan<double> logs, Span<double> values)
    {
        var from = logs.Wide();
        var to = values.Wide();
        for (var i = 0; i < from.Length; i++)
        {
            to[i] = Vector.Exp(from[i]);
        }

        for (var i = from.Length * Vector<double>.Count; i < logs.Length; i++)
        {
            values[i] = Vector.Exp(new Vector<double>(logs[i]))[0];
        }
    }

    public static (double Least, double Most) Range(ReadOnlySpan<double> values)
    {
        Vector<double> lows = new(double.PositiveInfinity), highs = new(double.NegativeInfinity);
        foreach (var some in values.Wide())
        {
            (lows, highs) = (Vector.MinNative(lows, some), Vector.MaxNative(highs, some));
        }

        var (least, most) = (lows[0], highs[0]);
        for (var lane = 1; lane < Vector<double>.Count; lane++)
        {
            (least, most) = (Math.Min(least, lows[lane]), Math.Max(most, highs[lane]));
        }

        foreach (var value in values[Whole(values)..])
        {
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        return (least, most);
    }

    private static int Whole(ReadOnlySpan<double> values) => values.Length - values.Length % Vector<double>.Count;

    /// <param name="keep">The bits of each value that count.</param>
    private static double Sum(ReadOnlySpan<double> values, Vector<double> keep)
    {
        var sums = Vector<double>.Zero;
        foreach (var some in values.Wide())
        {
            sums += some & keep;
        }

        var sum = Vector.Sum(sums);
        foreach (var value in values[Whole(values)..])
        {
            sum += (new Vector<double>(value) & keep)[0];
        }

        return sum;
    }
}
