using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// Coverage where true ratios pass the end of a scale of 1 to 9. With a ceiling it must be 93% to 97%.
/// </summary>
internal static class Ceiling
{
    private const int RunsInARow = 1000;
    private const int Items = 10;

    public static bool Run()
    {
        Runs.PrintHeader("experts × answers each", "aggregate", "answers that are 9", "coverage", "with a ceiling");
        (int Experts, int Each, double Spread, Aggregation Rule)[] settings =
        [
            (10, 15, 0.6, Aggregation.Pooled), (10, 15, 1, Aggregation.Pooled), (10, 15, 1.5, Aggregation.Pooled),
            (10, 15, 1.5, Aggregation.Robust), (1, 30, 1.5, Aggregation.Pooled),
        ];
        return !Array.ConvertAll(settings, s => Holds(s.Experts, s.Each, s.Spread, s.Rule)).Contains(false);
    }

    private static bool Holds(int experts, int each, double spread, Aggregation rule)
    {
        var runs = Runs.Repeat(RunsInARow, random =>
        {
            var world = new World(Hierarchy.Flat(Items), random, noise: 0.4, experts > 1 ? 0.4 : 0, spread)
            {
                OnScaleOfNine = true,
            };
            var panel = new Panel(Items, Enumerable.Range(0, experts).SelectMany(e => world.Answers(e, each)));
            var nines = panel.Judgments.Average(j => Math.Max(j.Ratio, 1 / j.Ratio) > 8.5 ? 1 : 0);
            return (Nines: nines, Plain: Covered(panel), Censored: Covered(panel.WithCeiling(9)));

            double Covered(Panel read) =>
                Runs.Covered(Uncertainty.Of(new Study(read).Solve(null, rule))!.OfItems(), world.TrueWeights());
        });

        var coverage = runs.Average(run => run.Censored);
        Runs.PrintRow(
            $"{experts} × {each}",
            $"{rule}".ToLowerInvariant(),
            $"{runs.Average(run => run.Nines):0%}",
            $"{runs.Average(run => run.Plain):0.0%}",
            $"{coverage:0.0%}");
        return coverage is >= 0.93 and <= 0.97;
    }
}
