using MathNet.Numerics.Statistics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// An organiser looks after every answer and stops at the first "settled". At most 5% of surveys may then be wrong.
/// </summary>
internal static class Settled
{
    private const int RunsInARow = 300;
    private const int AnswersAtForecast = 40;

    private static readonly Setting[] Settings =
    [
        new("one expert, 12 items, top 1", Hierarchy.Flat(12), new Goal(Top: 1), Budget: 66, Most: 66, Disagreement: 0),
        new("5 items, order", Hierarchy.Flat(5), new Goal(), Budget: 6, Most: 600),
        new("5 items, order, balanced", Hierarchy.Flat(5), new Goal(), Budget: 6, Most: 600) { IsAdaptive = false },
        new("10 items, top 3", Hierarchy.Flat(10), new Goal(Top: 3), Budget: 8, Most: 600),
        new("hierarchy, top 1", World.Tree(), new Goal(Top: 1), Budget: 12, Most: 240),
        new("2 items, just past a tie", Hierarchy.Flat(2), new Goal(), Budget: 1, Most: 200) { IsClose = true },
        new("4 items, each just past a tie", Hierarchy.Flat(4), new Goal(), Budget: 6, Most: 500) { IsClose = true },
        new("7 items, each just past a 50% tie", Hierarchy.Flat(7), new Goal(null, 0.5), Budget: 21, Most: 400)
        {
            IsClose = true,
        },
    ];

    public static bool Run()
    {
        Runs.PrintHeader(
            "survey",
            "answers on offer",
            "settles",
            "answers when it does (median)",
            "wrong",
            "forecast ÷ actual (quartiles)");
        return !Array.ConvertAll(Settings, Holds).Contains(false);
    }

    private static bool Holds(Setting setting)
    {
        var stops = Runs.Repeat(RunsInARow, random => Watch(setting, random)).OfType<Stop>().ToList();
        var wrong = (double)stops.Count(stop => stop.IsWrong) / RunsInARow;
        var forecasts = stops.Where(stop => stop.Forecast > 0)
            .Select(stop => (double)stop.Forecast!.Value / stop.Answers).ToList();
        Runs.PrintRow(
            setting.Name,
            $"{setting.Most}",
            $"{(double)stops.Count / RunsInARow:0%}",
            $"{stops.Select(stop => (double)stop.Answers).Median():0}",
            $"{wrong:0.0%}",
            $"{forecasts.LowerQuartile():0.0}, {forecasts.Median():0.0}, {forecasts.UpperQuartile():0.0}");
        return wrong <= 0.05 && stops.Count > 0;
    }

    private static Stop? Watch(Setting setting, Random random)
    {
        var (goal, allowed) = (setting.Goal, Math.Log(1 + setting.Goal.Tolerance));
        var world = new World(setting.Hierarchy, random, noise: 0.4, setting.Disagreement) { OnScaleOfNine = true };
        for (var item = 0; setting.IsClose && item < world.Truth[0].Length; item++)
        {
            world.Truth[0][item] = 1.001 * allowed * item;
        }

        var survey = new Survey(world, _ => setting.Budget, setting.IsAdaptive ? goal : null);
        var turnout = new Turnout { IsOpen = setting.Budget < setting.Most };
        int? forecast = null;
        while (survey.Answers < setting.Most)
        {
            survey.Collect(1);
            if (survey.Outcome.Synthesis is not { } found
                || Uncertainty.Of(survey.Outcome, SpeaksFor.Population, turnout) is not { } uncertainty)
            {
                continue;
            }

            var settling = new Settling(uncertainty, goal);
            if (settling.IsSettled)
            {
                var truth = world.TrueWeights();
                var isWrong = goal.PairsThatMatter(found.Items)
                    .Any(p => Math.Log(truth[p.Behind] / truth[p.Ahead]) > allowed);
                return new Stop(survey.Answers, isWrong, forecast);
            }

            forecast = survey.Answers == AnswersAtForecast ? survey.Answers + settling.AnswersNeeded() : forecast;
        }

        return null;
    }

    /// <param name="Forecast">The total that the product expected to need, as seen early on.</param>
    private sealed record Stop(int Answers, bool IsWrong, int? Forecast);

    private sealed record Setting(
        string Name, Hierarchy Hierarchy, Goal Goal, int Budget, int Most, double Disagreement = 0.4)
    {
        public bool IsAdaptive { get; init; } = true;

        /// <summary>The hardest case: neighbours differ by barely more than the tolerance.</summary>
        public bool IsClose { get; init; }
    }
}
