using MathNet.Numerics.Statistics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>
/// A room of 25 in two camps has a clear leader, and then two people arrive who do not care. Under robust they must
/// move the leader's weight by less than a fifth, in at least 95% of rooms.
/// </summary>
internal static class Latecomers
{
    private const int RunsInARow = 100;
    private const int Items = 20;
    private const int Room = 25;
    private const int Each = 28;

    // That gives it about 19% of the weight.
    private const double LeadersLogWeight = 1.6;

    public static bool Run()
    {
        Runs.PrintHeader(
            "they tap",
            "answers each",
            "aggregate",
            "their answers about the leader",
            "the room's",
            "its weight moves (median)",
            "(95th percentile)");
        var rows = from isRandom in new[] { true, false }
                   from answers in new[] { Each, Items * (Items - 1) / 2 }
                   from rule in new[] { Aggregation.Pooled, Aggregation.Robust }
                   select Holds(isRandom, answers, rule);
        return !rows.ToList().Contains(false);
    }

    private static bool Holds(bool isRandom, int answers, Aggregation rule)
    {
        var runs = Runs.Repeat(RunsInARow, random =>
        {
            var world = new World(Hierarchy.Flat(Items), random, noise: 0.4, disagreement: 0.3, spread: 0.25)
            {
                OnScaleOfNine = true,
                CampsApart = 0.8,
                CampOf = expert => expert % 5 < 3 ? 0 : 1,
                IsCareless = expert => isRandom && expert >= Room,
                Boldness = expert => expert >= Room ? 0 : 1,
            };
            world.Truth[0][0] = LeadersLogWeight;
            var survey = new Survey(world, expert => expert < Room ? Each : answers, new Goal()) { Aggregation = rule };
            survey.Collect(Room * Each);
            var before = survey.Outcome.Synthesis!.Items;
            survey.Collect(2 * answers);

            var leader = before.Order[0];
            var about = survey.Outcome.Study.Panels[0].Judgments.Where(j => j.A == leader || j.B == leader);
            return (
                Theirs: about.Count(j => j.Expert >= Room),
                Others: about.Count(j => j.Expert < Room),
                Move: Math.Abs(survey.Outcome.Synthesis!.Items.Weights[leader] / before.Weights[leader] - 1));
        });

        var moves = Array.ConvertAll(runs, run => run.Move);
        Runs.PrintRow(
            isRandom ? "at random" : "always \"same\"",
            $"{answers}",
            $"{rule}".ToLowerInvariant(),
            $"{runs.Average(run => run.Theirs):0.0}",
            $"{runs.Average(run => run.Others):0}",
            $"{moves.Median():0%}",
            $"{moves.Percentile(95):0%}");
        return rule != Aggregation.Robust || moves.Percentile(95) < 0.2;
    }
}
