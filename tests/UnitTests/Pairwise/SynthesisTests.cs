using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.UnitTests.Pairwise;

public class SynthesisTests
{
    private static readonly double[] Levels = [0, 0.25, 0.5, 0.75, 1];
    private static readonly double[][] Values = [[3, 1], [6, 3, 1], [1, 2, 5]];

    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Fact]
    public void Each_rule_follows_its_formula()
    {
        AssertShares([0.75 * 6 / 10 + 0.25 / 8, 0.75 * 3 / 10 + 0.25 * 2 / 8, 0.75 / 10 + 0.25 * 5 / 8], default);
        AssertShares([0.75 + 0.25 / 5, 0.75 / 2 + 0.25 * 2 / 5, 0.75 / 6 + 0.25], SynthesisRule.Ideal);
        AssertShares([Math.Pow(216, 0.25), Math.Pow(54, 0.25), Math.Pow(5, 0.25)], SynthesisRule.Product);

        static void AssertShares(double[] scores, SynthesisRule rule) => Assert.All(
            scores.Zip(Fixed(Values, rule).Items.Weights),
            item => Assert.Equal(item.First / scores.Sum(), item.Second, 1e-12));
    }

    [Theory]
    [InlineData(SynthesisRule.Ideal)]
    [InlineData(SynthesisRule.Product)]
    public void The_slopes_behind_the_intervals_are_those_of_small_changes(SynthesisRule rule)
    {
        var before = Fixed(Values, rule);
        foreach (var (node, place) in Values.SelectMany((row, node) => row.Select((_, place) => (node, place))))
        {
            var moved = Array.ConvertAll(Values, row => row.ToArray());
            moved[node][place] *= Math.Exp(1e-6);
            var slopes = before.ItemJacobian(node).Times(Matrix<double>.Build.DenseIdentity(Values[node].Length));

            Assert.All(Enumerable.Range(0, 3), item => Assert.Equal(
                (Fixed(moved, rule).Items.LogWeights[item] - before.Items.LogWeights[item]) / 1e-6,
                slopes[item, place],
                1e-5));
        }
    }

    [Theory, MemberData(nameof(Seeds))]
    public void An_added_item_changes_no_score_under_rated_and_measured_criteria(int seed)
    {
        var random = new Random(seed);
        double?[] measured = [.. Enumerable.Range(0, 7).Select(_ => random.NextDouble())];
        Rating[] ratings = [.. Enumerable.Range(0, 21).Select(i => new Rating(i / 3, Levels[random.Next(5)], i % 3))];

        foreach (var rule in Enum.GetValues<SynthesisRule>())
        {
            var before = Scored(measured[..6], ratings[..18]).With(rule).Solve().Synthesis!;
            var after = Scored(measured, ratings).With(rule).Solve().Synthesis!;

            Assert.All(Enumerable.Range(0, 6), item => Assert.Equal(before.ScoreOf(item), after.ScoreOf(item), 1e-12));
        }
    }

    [Fact]
    public void A_score_is_the_mean_level_and_robust_holds_an_outlier_near_the_median()
    {
        var study = Scored([1, 0], [new(0, 1, 0), new(0, 1, 1), new(0, 0, 2), new(1, 0, 0)]);

        Assert.Equal(0.75 * 2 / 3 + 0.25, study.Solve().Synthesis!.ScoreOf(0), 1e-12);
        Assert.Equal(0.75 * 2.75 / 3 + 0.25, study.Solve(null, Aggregation.Robust).Synthesis!.ScoreOf(0), 1e-12);
    }

    [Fact]
    public void There_is_no_ranking_while_an_item_lacks_a_rating_or_a_figure()
    {
        Assert.Null(Scored([1, 0], [new(0, 1)]).Solve().Synthesis);
        Assert.Null(Scored([1, null], [new(0, 1), new(1, 1)]).Solve().Synthesis);
    }

    [Fact]
    public void Ratings_that_agree_exactly_still_leave_an_interval()
    {
        var study = Scored([1, 0], [.. Enumerable.Range(0, 6).Select(i => new Rating(i % 2, 0.5, i / 2))]);

        Assert.All(Uncertainty.Of(study.Solve())!.OfScores(1), ends => Assert.InRange(ends.High - ends.Low, 0.1, 0.5));
    }

    [Fact]
    public void Whoever_always_picks_one_level_or_rates_far_higher_than_the_rest_is_found()
    {
        var ratings = Enumerable.Range(0, 12).SelectMany(item => Enumerable.Range(0, 7).Select(expert => new Rating(
            item, expert == 0 ? 0.25 : Levels[item % 3 + (expert == 1 ? 2 : 0)], expert)));
        var study = Scored([.. Enumerable.Repeat(1.0, 12).Cast<double?>()], [.. ratings]);

        Assert.Equal([0], RatingHabits.OneLevel(study));
        Assert.Equal([1], RatingHabits.Leaning(study));
    }

    private static Child[] Items(int count) => [.. Enumerable.Range(0, count).Select(Child.Item)];

    private static Synthesis Fixed(double[][] values, SynthesisRule rule)
    {
        Node[] nodes = [new([Child.Node(1), Child.Node(2)], values[0]), .. values[1..].Select(Leaf)];
        return Study.Of(new Hierarchy(3, nodes), []).With(rule).Solve().Synthesis!;

        static Node Leaf(double[] own) => new(Items(3), own);
    }

    /// <summary>A rated criterion that counts three times as much as a measured one.</summary>
    private static Study Scored(double?[] measured, Rating[] ratings)
    {
        Node goal = new([Child.Node(1), Child.Node(2)], [3, 1]), leaf = new(Items(measured.Length));
        Node[] nodes = [goal, leaf with { Levels = Levels }, leaf with { Scores = measured }];
        return Study.Of(new Hierarchy(measured.Length, nodes), []).WithRatings(ratings.Select(rating => (1, rating)));
    }
}
