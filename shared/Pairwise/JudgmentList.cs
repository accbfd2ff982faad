using System.Collections;
using System.Runtime.InteropServices;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>A panel's own copy of its judgments, in columns, so that its graph can share the largest of them.</summary>
internal sealed class JudgmentList : IReadOnlyList<Judgment>
{
    private readonly double[] _ratios;

    public JudgmentList(IEnumerable<Judgment> judgments)
    {
        if (!judgments.TryGetNonEnumeratedCount(out var count))
        {
            judgments = judgments.ToArray();
            count = judgments.Count();
        }

        Ends = GC.AllocateUninitializedArray<Ends>(count);
        Experts = GC.AllocateUninitializedArray<int>(count);
        _ratios = GC.AllocateUninitializedArray<double>(count);
        if (judgments is Judgment[] or List<Judgment>)
        {
            Halves.Run(count, count, (_, start, end) => Copy(SpanOf(judgments)[start..end], start));
            return;
        }

        var i = 0;
        foreach (var (a, b, ratio, expert) in judgments)
        {
            (Ends[i], _ratios[i], Experts[i]) = (new Ends(a, b), ratio, expert);
            i++;
        }
    }

    public Ends[] Ends { get; }

    public int[] Experts { get; }

    public int Count => Ends.Length;

    public Judgment this[int index] => new(Ends[index].A, Ends[index].B, _ratios[index], Experts[index]);

    /// <param name="expertCount">Null if any number from 0 will do.</param>
    public int? FirstSenseless(int itemCount, int? expertCount)
    {
        var (ends, ratios, experts, lastExpert) = (Ends, _ratios, Experts, expertCount - 1 ?? int.MaxValue);
        for (var i = 0; i < ends.Length; i++)
        {
            var (a, b) = ends[i];
            if ((uint)a >= (uint)itemCount || (uint)b >= (uint)itemCount || a == b
                || ratios[i] is not (> 0 and <= double.MaxValue) || experts[i] < 0 || experts[i] > lastExpert)
            {
                return i;
            }
        }

        return null;
    }

    public double[] LogRatios()
    {
        var logs = GC.AllocateUninitializedArray<double>(Count);
        Halves.Run(Count, Count, (_, start, end) => Vectors.Log(_ratios.AsSpan(start..end), logs.AsSpan(start..end)));
        return logs;
    }

    /// <summary>How many name these two in this order.</summary>
    public int CountOf(int a, int b) =>
        MemoryMarshal.Cast<Ends, long>(Ends).Count(MemoryMarshal.Cast<Ends, long>([new Ends(a, b)])[0]);

    public HashSet<int> DistinctExperts()
    {
        var distinct = new HashSet<int>();
        for (var i = 0; i < Experts.Length; i++)
        {
            if (i == 0 || Experts[i] != Experts[i - 1])
            {
                distinct.Add(Experts[i]);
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

    private void Copy(ReadOnlySpan<Judgment> some, int start)
    {
        var ends = Ends.AsSpan(start, some.Length);
        var ratios = _ratios.AsSpan(start, some.Length);
        var experts = Experts.AsSpan(start, some.Length);
        for (var i = 0; i < some.Length; i++)
        {
            (ends[i], ratios[i], experts[i]) = (new Ends(some[i].A, some[i].B), some[i].Ratio, some[i].Expert);
        }
    }
}
