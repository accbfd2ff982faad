using Steelyard.Pairwise;
using Steelyard.Pairwise.Solving;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

public class SparseSolverTests
{
    private const int N = 400;

    [Theory]
    [InlineData("tree")]
    [InlineData("ring")]
    [InlineData("chain answered thrice")]
    [InlineData("complete")]
    [InlineData("star")]
    [InlineData("grid")]
    [InlineData("wide band")]
    [InlineData("sparse")]
    [InlineData("dense")]
    [InlineData("two cliques on a chain")]
    public void It_agrees_with_the_papers_system(string shape)
    {
        var random = new Random(1);
        var items = Enumerable.Range(0, N);
        var pairs = shape switch
        {
            "tree" => random.ConnectedPairs(N, 0),
            "ring" => items.Select(i => (i, (i + 1) % N)),
            "chain answered thrice" => items.Skip(1).SelectMany(i => new[] { (i - 1, i), (i, i - 1), (i, i - 1) }),
            "complete" => AllPairs(N),
            "star" => items.Skip(1).Select(i => (0, i)),
            "grid" => AllPairs(N).Where(p => p.A - p.B == 20 || (p.A - p.B == 1 && p.A % 20 != 0)),
            "wide band" => AllPairs(N).Where(p => p.A - p.B <= 15),
            "sparse" => random.ConnectedPairs(N, 2 * N),
            "dense" => random.ConnectedPairs(N, 30 * N),
            _ => AllPairs(N).Where(p => p.A < 80 || p.B >= N - 80 || p.A - p.B == 1),
        };
        var graph = random.NoisyPanel(N, pairs).Graph;
        var expected = GeometricMeanMethod.SolveWithM(graph);

        AssertSameLogs(expected, SparseSolver.Solve(graph));
        AssertSameLogs(expected, SparseSolver.EliminateAndIterate(graph.Given));
    }

    [Theory, MemberData(nameof(Seeds), MemberType = typeof(RandomPanels))]
    public void Small_graphs_agree_too_whichever_route_they_take(int seed)
    {
        var random = new Random(seed);
        for (var n = 2; n < 60; n += 3)
        {
            var graph = random.NoisyPanel(n, random.ConnectedPairs(n, random.Next(seed * n / 3 + 1))).Graph;

            AssertSameLogs(GeometricMeanMethod.SolveWithM(graph), SparseSolver.Solve(graph));
        }
    }

    [Theory]
    [InlineData(1.0)]
    [InlineData(1e-3)]
    public void One_answer_holds_two_large_clusters_together(double weight)
    {
        const int size = 5000;
        var random = new Random(3);
        var x = random.LogWeights(2 * size);
        var judgments = random.ConnectedPairs(size, 10 * size)
            .SelectMany(p => new[] { p, (A: p.A + size, B: p.B + size) })
            .Append((A: size, B: 0))
            .Select(p => new Judgment(p.A, p.B, Math.Exp(x[p.A] - x[p.B]), p == (size, 0) ? 1 : 0));

        AssertSameLogs(x, SparseSolver.Solve(new Panel(2 * size, judgments, [1, weight]).Graph));
    }

    [Fact]
    public void A_long_chain_of_nines_neither_overflows_nor_ties()
    {
        const int n = 100_000;
        var priorities = new Panel(n, Enumerable.Range(1, n - 1).Select(i => new Judgment(i - 1, i, 9))).Solve();

        Assert.Equal(8 / 9.0, priorities.Weights[0], 1e-9);
        Assert.Equal(0, priorities.Weights[^1]);
        Assert.Equal(Enumerable.Range(1, n), priorities.Ranks);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(150)]
    public void A_bridge_built_by_the_lightest_expert_holds_between_the_heaviest(int size)
    {
        var random = new Random(2);
        var x = random.LogWeights(2 * size);
        var judgments = AllPairs(2 * size)
            .Where(p => p.A / size == p.B / size || p == (size, 0))
            .Select(p => new Judgment(p.A, p.B, Math.Exp(x[p.A] - x[p.B]), p == (size, 0) ? 1 : 0));

        AssertSameLogs(x, new Panel(2 * size, judgments, [1e6, 1e-6]).Solve().LogWeights);
    }
}
