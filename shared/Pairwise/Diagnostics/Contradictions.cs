using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Diagnostics;

/// <summary>A judgment, and the ratio that the same expert's other judgments imply for its pair.</summary>
public sealed record SecondLook(Judgment Judgment, double Implied)
{
    /// <summary>How many times the larger of the two ratios exceeds the smaller.</summary>
    public double Factor => Math.Max(Judgment.Ratio / Implied, Implied / Judgment.Ratio);
}

/// <summary>Where one expert's judgments contradict one another.</summary>
public static class Contradictions
{
    // Nearer to 1 than this, a leverage is a bridge's but for rounding.
    private const double LargestLeverage = 1 - 1e-5;

    // A long cycle can imply a ratio whose exponential would overflow.
    private const double LargestLogError = 600;

    /// <summary>
    /// The judgments that others check, the one furthest from what they imply first. A bridge has nothing to check it.
    /// Empty if the expert compared more than 1,000 items.
    /// </summary>
    public static IEnumerable<SecondLook> SecondLooks(int expert, Panel panel)
    {
        var own = new OwnJudgments(panel.ByExpert[expert]);
        if (own.Redundancy == 0 || own.Items.Length > LaplacianInverse.MostItems)
        {
            return [];
        }

        // Without a judgment, its residual would be larger by 1 / (1 − leverage). A bridge's leverage is 1.
        var h = new LaplacianInverse(own.Bridged).H;
        return
            from entry in own.Judgments.Zip(panel.ByExpert[expert], (renumbered, given) => (renumbered, given))
            let leverage = h.Between(entry.renumbered.A, entry.renumbered.B)
            where leverage < LargestLeverage
            let error = entry.renumbered.Residual(own.LogWeights) / (1 - leverage)
            orderby (float)Math.Abs(error) descending // Rounding must not order the answers of one cycle, which tie.
            let factor = Math.Exp(-Math.Clamp(error, -LargestLogError, LargestLogError))
            select new SecondLook(entry.given, entry.given.Ratio * factor);
    }

    /// <summary>
    /// Circles of preference, such as A over B over C over A, of any length. Each item yields the shortest circle in
    /// which it has the lowest number, so every tangle shows, though not every circle in it.
    /// </summary>
    public static IEnumerable<IReadOnlyList<int>> Cycles(int expert, Panel panel)
    {
        var own = new OwnJudgments(panel.ByExpert[expert]);
        if (own.Redundancy == 0 || own.Items.Length > LaplacianInverse.MostItems)
        {
            return [];
        }

        var beats = own.Bridged.Edges
            .Where(edge => Math.Abs(edge.LogRatio) > Priorities.TieTolerance)
            .Select(edge => edge.LogRatio > 0 ? edge : edge.Reversed())
            .ToLookup(edge => edge.A, edge => edge.B);
        return Enumerable.Range(0, own.Items.Length)
            .Select(start => ShortestCycle(start, beats).ConvertAll(place => own.Items[place]))
            .Where(cycle => cycle.Count > 0);
    }

    private static List<int> ShortestCycle(int start, ILookup<int, int> beats)
    {
        var reachedFrom = new Dictionary<int, int>();
        var queue = new Queue<int>([start]);
        while (!reachedFrom.ContainsKey(start) && queue.TryDequeue(out var item))
        {
            foreach (var next in beats[item].Where(next => next >= start && reachedFrom.TryAdd(next, item)))
            {
                queue.Enqueue(next);
            }
        }

        var cycle = new List<int>();
        for (var item = start; reachedFrom.Remove(item, out var previous); item = previous)
        {
            cycle.Insert(0, previous);
        }

        return cycle;
    }
}
