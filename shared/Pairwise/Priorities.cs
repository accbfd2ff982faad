using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>What a method finds: a weight and a rank for each item. Lists are indexed by item number.</summary>
public sealed class Priorities
{
    /// <summary>Weights within this relative distance of each other differ only by rounding, and are tied.</summary>
    public const double TieTolerance = 1e-9;

    /// <param name="logWeights">ln w, up to any added constant.</param>
    internal Priorities(ReadOnlySpan<double> logWeights)
    {
        // Ranks come from the logarithms, which still tell items apart when their weights underflow to 0.
        var (sorted, order) = Sorting.Descending(logWeights);
        var (logs, ranks, top) = (Vectors.Blank<double>(order.Length), Vectors.Blank<int>(order.Length), sorted[0]);
        for (int first = 0, next = 0; first < order.Length; first = next)
        {
            var isInOrder = true;
            do
            {
                // Measured from the top, because the exponential of a long chain of large ratios overflows.
                (logs[order[next]], ranks[order[next]]) = (sorted[first] - top, first + 1);
                isInOrder &= next == first || order[next - 1] < order[next];
            }
            while (++next < order.Length && sorted[first] - sorted[next] <= TieTolerance);

            if (!isInOrder)
            {
                order.AsSpan(first..next).Sort();
            }
        }

        var weights = sorted;
        Vectors.Exp(logs, weights);
        var total = Vectors.Sum(weights);
        Vectors.Rescale(weights, total, 0);
        Vectors.Rescale(logs, 1, -Math.Log(total));
        (Weights, Logs, Ranks, Order) = (weights.AsReadOnly(), logs, ranks.AsReadOnly(), order.AsReadOnly());
        LogWeights = logs.AsReadOnly();
    }

    /// <summary>They sum to 1.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <summary>The natural logarithms of <see cref="Weights"/>; finite even where a weight underflows.</summary>
    public IReadOnlyList<double> LogWeights { get; }

    /// <summary>From 1. Tied items share a rank and a weight, and the next rank is skipped: 1, 2, 2, 4.</summary>
    public IReadOnlyList<int> Ranks { get; }

    /// <summary>The item numbers, heaviest first; tied items keep their own order.</summary>
    public IReadOnlyList<int> Order { get; }

    /// <summary><see cref="LogWeights"/>, for loops that cannot afford a call for each.</summary>
    internal double[] Logs { get; }
}
