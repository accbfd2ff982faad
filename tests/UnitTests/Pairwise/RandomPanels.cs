using Steelyard.Pairwise;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>Inputs for the property tests. A failure names its seed, and so can be run again.</summary>
internal static class RandomPanels
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    public static double[] LogWeights(this Random random, int n) =>
        [.. Enumerable.Range(0, n).Select(_ => 4 * random.NextDouble())];

    /// <summary>A spanning tree and some further pairs, which may repeat.</summary>
    public static IEnumerable<(int A, int B)> ConnectedPairs(this Random random, int n, int extra) =>
        Enumerable.Range(1, n - 1).Select(item => (item, random.Next(item)))
            .Concat(
                Enumerable.Range(0, extra).Select(_ => random.Next(n)).Select(a => (a, (a + random.Next(1, n)) % n)));

    public static IEnumerable<(int A, int B)> AllPairs(int n) =>
        Enumerable.Range(0, n).SelectMany(a => Enumerable.Range(0, a), (a, b) => (a, b));

    /// <summary>Answers that have nothing to do with one another, from experts of unequal weight.</summary>
    public static Panel NoisyPanel(this Random random, int n, IEnumerable<(int A, int B)> pairs, int experts = 3) =>
        new(
            n,
            pairs.Select(pair => new Judgment(pair.A, pair.B, random.Ratio(), random.Next(experts))),
            Enumerable.Range(0, experts).Select(_ => 0.5 + 2 * random.NextDouble()));

    public static double Ratio(this Random random) => Math.Exp(4.4 * random.NextDouble() - 2.2);

    public static Priorities Solve(this Panel panel) => GeometricMeanMethod.Solve(panel.Graph);

    /// <summary>Equal but for an added constant, as log-weights are.</summary>
    public static void AssertSameLogs(
        IReadOnlyList<double> expected, IReadOnlyList<double> actual, double within = 1e-9)
    {
        Assert.Equal(expected.Count, actual.Count);
        var error = expected.Select((x, i) => Math.Abs(x - expected[0] - (actual[i] - actual[0]))).Max();
        Assert.InRange(error, 0, within);
    }
}
