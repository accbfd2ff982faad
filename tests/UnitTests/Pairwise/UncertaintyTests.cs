using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>The simulations measure coverage closely. These hold the formulas, and coverage roughly.</summary>
public class UncertaintyTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void For_two_items_it_is_Students_interval_on_the_mean(bool isPanel)
    {
        double[] ratios = [2, 3, 1, 5, 0.5];
        var panel = new Panel(2, ratios.Select((ratio, i) => new Judgment(0, 1, ratio, isPanel ? i : 0)));
        var (mean, deviation) = ratios.Select(ratio => Math.Log(ratio)).MeanStandardDeviation();
        var low = Math.Exp(mean - 2.7764451052 * deviation / Math.Sqrt(5));

        var uncertainty = Of(panel)!;

        Assert.Equal(
            (isPanel ? Estimate.Jackknife : Estimate.LeastSquares, 4),
            (uncertainty.Estimate, uncertainty.DegreesOfFreedom));
        Assert.Equal(low, uncertainty.OfRatio(0, 1).Low, 1e-8);
        Assert.Equal(low / (1 + low), uncertainty.OfItems()[0].Low, 1e-8);
        Assert.Equal(
            StudentT.CDF(0, 1, 4, mean / deviation * Math.Sqrt(5)), Chances.Of(uncertainty, 1).First[0], 0.015);
    }

    [Fact]
    public void With_no_answer_to_spare_it_cannot_be_told() =>
        Assert.Null(Of(new Panel(3, [new(0, 1, 2, 0), new(1, 2, 2, 1)])));

    [Fact]
    public void Where_one_expert_alone_reaches_an_item_the_intervals_still_cover()
    {
        var random = new Random(1);
        var hits = Enumerable.Range(0, 300).SelectMany(_ =>
        {
            var x = random.LogWeights(7).Select(value => value / 2).ToArray();
            var judgments = Enumerable.Range(0, 4).SelectMany(expert =>
            {
                var own = Array.ConvertAll(x, value => Normal.Sample(random, value, 0.5));
                return AllPairs(expert == 0 ? 7 : 6)
                    .Select(p => new Judgment(p.A, p.B, LogNormal.Sample(random, own[p.A] - own[p.B], 0.2), expert));
            });
            var uncertainty = Of(new Panel(7, judgments))!;
            Assert.Equal(Estimate.RandomEffects, uncertainty.Estimate);
            var truth = x.Select(value => Math.Exp(value) / x.Sum(Math.Exp));
            return uncertainty.OfItems().Zip(truth, (bounds, w) => bounds.Low <= w && w <= bounds.High);
        });

        Assert.InRange(hits.Average(hit => hit ? 1 : 0), 0.93, 0.97);
    }

    [Fact]
    public void The_same_answers_in_another_order_give_the_same_chances()
    {
        var random = new Random(1);
        var judgments = random.NoisyPanel(8, random.ConnectedPairs(8, 60), experts: 6).Judgments;
        var mirrored = judgments.Reverse().Select(j => new Judgment(7 - j.B, 7 - j.A, 1 / j.Ratio, 5 - j.Expert));

        var (first, second) = (Chances.Of(Of(new Panel(8, judgments))!, 3), Chances.Of(Of(new Panel(8, mirrored))!, 3));

        Assert.Equal(first.First, second.First.Reverse());
        Assert.Equal(first.InTop, second.InTop.Reverse());
        Assert.Equal(3, first.InTop.Sum(), 1e-9);
    }

    [Fact]
    public void Answers_that_agree_exactly_share_a_tie_and_do_not_settle_it()
    {
        var uncertainty = Of(new Panel(2, Enumerable.Range(0, 3).Select(expert => new Judgment(0, 1, 1, expert))))!;

        Assert.Equal(0.5, Chances.Of(uncertainty, 1).First[0], 0.02);
        Assert.False(new Settling(uncertainty, new Goal()).IsSettled);
        Assert.Null(new Settling(uncertainty, new Goal(Tolerance: 0)).AnswersNeeded());
    }

    [Fact]
    public void A_clear_leader_settles_before_the_order_does()
    {
        var random = new Random(1);
        double[] x = [3, 0.1, 0.05, 0];
        var judgments = Enumerable.Range(0, 6).SelectMany(
            _ => AllPairs(4),
            (expert, p) => new Judgment(p.A, p.B, LogNormal.Sample(random, x[p.A] - x[p.B], 0.5), expert));
        var uncertainty = Of(new Panel(4, judgments))!;

        Assert.Equal(0, new Settling(uncertainty, new Goal(Top: 1)).AnswersNeeded());
        Assert.InRange(new Settling(uncertainty, new Goal()).AnswersNeeded()!.Value, 10, 2000);
        Assert.True(new Settling(uncertainty, new Goal(Tolerance: 5)).IsSettled);
    }

    private static Uncertainty? Of(Panel panel) => Uncertainty.Of(new Study(panel).Solve());
}
