using Steelyard.Formats.Answers;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// Real panels, replayed expert by expert in random orders, with the rest still awaited. Nobody knows their truth, so
/// each stage is held against the whole panel's weights. First place may be settled wrongly in at most 5% of orders.
/// </summary>
internal static class RealPanels
{
    private const string Folder = "../shared/data";

    private static readonly Goal Goal = new(Top: 1);

    private static readonly (string File, int Orders, int[] Stages)[] Panels =
    [
        ("research_value_judgments.csv", 300, [1, 2, 3, 4, 5]),
        ("llmfao.csv", 100, [3, 10, 30, 60]),
    ];

    public static bool Run()
    {
        if (!Directory.Exists(Folder))
        {
            Console.WriteLine($"The real panels are skipped: there is no {Folder}.");
            return true;
        }

        Runs.PrintHeader(
            "panel", "experts so far", "has intervals", "population", "panel", "robust", "settled", "wrongly");
        return !Array.ConvertAll(Panels, panel => Replay(panel.File, panel.Orders, panel.Stages)).Contains(false);
    }

    private static bool Replay(string name, int orders, int[] stages)
    {
        using var file = File.OpenRead(Path.Combine(Folder, name));
        var whole = AnswerFile.Read(file, new()).ToStudy().Study;
        var (pooled, robust) = (WeightsOf(Aggregation.Pooled), WeightsOf(Aggregation.Robust));
        var runs = Runs.Repeat(orders, random =>
        {
            int[] order = [.. whole.Experts];
            random.Shuffle(order);
            return Array.ConvertAll(stages, count => Look(whole.Only(order[..count].ToHashSet().Contains)));
        });

        foreach (var (stage, count) in stages.Index())
        {
            var looks = runs.Select(run => run[stage]).OfType<Stage>().ToList();
            Runs.PrintRow(
            [
                Path.GetFileNameWithoutExtension(name),
                $"{count} of {whole.Experts.Count}",
                $"{(double)looks.Count / orders:0%}",
                .. Enumerable.Range(0, 3).Select(kind => $"{looks.Average(look => look.Covered[kind]):0%}"),
                $"{(double)looks.Count(look => look.IsSettled) / orders:0%}",
                $"{(double)looks.Count(look => look.IsWrong) / orders:0%}",
            ]);
        }

        return runs.Count(run => Array.Exists(run, look => look?.IsWrong is true)) <= 0.05 * orders;

        IReadOnlyList<double> WeightsOf(Aggregation rule) => whole.Solve(null, rule).Synthesis!.Items.Weights;

        Stage? Look(Study sofar)
        {
            var turnout = new Turnout { Awaited = [.. whole.Experts.Except(sofar.Experts).Select(_ => 1.0)] };
            var outcome = sofar.Solve();
            if (outcome.Synthesis is not { Items.Order: [var leader, ..] } || Of(outcome, default) is not { } wide)
            {
                return null;
            }

            var own = Of(outcome, SpeaksFor.Panel)!;
            var isSettled = new Settling(wide, Goal).IsSettled || new Settling(own, Goal).IsSettled;
            double[] covered =
            [
                Runs.Covered(wide.OfItems(), pooled),
                Runs.Covered(own.OfItems(), pooled),
                Runs.Covered(Of(sofar.Solve(null, Aggregation.Robust), default)!.OfItems(), robust),
            ];
            return new Stage(covered, isSettled, isSettled && pooled.Max() > (1 + Goal.Tolerance) * pooled[leader]);

            Uncertainty? Of(Outcome solved, SpeaksFor whom) => Uncertainty.Of(solved, whom, turnout);
        }
    }

    /// <param name="IsSettled">For the population or for the panel.</param>
    private sealed record Stage(double[] Covered, bool IsSettled, bool IsWrong);
}
