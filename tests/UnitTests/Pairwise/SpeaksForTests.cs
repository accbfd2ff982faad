using MathNet.Numerics.Distributions;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

public class SpeaksForTests
{
    private static readonly double[] Clear = [2, 0.5, 0, -0.5, -1, -1.5];

    [Theory]
    [InlineData(Aggregation.Pooled)]
    [InlineData(Aggregation.Aip)]
    public void A_committee_that_answers_everything_is_uncertain_only_by_its_noise(Aggregation rule)
    {
        // Six members and eight items: a log-ratio has the variance 2 σ² / (6 × 8), however much they disagree.
        var random = new Random(1);
        var judgments = Enumerable.Range(0, 6).Select(_ => random.View(8, spread: 1)).SelectMany((own, expert) =>
            AllPairs(8).Select(p =>
                new Judgment(p.A, p.B, LogNormal.Sample(random, own[p.A] - own[p.B], 0.3), expert)));
        var outcome = new Study(new Panel(8, judgments)).Solve(null, rule);

        Assert.Equal(2 * 0.3 * Math.Sqrt(2 / 48.0), Reach(SpeaksFor.Panel), 0.02);
        Assert.True(Reach(SpeaksFor.Population) > 5 * Reach(SpeaksFor.Panel));
        Assert.True(Reach(SpeaksFor.Panel, new() { Awaited = [1, 1] }) > 3 * Reach(SpeaksFor.Panel));

        double Reach(SpeaksFor whom, Turnout? turnout = null)
        {
            var uncertainty = Uncertainty.Of(outcome, whom, turnout)!;
            return AllPairs(8).Select(p => uncertainty.OfRatio(p.A, p.B)).Average(r => Math.Log(r.High / r.Low) / 2);
        }
    }

    [Theory]
    [InlineData(1, 0, false, true)]
    [InlineData(1, 1, false, false)]
    [InlineData(1, 0, true, false)]
    [InlineData(2, 0, false, true)]
    [InlineData(2, 4, false, false)]
    [InlineData(2, 0, true, false)]
    [InlineData(3, 3, true, true)]
    public void It_takes_three_experts_to_settle_or_all_if_fewer_are_expected(
        int experts, int awaited, bool isOpen, bool isSettled)
    {
        var turnout = new Turnout { Awaited = [.. Enumerable.Repeat(1.0, awaited)], IsOpen = isOpen };

        var settling = SettlingOf(Alike(experts), turnout);

        Assert.Equal((isSettled, isSettled), (settling.IsSettled, settling.AnswersNeeded() == 0));
    }

    [Fact]
    public void An_expert_who_has_barely_begun_does_not_make_up_the_three()
    {
        double[] view = [3, .. new double[11]];
        var settling = SettlingOf([.. Alike(2, view), new(0, 1, 9, 2)], new());

        Assert.Equal((2, 1, false), (settling.ExpertsHeard, settling.ExpertsMissing, settling.IsSettled));
    }

    [Fact]
    public void One_expert_of_several_has_wider_intervals_than_one_alone()
    {
        var outcome = new Study(new Panel(6, Alike(1))).Solve();

        var alone = Uncertainty.Of(outcome)!.OfItems()[0];
        var first = Uncertainty.Of(outcome, SpeaksFor.Population, new() { Awaited = [1, 1] })!.OfItems()[0];

        Assert.True(first.High - first.Low > 3 * (alone.High - alone.Low));
    }

    [Theory]
    [InlineData(SpeaksFor.Population)]
    [InlineData(SpeaksFor.Panel)]
    public void Answers_that_agree_exactly_are_still_known_no_better_than_their_rounding(SpeaksFor whom)
    {
        var panel = new Panel(2, Enumerable.Range(0, 3).Select(expert => new Judgment(0, 1, 3, expert)));

        var uncertainty = Uncertainty.Of(new Study(panel).Solve(), whom)!;

        var reach = StudentT.InvCDF(0, 1, uncertainty.DegreesOfFreedom, 0.975) * 0.1 / Math.Sqrt(3);
        Assert.Equal(3 * Math.Exp(reach), uncertainty.OfRatio(0, 1).High, 1e-9);
        Assert.Equal(1 / (1 + Math.Exp(reach) / 3), uncertainty.OfItems()[0].Low, 1e-9);
    }

    [Fact]
    public void A_range_of_ranks_spans_the_items_that_cannot_be_told_apart()
    {
        var chances = Chances.Of(Uncertainty.Of(new Study(new Panel(5, Alike(6, [2, 0, 0, 0, -2]))).Solve())!, top: 1);

        Assert.Equal([1, 2, 2, 2, 5], chances.RankLow);
        Assert.Equal([1, 4, 4, 4, 5], chances.RankHigh);
    }

    private static Judgment[] Alike(int experts, double[]? view = null) =>
    [
        .. Enumerable.Range(0, experts).SelectMany(
            _ => AllPairs((view ??= Clear).Length),
            (expert, p) => new Judgment(p.A, p.B, Math.Exp(view![p.A] - view[p.B]), expert)),
    ];

    private static Settling SettlingOf(Judgment[] judgments, Turnout turnout) => new(
        Uncertainty.Of(new Study(new Panel(judgments.Max(j => j.A) + 1, judgments)).Solve(), default, turnout)!,
        new Goal(Top: 1));
}
