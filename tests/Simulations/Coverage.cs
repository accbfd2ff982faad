using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Simulations;

/// <summary>How often a 95% interval holds the true overall weight. The target is 93% to 97%.</summary>
internal static class Coverage
{
    private const int RunsInARow = 1000;

    private static readonly Setting[] Settings =
    [
        new(1, 15), new(1, 45), new(2, 25), new(3, 9), new(3, 15), new(3, 25), new(5, 9), new(10, 5), new(10, 15),
        new(10, 45), new(40, 3), new(40, 45),
        new(10, 15, "experts' weights from 1 to 4") { Weights = [.. Enumerable.Range(0, 10).Select(e => 1.0 + e % 4)] },
        new(10, 15, "aij") { Aggregation = Aggregation.Aij },
        new(10, 15, "aip") { Aggregation = Aggregation.Aip },
        new(1, 25, "harker") { Method = Method.Harker },
        new(5, 15, "harker") { Method = Method.Harker },
        new(1, 34, "hierarchy") { Hierarchy = World.Tree() },
        new(3, 34, "hierarchy") { Hierarchy = World.Tree() },
        new(10, 10, "hierarchy") { Hierarchy = World.Tree() },
        new(1, 25, "adaptive, order") { Goal = new Goal() },
        new(1, 25, "adaptive, top 3") { Goal = new Goal(Top: 3) },
        new(3, 25, "adaptive, order") { Goal = new Goal() },
        new(10, 15, "adaptive, order") { Goal = new Goal() },
        new(10, 15, "adaptive, top 3") { Goal = new Goal(Top: 3) },
        new(20, 5, "adaptive, order") { Goal = new Goal() },
        new(20, 5, "adaptive, top 3") { Goal = new Goal(Top: 3) },
    ];

    public static bool Run()
    {
        Runs.PrintHeader("experts × answers each", "variation", "usual estimate", "coverage");
        return !Array.ConvertAll(Settings, Holds).Contains(false);
    }

    private static bool Holds(Setting setting)
    {
        var runs = Runs.Repeat(RunsInARow, random =>
        {
            var world = new World(setting.Hierarchy, random, noise: 0.4, disagreement: setting.Experts > 1 ? 0.4 : 0);
            var survey = new Survey(world, _ => setting.Each, setting.Goal);
            survey.Collect(setting.Experts * setting.Each);

            var outcome = survey.Weighted(setting.Weights).Solve(setting.Method, setting.Aggregation);
            var uncertainty = Uncertainty.Of(outcome)!;
            return (uncertainty.Estimate, Covered: Runs.Covered(uncertainty.OfItems(), world.TrueWeights()));
        });

        var (coverage, usual) =
            (runs.Average(run => run.Covered), runs.CountBy(run => run.Estimate).MaxBy(e => e.Value));
        Runs.PrintRow($"{setting.Experts} × {setting.Each}", setting.Variation, $"{usual.Key}", $"{coverage:0.0%}");
        return coverage is >= 0.93 and <= 0.97;
    }

    private sealed record Setting(int Experts, int Each, string Variation = "")
    {
        public Hierarchy Hierarchy { get; init; } = Hierarchy.Flat(10);

        public Method? Method { get; init; }

        public Aggregation Aggregation { get; init; }

        public double[]? Weights { get; init; }

        public Goal? Goal { get; init; }
    }
}
