using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Funding;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// With rated criteria: coverage, whose target is 93% to 97%, and how often an item is truly in the best set beside the
/// chance that it was given, which must agree to within five points.
/// </summary>
internal static class Ratings
{
    private static readonly Setting[] Settings =
    [
        new(40, new(5, 53)), new(40, new(10, 53)), new(10, new(3, 30)), new(10, new(20, 30)),
        new(40, new(5, 53, Noise: 0.08), "close agreement"),
        new(40, new(5, 53, Noise: 0.3), "wide disagreement"),
        new(40, new(5, 53, Leaning: 0.12), "strict and lenient raters"),
        new(20, new(5, 53, Halo: 0.12), "favourite items"),
        new(20, new(5, 53), "product", SynthesisRule.Product),
    ];

    private static readonly double[] Bands = [0.05, 0.2, 0.4, 0.6, 0.8, 0.95];

    public static bool Cover()
    {
        Runs.PrintHeader("items", "experts × ratings each", "variation", "population", "panel");
        return !Array.ConvertAll(Settings, Covers).Contains(false);
    }

    public static bool Calibrate()
    {
        var items = Runs.Repeat(300, random =>
        {
            var world = new RatedWorld(40, new(5, 53, Leaning: 0.08, Halo: 0.08), SynthesisRule.Ideal, random);
            double[] costs = [.. Enumerable.Range(0, 40).Select(_ => random.Next(20, 200))];
            var problem = new FundingProblem(costs, costs.Sum() / 3);
            var (outcome, best) = (world.Collect().Solve(), problem.Best(world.TrueWeights()).Funded);
            return problem.Chances(Uncertainty.Of(outcome)!).ByItem
                .Select((chance, item) => (Chance: chance, IsFunded: best.Contains(item)));
        });

        Runs.PrintHeader("items", "their mean chance of being funded", "truly in the best set");
        var bands = items.SelectMany(each => each)
            .GroupBy(item => Bands.Count(edge => item.Chance > edge))
            .Select(band => (Count: band.Count(), Said: band.Average(i => i.Chance), True: band.Count(i => i.IsFunded)))
            .OrderBy(band => band.Said)
            .ToList();
        bands.ForEach(b => Runs.PrintRow($"{b.Count}", $"{b.Said:0.0%}", $"{1.0 * b.True / b.Count:0.0%}"));
        return bands.TrueForAll(band => Math.Abs(band.Said - 1.0 * band.True / band.Count) <= 0.05);
    }

    private static bool Covers(Setting setting)
    {
        var runs = Runs.Repeat(500, random =>
        {
            var world = new RatedWorld(setting.Items, setting.Raters, setting.Rule, random);
            var outcome = world.Collect().Solve();
            return (
                Population: Runs.Covered(Uncertainty.Of(outcome)!.OfItems(), world.TrueWeights()),
                Panel: Runs.Covered(Uncertainty.Of(outcome, SpeaksFor.Panel)!.OfItems(), world.PanelsWeights()));
        });

        double[] coverages = [runs.Average(run => run.Population), runs.Average(run => run.Panel)];
        Runs.PrintRow(
        [
            $"{setting.Items}",
            $"{setting.Raters.Count} × {setting.Raters.Each}",
            setting.Variation,
            .. coverages.Select(coverage => $"{coverage:0.0%}"),
        ]);
        return Array.TrueForAll(coverages, coverage => coverage is >= 0.93 and <= 0.97);
    }

    private sealed record Setting(
        int Items, Raters Raters, string Variation = "", SynthesisRule Rule = SynthesisRule.Ideal);
}
