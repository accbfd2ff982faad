namespace Steelyard.Pairwise.Solving;

/// <summary>
/// A bucket sort. Log-weights are spread evenly enough for it to take linear time, and on a star or a chain a
/// comparison sort would cost several times the solve. Crowded buckets fall back on one.
/// </summary>
internal static class Sorting
{
    private const int MostForInsertion = 24;

    /// <returns>The values, the largest first, and where each came from.</returns>
    public static (double[] Values, int[] Places) Descending(ReadOnlySpan<double> values)
    {
        var n = values.Length;
        var (least, most) = Vectors.Range(values);
        var scale = (n - 1) / (most - least) is var ratio && double.IsFinite(ratio) ? ratio : 0;
        var next = new int[n + 1];
        foreach (var value in values)
        {
            next[(int)((most - value) * scale)]++;
        }

        var crowded = new List<Range>();
        for (int bucket = 0, start = 0; bucket < n; bucket++)
        {
            if (next[bucket] > MostForInsertion)
            {
                crowded.Add(start..(start + next[bucket]));
            }

            (next[bucket], start) = (start, start + next[bucket]);
        }

        var (sorted, places) = (GC.AllocateUninitializedArray<double>(n), GC.AllocateUninitializedArray<int>(n));
        for (var i = 0; i < n; i++)
        {
            var at = next[(int)((most - values[i]) * scale)]++;
            (sorted[at], places[at]) = (values[i], i);
        }

        foreach (var bucket in crowded)
        {
            Sort(sorted.AsSpan(bucket), places.AsSpan(bucket));
        }

        Insert(sorted, places);
        return (sorted, places);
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
            var (value, place, at) = (values[i], places[i], i);
            for (; at > 0 && values[at - 1] < value; at--)
            {
                (values[at], places[at]) = (values[at - 1], places[at - 1]);
            }

            (values[at], places[at]) = (value, place);
        }
    }
}
