using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// How many answers the product's questions need to be as accurate as a given number of random pairs.
/// </summary>
internal static class Adaptive
{
    private const int Items = 30;
    private const int Step = 10;

    public static bool Run()
    {
        Runs.PrintHeader("goal", "random pairs", "their error", "questions", "answers for that error", "saving");
        return Compare(new Goal(), randomAnswers: 150, runs: 600, target: 0.12)
            & Compare(new Goal(Top: 3), randomAnswers: 435, runs: 600, target: 0.5);
    }

    private static bool Compare(Goal goal, int randomAnswers, int runs, double target)
    {
        // The same worlds serve every way of asking. Random pairs are cheap, so each world has several sets of them.
        var baseline = Runs.Repeat(runs, random =>
        {
            var world = NewWorld(random);
            return Enumerable.Range(0, 5).Average(_ => Error(world, RandomPairs(world, randomAnswers), goal));
        }).Average();

        var saving = Report("adaptive, 10 an expert", budget: 10, goal, goal.Top is null ? 160 : 220);
        Report("adaptive, 40 an expert", budget: 40, goal, goal.Top is null ? 160 : 300);
        Report("balanced", budget: 10, adaptTo: null, randomAnswers + 4 * Step);
        return saving >= target;

        double? Report(string name, int budget, Goal? adaptTo, int most)
        {
            var curves = Runs.Repeat(runs, random => ErrorCurve(NewWorld(random), budget, adaptTo, goal, most));
            var needed = Crossing([.. curves[0].Select((_, step) => curves.Average(curve => curve[step]))], baseline);
            var saving = 1 - needed / randomAnswers;
            Runs.PrintRow(
                goal.Top is null ? "order" : $"top {goal.Top}",
                $"{randomAnswers}",
                $"{baseline:0.0%}",
                name,
                needed is null ? $"over {most}" : $"{needed:0}",
                $"{saving:0%}");
            return saving;
        }
    }

    private static World NewWorld(Random random) =>
        new(Hierarchy.Flat(Items), random, noise: 0.5, disagreement: 0) { OnScaleOfNine = true };

    /// <summary>Pairs drawn independently; a draw that leaves the graph disconnected is made again.</summary>
    private static Priorities RandomPairs(World world, int count)
    {
        var firsts = Enumerable.Range(0, count).Select(_ => world.Random.Next(Items));
        var panel = new Panel(
            Items, firsts.Select(a => world.Answer(0, 0, a, (a + world.Random.Next(1, Items)) % Items)));
        return panel.Graph.IsConnected ? GeometricMeanMethod.Solve(panel.Graph) : RandomPairs(world, count);
    }

    /// <summary>The error after 10, 20, 30 answers and so on.</summary>
    private static double[] ErrorCurve(World world, int budget, Goal? adaptTo, Goal goal, int most)
    {
        var survey = new Survey(world, _ => budget, adaptTo);
        return
        [
            .. Enumerable.Range(0, most / Step).Select(_ =>
            {
                survey.Collect(Step);
                return survey.Outcome.Synthesis is { } synthesis ? Error(world, synthesis.Items, goal) : 1;
            }),
        ];
    }

    /// <summary>The share of pairs that are the wrong way round, or of the true top items that were missed.</summary>
    private static double Error(World world, Priorities found, Goal goal)
    {
        var truth = world.Truth[0];
        return goal.Top is { } top
            ? Enumerable.Range(0, Items).OrderByDescending(i => truth[i]).Take(top).Except(found.Order.Take(top))
                .Count() / (double)top
            : goal.PairsThatMatter(found).Average(pair => truth[pair.Ahead] < truth[pair.Behind] ? 1 : 0);
    }

    /// <summary>Where the curve falls to a level for good, so that a lucky dip does not count.</summary>
    private static double? Crossing(double[] curve, double level)
    {
        var last = Array.FindLastIndex(curve, error => error > level);
        return last == curve.Length - 1
            ? null
            : Step * (last + 1 + (curve[last] - level) / (curve[last] - curve[last + 1]));
    }
}
