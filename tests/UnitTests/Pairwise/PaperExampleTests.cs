using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>Section 5 of the paper: c14 = c34 = 2 and c23 = 3.</summary>
public class PaperExampleTests
{
    private static readonly Panel Example = new(4, [new(0, 3, 2), new(2, 3, 2), new(1, 2, 3)]);

    [Fact]
    public void M_is_the_papers_matrix() => Assert.Equal(
        new double[,] { { 2, 1, 1, 0 }, { 1, 2, 0, 1 }, { 1, 0, 3, 0 }, { 0, 1, 0, 3 } },
        GeometricMeanMethod.M(Example.Graph).ToArray());

    [Fact]
    public void R_holds_the_row_sums_of_the_logarithms() => Assert.Equal(
        [Math.Log(2), Math.Log(3), Math.Log(1 / 3.0) + Math.Log(2), 2 * Math.Log(0.5)],
        GeometricMeanMethod.R(4, Example.Graph.Edges),
        (expected, actual) => Math.Abs(expected - actual) < 1e-15);

    [Fact]
    public void The_weights_are_two_six_two_and_one_elevenths() => Assert.Equal(
        [2, 6, 2, 1.0],
        Example.Solve().Weights,
        (elevenths, actual) => Math.Abs(elevenths / 11 - actual) < 1e-15);

    [Fact]
    public void The_first_and_third_items_tie()
    {
        var priorities = Example.Solve();

        Assert.Equal([2, 1, 2, 4], priorities.Ranks);
        Assert.Equal([1, 0, 2, 3], priorities.Order);
        Assert.Equal(priorities.Weights[0], priorities.Weights[2]);
    }

    [Theory]
    [InlineData(0, 3, 2, false)]
    [InlineData(2, 1, 1 / 3.0, false)]
    [InlineData(1, 1, 1, false)]
    [InlineData(1, 3, 6, true)]
    [InlineData(0, 1, 1 / 3.0, true)]
    public void The_completed_matrix_marks_what_it_estimates(int a, int b, double entry, bool isEstimated)
    {
        var matrix = new CompletedMatrix(Example.Graph, Example.Solve());

        Assert.Equal(entry, matrix[a, b], 1e-14);
        Assert.Equal(isEstimated, matrix.IsEstimated(a, b));
    }

    [Fact]
    public void Its_consistency_cannot_be_told() => Assert.Null(Consistency.GeometricIndex(Example));
}
