using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;

namespace Steelyard.UnitTests.Pairwise;

public class PanelTests
{
    [Fact]
    public void Pooling_many_comparisons_as_they_come_gives_the_same_weights_from_one_edge_for_each_pair()
    {
        var random = new Random(1);
        var given = Enumerable.Range(0, 200)
            .Select(i => new Comparison(i % 5, (i + random.Next(1, 5)) % 5, random.NextDouble(), 1 + random.Next(3)))
            .ToList();

        var compact = ComparisonGraph.Compact(5, given, given.Count);

        Assert.Equal(10, compact.Given.Count);
        Assert.All(
            GeometricMeanMethod.Solve(new(5, given)).Weights.Zip(GeometricMeanMethod.Solve(compact).Weights),
            weights => Assert.Equal(weights.First, weights.Second, 1e-12));
    }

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
    public void Pooled_comparisons_give_the_weights_and_the_error_of_their_judgments()
    {
        var random = new Random(1);
        var panel = random.NoisyPanel(30, random.ConnectedPairs(30, 900));
        var scatter = panel.Judgments.Sum(j =>
            panel.WeightOf(j.Expert) * Math.Pow(Math.Log(j.Ratio) - panel.Graph.Find(j.A, j.B)!.Value.LogRatio, 2));

        var pooled = new ComparisonGraph(30, panel.Graph.Edges);

        RandomPanels.AssertSameLogs(panel.Solve().LogWeights, GeometricMeanMethod.Solve(pooled).LogWeights);
        Assert.Equal(Consistency.SquaredError(panel.Graph), Consistency.SquaredError(pooled) + scatter, 1e-9);
    }

    [Theory]
    [InlineData(0, 0, 1, 1, "itself")]
    [InlineData(0, 2, 1, 1, "unknown item")]
    [InlineData(0, 1, double.NaN, 1, "logarithm")]
    [InlineData(0, 1, 1, 0, "weight")]
    public void A_senseless_comparison_is_refused(int a, int b, double logRatio, double weight, string cause) =>
        Assert.Contains(
            cause,
            Assert.Throws<ArgumentException>(() => new ComparisonGraph(2, [new(a, b, logRatio, weight)])).Message);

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
