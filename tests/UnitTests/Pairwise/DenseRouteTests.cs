using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Questions;
using Steelyard.Pairwise.Solving;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>Each quick route against the plain one.</summary>
public class DenseRouteTests
{
    private readonly Random _random = new(1);

    [Theory]
    [InlineData(1, 1, 1)]
    [InlineData(13, 5, 7)]
    [InlineData(150, 151, 149)]
    public void Products_agree_with_the_librarys(int rows, int inner, int columns)
    {
        var (left, right) = (AnyMatrix(rows, inner), AnyMatrix(inner, columns));
        foreach (var each in new[] { left, left.LowerTriangle(), left.UpperTriangle(), 0 * left })
        {
            Assert.InRange((each.Times(right) - each * right).InfinityNorm(), 0, 1e-11);
        }
    }

    [Fact]
    public void Block_factors_agree_with_the_librarys()
    {
        var m = GeometricMeanMethod.M(_random.NoisyPanel(203, _random.ConnectedPairs(203, 300)).Graph);

        Assert.InRange((BlockCholesky.Factor(m) - m.Cholesky().Factor).InfinityNorm(), 0, 1e-11);
        Assert.InRange((BlockCholesky.Inverse(m) - m.Inverse()).InfinityNorm(), 0, 1e-11);
        Assert.Throws<ArgumentException>(() => BlockCholesky.Factor(-m));
    }

    [Theory]
    [InlineData(1, 1.0)]
    [InlineData(500, 0.0)]
    [InlineData(500, 1.0)]
    [InlineData(500, 1e9)]
    public void Items_are_ordered_by_weight_and_ties_by_number(int count, double outlier)
    {
        double[] values = [outlier, .. _random.LogWeights(count - 1).Select(x => outlier == 0 ? 0 : Math.Round(x, 2))];

        Assert.Equal(Enumerable.Range(0, count).OrderByDescending(item => values[item]), new Priorities(values).Order);
    }

    [Fact]
    public void Leaving_out_a_few_judgments_agrees_with_solving_again()
    {
        var panel = _random.NoisyPanel(61, _random.ConnectedPairs(60, 150).Append((60, 0)), experts: 20);
        var fit = new Study(panel).Solve().Fits[0]!;

        Assert.False(fit.ShiftsWithout.IsComplete);
        Assert.All(panel.Experts, expert =>
        {
            var (rest, shift) = (panel.Only(other => other != expert), fit.ShiftsWithout.Of(expert));
            Assert.Equal(rest.Graph.IsConnected, shift is not null);
            if (shift is not null)
            {
                AssertSameLogs(rest.Solve().LogWeights, [.. shift.Zip(fit.LeastSquares, (move, x) => move + x)]);
            }
        });
    }

    [Theory]
    [InlineData(9)]
    [InlineData(460)]
    public void Each_suggestion_is_the_best_once_those_before_it_are_answered(int n)
    {
        var outcome = new Study(_random.NoisyPanel(n, _random.ConnectedPairs(n, 2 * n))).Solve();
        var fit = outcome.Fits[0]!;
        var (h, q) = (fit.Inverse.H, new PairImportance(outcome, new Goal()).Q(0, fit));
        var open = AllPairs(n).ToList();
        foreach (var (_, pair, _) in AdaptiveQuestions.Suggest(outcome, new Goal()).Take(3))
        {
            Assert.Equal(1, Gain((pair.High, pair.Low)) / open.Max(Gain), 1e-9);
            Assert.True(open.Remove((pair.High, pair.Low)));

            var (c, u) = (Vector<double>.Build.Dense(n), h.Column(pair.Low) - h.Column(pair.High));
            (c[pair.Low], c[pair.High]) = (1, -1);
            var left = Matrix<double>.Build.DenseIdentity(n) - u.OuterProduct(c) / (1 / fit.MeanWeight + c * u);
            (h, q) = (left.Times(h), left.Times(q).Times(left.Transpose()));
        }

        double Gain((int A, int B) p) => q.Between(p.A, p.B) / (1 + fit.MeanWeight * h.Between(p.A, p.B));
    }

    private Matrix<double> AnyMatrix(int rows, int columns) =>
        Matrix<double>.Build.Random(rows, columns, new Normal(_random));
}
