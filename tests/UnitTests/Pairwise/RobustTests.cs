using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>The simulations measure how well it resists. These hold what it must always do.</summary>
public class RobustTests
{
    private static readonly double[] Truth = [1, 0.6, 0.3, 0, -0.2, -0.4, -0.6, -0.9];

    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Theory, MemberData(nameof(Seeds))]
    public void One_expert_who_backs_a_middling_item_carries_pooled_and_not_robust(int seed)
    {
        var honest = new Random(seed).Room(Truth, experts: 8, each: 10);
        Judgment[][] pushes =
        [
            [new(3, 0, 1e9, 8), new(3, 1, 1e9, 8)],
            [.. Enumerable.Range(0, 40).Select(i => new Judgment(3, i % 3, 9, 8))],
        ];

        foreach (var study in pushes.Select(push => new Study(new Panel(8, [.. honest, .. push]))))
        {
            Assert.Equal(3, study.Solve().Synthesis!.Items.Order[0]);
            Assert.InRange(Robust(study).Synthesis!.Items.Ranks[3], 2, 5);
        }
    }

    [Theory, MemberData(nameof(Seeds))]
    public void It_does_not_depend_on_the_order_of_the_answers_or_on_which_way_round_they_are(int seed)
    {
        var random = new Random(seed);
        var panel = random.NoisyPanel(7, random.ConnectedPairs(7, 50), experts: 5);
        var mirrored = panel.With(panel.Judgments.Reverse().Select(j => new Judgment(j.B, j.A, 1 / j.Ratio, j.Expert)));

        AssertSameLogs(LogsOf(panel), LogsOf(mirrored));
    }

    [Fact]
    public void With_two_experts_it_is_pooled()
    {
        var panel = new Panel(8, [.. new Random(1).Room(Truth, experts: 1, each: 12), new(3, 0, 1e9, 1)]);

        Assert.Equal(panel.Solve().LogWeights, LogsOf(panel));
    }

    [Fact]
    public void Experts_who_agree_exactly_are_ranked_exactly()
    {
        var judgments = Enumerable.Range(0, 4).SelectMany(
            _ => AllPairs(8), (expert, p) => new Judgment(p.A, p.B, Math.Exp(Truth[p.A] - Truth[p.B]), expert));

        AssertSameLogs(Truth, LogsOf(new Panel(8, judgments)));
    }

    [Fact]
    public void Its_intervals_are_never_narrower_than_pooled_and_one_wild_answer_does_not_blow_them_up()
    {
        var honest = new Random(1).Room(Truth, experts: 8, each: 14);
        Study plain = new(new Panel(8, honest)), wild = new(new Panel(8, [.. honest, new(3, 0, 1e9, 0)]));

        Assert.All(
            Reaches(Robust(plain)).Zip(Reaches(plain.Solve())), each => Assert.True(each.First > 0.97 * each.Second));
        Assert.InRange(Reaches(Robust(wild))[3], 0, Reaches(wild.Solve())[3] / 3);

        static double[] Reaches(Outcome outcome) =>
            [.. Uncertainty.Of(outcome)!.OfItems().Select(bounds => Math.Log(bounds.High / bounds.Low))];
    }

    [Fact]
    public void A_method_that_levels_the_pairs_is_refused() => Assert.Contains(
        "Use geometric-mean",
        Assert.Throws<RefusedException>(
            () => new Study(new Panel(2, [new(0, 1, 2)])).Solve(Method.Harker, Aggregation.Robust)).Message);

    private static Outcome Robust(Study study) => study.Solve(null, Aggregation.Robust);

    private static IReadOnlyList<double> LogsOf(Panel panel) => Robust(new Study(panel)).Synthesis!.Items.LogWeights;
}
