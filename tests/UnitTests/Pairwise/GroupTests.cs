using Steelyard.Pairwise;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

public class GroupTests
{
    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Theory, MemberData(nameof(Seeds))]
    public void The_aggregations_agree_when_everybody_answers_everything(int seed)
    {
        var random = new Random(seed);
        var judgments = Enumerable.Range(0, 3)
            .SelectMany(_ => AllPairs(6), (e, p) => new Judgment(p.A, p.B, random.Ratio(), e));
        var study = new Study(new Panel(6, judgments, [1, 2, 5]));

        Assert.All([Aggregation.Aij, Aggregation.Aip], rule =>
            AssertSameLogs(
                study.Solve().Synthesis!.Items.LogWeights, study.Solve(null, rule).Synthesis!.Items.LogWeights));
    }

    [Fact]
    public void Aip_says_whom_it_left_out_and_how_near_anyone_is()
    {
        var panel = new Panel(3, [new(0, 1, 2, 0), new(1, 2, 2, 0), new(0, 2, 9, 1), new(1, 2, 9, 2)]);

        var some = new Fit(panel, Method.GeometricMean, Aggregation.Aip);
        var none = new Fit(panel.Only(expert => expert > 0), Method.GeometricMean, Aggregation.Aip);

        Assert.Equal([1, 2], some.LeftOut);
        Assert.Equal(4 / 7.0, some.Solution!.Priorities.Weights[0], 1e-12);
        Assert.Null(none.Solution);
        Assert.Equal(2, none.Components.Count);
    }

    // Small panels are solved again, and large ones updated.
    [Theory]
    [InlineData("geometric-mean", Aggregation.Pooled, 8, 60)]
    [InlineData("geometric-mean", Aggregation.Pooled, 150, 1500)]
    [InlineData("geometric-mean", Aggregation.Aij, 8, 60)]
    [InlineData("geometric-mean", Aggregation.Aij, 150, 1500)]
    [InlineData("geometric-mean", Aggregation.Aip, 5, 80)]
    [InlineData("harker", Aggregation.Pooled, 8, 60)]
    public void An_experts_influence_is_what_a_fresh_solve_without_them_gives(
        string name, Aggregation rule, int n, int extra)
    {
        var random = new Random(1);
        var study = new Study(random.NoisyPanel(n, random.ConnectedPairs(n, extra), experts: 5));
        var outcome = study.Solve(Method.Named(name), rule);

        Assert.All(study.Experts, expert => AssertSameLogs(
            study.Only(other => other != expert).Solve(outcome.Method, rule).Synthesis!.Items.LogWeights,
            Influence.Without(expert, outcome)!.LogWeights));
    }

    [Fact]
    public void Without_the_only_expert_to_reach_an_item_there_is_no_ranking()
    {
        var outcome = new Study(new Panel(3, [new(0, 1, 2, 0), new(0, 1, 3, 1), new(1, 2, 2, 1)])).Solve();

        Assert.Equal(
            0.2 / 0.6, Influence.Without(0, outcome)!.Weights[1] / Influence.Without(0, outcome)!.Weights[0], 1e-12);
        Assert.Null(Influence.Without(1, outcome));
    }

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(-1, 0, 0)]
    [InlineData(0.5, 0.7, 0.9)]
    public void Consensus_runs_from_opposed_to_identical(double secondsView, double least, double most)
    {
        Judgment[] first = [new(0, 1, 4), new(1, 2, 3), new(2, 0, 5)];
        var panel = new Panel(
            3, [.. first, .. first.Select(j => j with { Ratio = Math.Pow(j.Ratio, secondsView), Expert = 1 })]);

        Assert.InRange(Agreement.Consensus([panel])!.Value, least - 1e-9, most + 1e-9);
        Assert.Null(Agreement.Consensus([panel.Only(expert => expert == 0)]));
    }

    [Fact]
    public void Disputes_come_widest_first_whichever_way_round_a_pair_was_put()
    {
        var panel = new Panel(
            3, [new(0, 1, 2, 0), new(0, 1, 3, 1), new(1, 2, 4, 0), new(2, 1, 4, 1), new(0, 2, 5, 0), new(0, 2, 5, 1)]);

        var disputes = Agreement.Disputes(panel).ToList();

        Assert.Equal([(1, 2, 1, 1), (0, 1, 2, 0)], disputes.Select(d => (d.A, d.B, d.ForA, d.ForB)));
        Assert.Equal(Math.Pow(4, Math.Sqrt(2)), disputes[0].Spread, 1e-12);
    }
}
