using System.Buffers;
using System.Numerics;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// A radix sort on each value's rough place in the range, finished by insertion. It takes linear time on values as
/// evenly spread as log-weights, where a comparison sort would cost several times the solve of a star or a chain.
/// Crowded places fall back on one.
/// </summary>
internal static class Sorting
{
    private const int MostForInsertion = 24;
    private const int WidestDigit = 12;

    /// <returns>The values, the largest first, and where each came from.</returns>
    public static (double[] Values, int[] Places) Descending(ReadOnlySpan<double> values)
    {
        var n = values.Length;
        var (sorted, places) = (Vectors.Blank<double>(n), Vectors.Blank<int>(n));
        var scratch = ArrayPool<Entry>.Shared.Rent(2 * n);
        var entries = scratch.AsSpan(0, n);
        SortRoughly(values, entries, scratch.AsSpan(n, n));
        for (var i = 0; i < n; i++)
        {
            (sorted[i], places[i]) = (values[entries[i].Place], entries[i].Place);
        }

        for (var start = 0; start + MostForInsertion < n; start++)
        {
            if (entries[start].Key == entries[start + MostForInsertion].Key)
            {
                var end = start + MostForInsertion;
                while (end < n && entries[end].Key == entries[start].Key)
                {
                    end++;
                }

                Sort(sorted.AsSpan(start..end), places.AsSpan(start..end));
                start = end - 1;
            }
        }

        ArrayPool<Entry>.Shared.Return(scratch);
        Insert(sorted, places);
        return (sorted, places);
    }

    /// <summary>By a key of two digits, which has about 32 places for each value.</summary>
    private static void SortRoughly(ReadOnlySpan<double> values, Span<Entry> entries, Span<Entry> spare)
    {
        var bits = Math.Min(WidestDigit, BitOperations.Log2((uint)values.Length) / 2 + 3);
        var (least, most) = Vectors.Range(values);
        var (mask, scale) = ((1 << bits) - 1, ((1 << (2 * bits)) - 1) / (most - least));
        scale = double.IsFinite(scale) ? scale : 0;
        Span<int> low = stackalloc int[mask + 1], high = stackalloc int[mask + 1];
        for (var i = 0; i < values.Length; i++)
        {
            var key = double.ConvertToIntegerNative<int>((most - values[i]) * scale);
            entries[i] = new Entry(key, i);
            low[key & mask]++;
            high[(key >> bits) & mask]++;
        }

        Deal(entries, spare, low, shift: 0);
        Deal(spare, entries, high, shift: bits);
    }

    private static void Deal(Span<Entry> from, Span<Entry> to, Span<int> counts, int shift)
    {
        for (int digit = 0, start = 0; digit < counts.Length; digit++)
        {
            (counts[digit], start) = (start, start + counts[digit]);
        }

        foreach (var entry in from)
        {
            to[counts[(entry.Key >> shift) & (counts.Length - 1)]++] = entry;
        }
    }

    private static void Sort(Span<double> values, Span<int> places)
    {
        if (values.ContainsAnyExcept(values[0]))
        {
            values.Sort(places);
            values.Reverse();
            places.Reverse();
        }
    }

    private static void Insert(double[] values, int[] places)
    {
        for (var i = 1; i < values.Length; i++)
        {
            for (var at = i; at > 0 && values[at - 1] < values[at]; at--)
            {
                (values[at], values[at - 1]) = (values[at - 1], values[at]);
                (places[at], places[at - 1]) = (places[at - 1], places[at]);
            }
        }
    }

    private readonly record struct Entry(int Key, int Place);
}
