namespace Steelyard.Pairwise;

/// <summary>What a method finds: a weight and a rank for each item. Lists are indexed by item number.</summary>
public sealed class Priorities
{
    /// <summary>Weights within this relative distance of each other differ only by rounding, and are tied.</summary>
    public const double TieTolerance = 1e-9;

    /// <param name="logWeights">ln w, up to any added constant.</param>
    internal Priorities(IReadOnlyList<double> logWeights)
    {
        // Ranks come from the logarithms, which still tell items apart when their weights underflow to 0.
        var order = Enumerable.Range(0, logWeights.Count).OrderByDescending(item => logWeights[item]).ToArray();
        var top = logWeights[order[0]];
        var logs = new double[order.Length];
        var ranks = new int[order.Length];
        for (int place = 0, firstOfTie = 0; place < order.Length; place++)
        {
            if (logWeights[order[firstOfTie]] - logWeights[order[place]] > TieTolerance)
            {
                firstOfTie = place;
            }

            ranks[order[place]] = firstOfTie + 1;

            // Measured from the top, because the exponential of a long chain of large ratios overflows.
            logs[order[place]] = logWeights[order[firstOfTie]] - top;
        }

        var total = logs.Sum(Math.Exp);
        Weights = [.. logs.Select(log => Math.Exp(log) / total)];
        LogWeights = [.. logs.Select(log => log - Math.Log(total))];
        Ranks = ranks;
        Order = [.. Enumerable.Range(0, ranks.Length).OrderBy(item => ranks[item])];
    }

    /// <summary>They sum to 1.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <summary>The natural logarithms of <see cref="Weights"/>; finite even where a weight underflows.</summary>
    public IReadOnlyList<double> LogWeights { get; }

    /// <summary>From 1. Tied items share a rank and a weight, and the next rank is skipped: 1, 2, 2, 4.</summary>
    public IReadOnlyList<int> Ranks { get; }

    /// <summary>The item numbers, heaviest first; tied items keep their own order.</summary>
    public IReadOnlyList<int> Order { get; }
}
