using System.Collections;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>A panel's own copy of its judgments, in columns, so that its graph can share the largest of them.</summary>
internal sealed class JudgmentList : IReadOnlyList<Judgment>
{
    private const int BatchSize = 1024;

    private readonly double[] _ratios;
    private readonly uint _itemCount;
    private readonly uint _expertLimit;

    // Null while every judgment is expert 0's.
    private int[]? _experts;

    /// <param name="expertCount">Null if any number from 0 will do.</param>
    public JudgmentList(IEnumerable<Judgment> judgments, int itemCount, int? expertCount)
    {
        if (!judgments.TryGetNonEnumeratedCount(out var count))
        {
            judgments = judgments.ToArray();
            count = judgments.Count();
        }

        (_itemCount, _expertLimit) = ((uint)itemCount, (uint?)expertCount ?? 1U + int.MaxValue);
        Ends = Vectors.Blank<Ends>(count);
        (_ratios, LogRatios) = (Vectors.Blank<double>(count), Vectors.Blank<double>(count));
        if (judgments is Judgment[] or List<Judgment>)
        {
            Halves.Run(count, 2L * count, (_, start, end) => Take(SpanOf(judgments)[start..end], start));
            return;
        }

        var (batch, taken, filled) = (new Judgment[Math.Min(count, BatchSize)], 0, 0);
        foreach (var judgment in judgments)
        {
            batch[filled++] = judgment;
            if (filled == batch.Length || taken + filled == count)
            {
                Take(batch.AsSpan(0, filled), taken);
                (taken, filled) = (taken + filled, 0);
            }
        }
    }

    public Ends[] Ends { get; }

    public double[] LogRatios { get; }

    /// <summary>Whether any judgment makes no sense.</summary>
    public bool HasFault { get; private set; }

    public int Count => Ends.Length;

    public Judgment this[int index] => new(Ends[index].A, Ends[index].B, _ratios[index], ExpertAt(index));

    public int ExpertAt(int index) => _experts?[index] ?? 0;

    /// <summary>How many name these two in this order.</summary>
    public int CountOf(int a, int b) =>
        MemoryMarshal.Cast<Ends, long>(Ends).Count(MemoryMarshal.Cast<Ends, long>([new Ends(a, b)])[0]);

    public HashSet<int> DistinctExperts()
    {
        var distinct = new HashSet<int>();
        for (var i = 0; i < Count; i++)
        {
            if (i == 0 || ExpertAt(i) != ExpertAt(i - 1))
            {
                distinct.Add(ExpertAt(i));
            }
        }

        return distinct;
    }

    public IEnumerator<Judgment> GetEnumerator()
    {
        for (var i = 0; i < Count; i++)
        {
            yield return this[i];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static ReadOnlySpan<Judgment> SpanOf(IEnumerable<Judgment> judgments) =>
        judgments is List<Judgment> list ? CollectionsMarshal.AsSpan(list) : (Judgment[])judgments;

    private int[] MakeExperts() => LazyInitializer.EnsureInitialized(ref _experts, () => new int[Count]);

    /// <summary>Copies, checks and takes logarithms in one visit to memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(ReadOnlySpan<Judgment> some, int start)
    {
        var ends = Ends.AsSpan(start, some.Length);
        var ratios = _ratios.AsSpan(start, some.Length);
        for (var from = 0; from < some.Length; from += BatchSize)
        {
            var to = Math.Min(from + BatchSize, some.Length);
            for (var i = from; i < to; i++)
            {
                var (a, b, ratio, expert) = some[i];
                (ends[i], ratios[i]) = (new Ends(a, b), ratio);
                if (expert != 0)
                {
                    (_experts ?? MakeExperts())[start + i] = expert;
                }

                if ((uint)a >= _itemCount || (uint)b >= _itemCount || a == b || (uint)expert >= _expertLimit
                    || ratio is not (> 0 and <= double.MaxValue))
                {
                    HasFault = true;
                }
            }

            Vectors.Log(ratios[from..to], LogRatios.AsSpan(start + from, to - from));
        }
    }
}
