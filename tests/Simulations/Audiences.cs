using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// Coverage for each choice of whom the result speaks for, in united and in split panels. The target is 93% to 97%.
/// </summary>
internal static class Audiences
{
    private const int RunsInARow = 1000;

    private static readonly Setting[] Settings =
    [
        new(3, 13), new(6, 13), new(6, 30), new(25, 13), new(20, 5),
        new(6, 13, "two camps") { Apart = 0.8 },
        new(6, 30, "two camps") { Apart = 0.8 },
        new(25, 13, "two camps") { Apart = 0.8 },
        new(20, 5, "two camps") { Apart = 0.8 },
        new(10, 13, "two camps, adaptive") { Apart = 0.8, Goal = new Goal() },
        new(6, 13, "four more are awaited") { Awaited = 4 },
        new(6, 13, "experts' weights from 1 to 4") { Weights = [1, 2, 3, 4, 1, 2] },
        new(6, 15, "aip") { Aggregation = Aggregation.Aip },
        new(6, 28, "hierarchy, two camps") { Hierarchy = World.Tree(), Apart = 0.8 },
        new(10, 15, "robust") { Aggregation = Aggregation.Robust },
        new(25, 13, "robust, two camps") { Aggregation = Aggregation.Robust, Apart = 0.8 },
    ];

    public static bool Run()
    {
        Runs.PrintHeader("experts × answers each", "variation", "population", "panel", "the panel's width");
        return !Array.ConvertAll(Settings, Holds).Contains(false);
    }

    private static bool Holds(Setting setting)
    {
        var runs = Runs.Repeat(RunsInARow, random =>
        {
            var camps = random.GetItems([0, 1], setting.Experts + setting.Awaited);
            var world = new World(setting.Hierarchy, random, noise: 0.4, disagreement: setting.Apart > 0 ? 0.3 : 0.4)
            {
                CampsApart = setting.Apart,
                CampOf = expert => camps[expert],
            };
            var survey = new Survey(world, _ => setting.Each, setting.Goal);
            survey.Collect(setting.Experts * setting.Each);

            var weights = setting.Weights ?? [.. camps.Select(_ => 1.0)];
            var outcome = survey.Weighted(weights).Solve(null, setting.Aggregation);
            var turnout = new Turnout { Awaited = weights[setting.Experts..] };
            var wide = Uncertainty.Of(outcome, SpeaksFor.Population, turnout)!.OfItems();
            var own = Uncertainty.Of(outcome, SpeaksFor.Panel, turnout)!.OfItems();
            return (
                Population: Runs.Covered(wide, world.TrueWeights()),
                Panel: Runs.Covered(own, world.PanelsWeights(weights)),
                Width: own.Sum(each => each.High - each.Low) / wide.Sum(each => each.High - each.Low));
        });

        double[] coverages = [runs.Average(run => run.Population), runs.Average(run => run.Panel)];
        Runs.PrintRow(
        [
            $"{setting.Experts} × {setting.Each}",
            setting.Variation,
            .. coverages.Select(coverage => $"{coverage:0.0%}"),
            $"{runs.Average(run => run.Width):0.00}",
        ]);
        return Array.TrueForAll(coverages, coverage => coverage is >= 0.93 and <= 0.97);
    }

    private sealed record Setting(int Experts, int Each, string Variation = "")
    {
        public Hierarchy Hierarchy { get; init; } = Hierarchy.Flat(10);

        public double Apart { get; init; }

        public int Awaited { get; init; }

        public Aggregation Aggregation { get; init; }

        public double[]? Weights { get; init; }

        public Goal? Goal { get; init; }
    }
}
