using System.Runtime.InteropServices;

namespace Steelyard.Pairwise.Solving;

/// <summary>How one graph's Laplacian differs from another's. A revised ratio makes no difference to it.</summary>
internal static class WeightChanges
{
    // The same weights, added up in another order, differ by no more than this share.
    private const double Rounding = 1e-13;

    /// <returns>The gains before the losses, so that the graph stays connected on the way.</returns>
    public static List<(Pair Pair, double Weight)> Between(EdgeList before, EdgeList after)
    {
        // Lists that keep their order differ in a short stretch, and only that is pooled.
        var (shorter, head, tail) = (Math.Min(before.Count, after.Count), 0, 0);
        while (head < shorter && IsSame(head, head))
        {
            head++;
        }

        while (head + tail < shorter && IsSame(before.Count - 1 - tail, after.Count - 1 - tail))
        {
            tail++;
        }

        var weights = new Dictionary<Pair, (double Before, double After)>();
        for (var i = head; i < before.Count - tail; i++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(weights, before[i].Pair, out _).Before += before[i].Weight;
        }

        for (var i = head; i < after.Count - tail; i++)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(weights, after[i].Pair, out _).After += after[i].Weight;
        }

        return
        [
            .. weights.Where(pair => Math.Abs(pair.Value.After - pair.Value.Before) > Rounding * pair.Value.After)
                .Select(pair => (Pair: pair.Key, Weight: pair.Value.After - pair.Value.Before))
                .OrderByDescending(change => change.Weight),
        ];

        bool IsSame(int i, int j) => before[i] with { LogRatio = 0 } == after[j] with { LogRatio = 0 };
    }
}
