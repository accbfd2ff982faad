using Steelyard.Pairwise;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// What one expert can do to a ranking. Under robust, the item that they back may lead in at most 20% of surveys, and
/// honest panels must be ranked as well as under pooled.
/// </summary>
internal static class Resistance
{
    private const int RunsInARow = 400;
    private const int Items = 20;
    private const int Honest = 10;

    // Robust may have this much more error than pooled, which is about the error of the comparison itself.
    private const double Allowance = 1.02;

    /// <summary>The eleventh expert's answers, given the items in their true order.</summary>
    private static readonly (string Name, Func<World, int[], IEnumerable<Judgment>> Answers)[] Elevenths =
    [
        ("none", (_, _) => []),
        ("one answer of 1e9", (world, order) => [new(order[4], order[0], 1e9, Honest), .. world.Answers(Honest, 14)]),
        ("chooses 15 pairs, and gives 9s", (_, order) =>
            order.Take(16).Except([order[4]]).Select(other => new Judgment(order[4], other, 9, Honest))),
        ("150 answers, with 9s for it and against the top four", (world, order) =>
            world.Answers(Honest, 150).Select(j => Lean(j.A, order) - Lean(j.B, order) is not 0 and var lean
                ? j with { Ratio = Math.Pow(9, Math.Sign(lean)) }
                : j)),
        ("15 random clicks", (world, _) => world.Answers(Honest + 1, 15).Select(j => j with { Expert = Honest })),
    ];

    private static readonly (string Name, Hierarchy Hierarchy, int[] Answers)[] Panels =
    [
        ("3 × 29", Hierarchy.Flat(Items), [29, 29, 29]),
        ("10 × 15", Hierarchy.Flat(Items), [.. Enumerable.Repeat(15, 10)]),
        ("25 × 29", Hierarchy.Flat(Items), [.. Enumerable.Repeat(29, 25)]),
        ("60 × 3", Hierarchy.Flat(Items), [.. Enumerable.Repeat(3, 60)]),
        ("5 × 29 and 20 × 2", Hierarchy.Flat(Items), [.. Enumerable.Repeat(29, 5), .. Enumerable.Repeat(2, 20)]),
        ("8 × 28, hierarchy", World.Tree(), [.. Enumerable.Repeat(28, 8)]),
    ];

    public static bool Run()
    {
        Runs.PrintHeader("the eleventh expert", "pooled", "robust", "named as outlying", "an honest one is named");
        var resists = Array.ConvertAll(Elevenths, each => Resists(each.Name, each.Answers));
        Runs.PrintHeader("honest experts × answers each", "error under pooled", "under robust");
        var isAccurate = Array.ConvertAll(Panels, each => IsAccurate(each.Name, each.Hierarchy, each.Answers));
        return !resists.Concat(isAccurate).Contains(false);
    }

    private static int Lean(int item, int[] order) => Array.IndexOf(order, item) switch { < 4 => -1, 4 => 1, _ => 0 };

    private static bool Resists(string name, Func<World, int[], IEnumerable<Judgment>> eleventh)
    {
        var runs = Runs.Repeat(RunsInARow, random =>
        {
            var world = new World(Hierarchy.Flat(Items), random, noise: 0.4, disagreement: 0.4)
            {
                OnScaleOfNine = true,
                IsCareless = expert => expert > Honest,
            };
            int[] order = [.. Enumerable.Range(0, Items).OrderByDescending(item => world.Truth[0][item])];
            var honest = Enumerable.Range(0, Honest).SelectMany(expert => world.Answers(expert, 15));
            var study = new Study(new Panel(Items, honest.Concat(eleventh(world, order))));
            var named = Division.Of(study).Outlying;
            return new[]
            {
                Leads(Aggregation.Pooled), Leads(Aggregation.Robust), named.Contains(Honest),
                named.Any(e => e < Honest),
            };

            bool Leads(Aggregation rule) => study.Solve(null, rule).Synthesis!.Items.Order[0] == order[4];
        });

        double[] shares = [.. runs[0].Select((_, column) => runs.Average(run => run[column] ? 1 : 0))];
        Runs.PrintRow([name, .. shares.Select(share => $"{share:0%}")]);
        return shares[1] <= 0.2;
    }

    private static bool IsAccurate(string name, Hierarchy hierarchy, int[] answers)
    {
        var runs = Runs.Repeat(RunsInARow, random =>
        {
            var world = new World(hierarchy, random, noise: 0.4, disagreement: 0.4) { OnScaleOfNine = true };
            var survey = new Survey(world, expert => answers[expert], goal: null);
            survey.Collect(answers.Sum());
            return (Pooled: Error(Aggregation.Pooled), Robust: Error(Aggregation.Robust));

            double Error(Aggregation rule) => Runs.Distance(
                survey.Outcome.Study.Solve(null, rule).Synthesis!.Items.Weights, world.TrueWeights());
        });

        var (pooled, robust) = (runs.Average(run => run.Pooled), runs.Average(run => run.Robust));
        Runs.PrintRow(name, $"{pooled:0.0%}", $"{robust:0.0%}");
        return robust <= Allowance * pooled;
    }
}
