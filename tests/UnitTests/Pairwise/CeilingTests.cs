using MathNet.Numerics.Distributions;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.UnitTests.Pairwise;

public class CeilingTests
{
    [Fact]
    public void A_ratio_past_the_end_of_the_scale_is_recovered()
    {
        var random = new Random(1);
        var ratios = Enumerable.Range(0, 4000).Select(_ => LogNormal.Sample(random, Math.Log(12), 0.5));
        var panel = new Panel(2, ratios.Select(ratio => new Judgment(0, 1, ratio >= 8.5 ? 9 : ratio)));

        Assert.InRange(RatioOf(panel), 8, 9);
        Assert.InRange(RatioOf(panel.WithCeiling(9)), 11.6, 12.4);
    }

    [Fact]
    public void A_nine_does_not_contradict_a_chain_that_implies_more()
    {
        var panel = new Panel(3, [new(0, 2, 6), new(2, 1, 6), new(1, 0, 0.11)]);

        Assert.InRange(RatioOf(panel.WithCeiling(9)), 31, 37);
        Assert.InRange(RatioOf(panel), 14, 15);
    }

    [Theory]
    [InlineData(Aggregation.Pooled)]
    [InlineData(Aggregation.Aip)]
    [InlineData(Aggregation.Robust)]
    public void An_item_that_wins_every_answer_by_the_most_stays_finite(Aggregation rule)
    {
        var panel = new Panel(2, Enumerable.Range(0, 5).Select(expert => new Judgment(0, 1, 9, expert)));

        var outcome = new Study(panel).WithCeiling(9).Solve(null, rule);

        Assert.InRange(outcome.Synthesis!.Items.Weights[0], 0.91, 0.99);
        Assert.InRange(Uncertainty.Of(outcome)!.OfItems()[0].High, 0.92, 1);
        Assert.Equal(9, outcome.Fits[0]!.Solution!.Matrix[0, 1], 1e-9);
    }

    [Fact]
    public void Ratios_below_it_or_well_above_it_are_taken_as_they_are()
    {
        var panel = new Panel(2, [new(0, 1, 8), new(0, 1, 20)]);

        Assert.Equal(RatioOf(panel), RatioOf(panel.WithCeiling(9)));
        Assert.Throws<ArgumentOutOfRangeException>(() => panel.WithCeiling(1));
    }

    private static double RatioOf(Panel panel) =>
        new Study(panel).Solve().Synthesis!.Items.Weights is var weights ? weights[0] / weights[1] : 0;
}
