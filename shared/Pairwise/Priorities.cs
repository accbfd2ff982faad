using System.Numerics.Tensors;

namespace Steelyard.Pairwise;

/// <summary>What a method finds: a weight and a rank for each item. Lists are indexed by item number.</summary>
public sealed class Priorities
{
    /// <summary>Weights within this relative distance of each other differ only by rounding, and are tied.</summary>
    public const double TieTolerance = 1e-9;

    /// <summary>A score of 0 is taken as this, so that it has a logarithm.</summary>
    internal const double LeastScore = 1e-12;

    /// <param name="logWeights">ln w, up to any added constant.</param>
    internal Priorities(ReadOnlySpan<double> logWeights)
    {
        // Ranks come from the logarithms, which still tell items apart when their weights underflow to 0.
        var sorted = logWeights.ToArray();
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        Array.Reverse(sorted);
        Array.Reverse(order);

        var (logs, ranks) = (new double[order.Length], new int[order.Length]);
        for (int first = 0, next = 0; first < order.Length; first = next)
        {
            do
            {
                // Measured from the top, because the exponential of a long chain of large ratios overflows.
                logs[order[next]] = sorted[first] - sorted[0];
                ranks[order[next]] = first + 1;
            }
            while (++next < order.Length && sorted[first] - sorted[next] <= TieTolerance);

            order.AsSpan(first..next).Sort();
        }

        var weights = Array.ConvertAll(logs, Math.Exp);
        var total = TensorPrimitives.Sum(weights);
        TensorPrimitives.Divide(weights, total, weights);
        TensorPrimitives.Subtract(logs, Math.Log(total), logs);
        Weights = weights.AsReadOnly();
        (Logs, LogWeights) = (logs, logs.AsReadOnly());
        (Ranks, Order) = (ranks.AsReadOnly(), order.AsReadOnly());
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

    /// <summary>Under a rated or measured criterion, the scores from 0 to 1 that the weights are shares of.</summary>
    public IReadOnlyList<double>? Scores { get; private init; }

    internal static Priorities OfScores(double[] scores) =>
        new(Array.ConvertAll(scores, score => Math.Log(Math.Max(score, LeastScore)))) { Scores = scores };
}
