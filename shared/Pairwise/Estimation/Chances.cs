namespace Steelyard.Pairwise.Estimation;

/// <summary>By item, the chance of truly being first, and of being among the top few; and its likely ranks.</summary>
public sealed record Chances(IReadOnlyList<double> First, IReadOnlyList<double> InTop)
{
    // A chance then has a standard error of at most 0.5%, or 1.1% in a large study, where each draw costs n².
    private const int Draws = 10_000;
    private const int DrawsIfLarge = 2000;
    private const int MostItemsIfSmall = 100;

    private const double Tail = 0.025;

    /// <summary>By item, the best rank that is likely. It is truly better in at most 2.5% of the draws.</summary>
    public IReadOnlyList<int> RankLow { get; init; } = [];

    /// <summary>By item, the worst rank that is likely. It is truly worse in at most 2.5% of the draws.</summary>
    public IReadOnlyList<int> RankHigh { get; init; } = [];

    /// <summary>
    /// Counts over draws from the distribution behind the intervals: 10,000, or 2,000 above 100 items.
    /// </summary>
    public static Chances Of(Uncertainty uncertainty, int top)
    {
        var priorities = uncertainty.Outcome.Synthesis!.Items;
        var n = priorities.Order.Count;

        // By item, how often it took each place.
        int[][] places = [.. priorities.Order.Select(_ => new int[n])];
        var draws = n <= MostItemsIfSmall ? Draws : DrawsIfLarge;
        int[] all = [.. Enumerable.Range(0, n)];
        var items = new int[n];
        foreach (var drawn in uncertainty.Draws.Each().Take(draws))
        {
            all.CopyTo(items, 0);
            Array.Sort(drawn, items);
            for (var place = 0; place < n; place++)
            {
                places[items[n - 1 - place]][place]++;
            }
        }

        return new Chances([.. places.Select(times => Share(times, 1))], [.. places.Select(times => Share(times, top))])
        {
            RankLow = [.. places.Zip(priorities.Ranks, (times, rank) => Math.Min(rank, 1 + Unlikely(times)))],
            RankHigh =
                [.. places.Zip(priorities.Ranks, (times, rank) => Math.Max(rank, n - Unlikely(times.Reverse())))],
        };

        double Share(int[] times, int best) => (double)times.Take(best).Sum() / draws;

        int Unlikely(IEnumerable<int> times)
        {
            var sofar = 0;
            return times.TakeWhile(count => (sofar += count) <= Tail * draws).Count();
        }
    }
}
