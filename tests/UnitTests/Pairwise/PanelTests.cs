using Steelyard.Pairwise;

namespace Steelyard.UnitTests.Pairwise;

public class PanelTests
{
    [Fact]
    public void Components_come_largest_first_and_include_items_never_compared()
    {
        var graph = new Panel(6, [new(0, 4, 2), new(5, 1, 2), new(3, 5, 2)]).Graph;

        Assert.False(graph.IsConnected);
        Assert.Equal([[1, 3, 5], [0, 4], [2]], graph.Components);
        Assert.Contains("3 separate", Assert.Throws<ArgumentException>(() => GeometricMeanMethod.Solve(graph)).Message);
    }

    [Fact]
    public void Answers_to_one_pair_pool_to_their_weighted_geometric_mean()
    {
        var edge = new Panel(2, [new(0, 1, 16, 0), new(1, 0, 1, 1)], [1, 3]).Graph.Find(1, 0)!.Value;

        Assert.Equal(0.5, Math.Exp(edge.LogRatio), 1e-15);
        Assert.Equal(4, edge.Weight);
    }

    [Fact]
    public void A_single_item_takes_all_the_weight() => Assert.Equal([1], new Panel(1, []).Solve().Weights);

    [Fact]
    public void Weights_that_really_differ_do_not_tie() =>
        Assert.Equal([1, 2], new Panel(2, [new(0, 1, 1.0000001)]).Solve().Ranks);

    [Theory]
    [InlineData(0, 0, 2, 0, "itself")]
    [InlineData(0, 2, 2, 0, "unknown item")]
    [InlineData(-1, 1, 2, 0, "unknown item")]
    [InlineData(0, 1, 0, 0, "ratio")]
    [InlineData(0, 1, double.NaN, 0, "ratio")]
    [InlineData(0, 1, double.PositiveInfinity, 0, "ratio")]
    [InlineData(0, 1, 2, 1, "unknown expert")]
    public void A_senseless_judgment_is_refused(int a, int b, double ratio, int expert, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<ArgumentException>(() => new Panel(2, [new(a, b, ratio, expert)], [1])).Message);

    [Fact]
    public void A_weightless_expert_is_refused() =>
        Assert.Contains("Expert 1", Assert.Throws<ArgumentException>(() => new Panel(2, [], [1, 0])).Message);
}
