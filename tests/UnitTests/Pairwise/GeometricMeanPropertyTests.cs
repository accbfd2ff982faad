using Steelyard.Pairwise;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>Sizes run past 100 items, so that each property holds for the sparse route too.</summary>
public class GeometricMeanPropertyTests
{
    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Theory, MemberData(nameof(Seeds))]
    public void On_a_complete_matrix_it_is_the_row_geometric_mean(int seed)
    {
        var random = new Random(seed);
        var n = random.Next(2, 160);
        var judgments = AllPairs(n).Select(pair => new Judgment(pair.A, pair.B, random.Ratio())).ToList();
        var rowMeans = new double[n];
        foreach (var (a, b, ratio, _) in judgments)
        {
            rowMeans[a] += Math.Log(ratio) / n;
            rowMeans[b] -= Math.Log(ratio) / n;
        }

        AssertSameLogs(rowMeans, new Panel(n, judgments).Solve().LogWeights, 1e-12);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void It_recovers_consistent_weights_exactly(int seed)
    {
        var random = new Random(seed);
        var x = random.LogWeights(random.Next(2, 200));
        var pairs = random.ConnectedPairs(x.Length, random.Next(4 * x.Length));
        var panel = new Panel(x.Length, pairs.Select(p => new Judgment(p.A, p.B, Math.Exp(x[p.A] - x[p.B]))));

        var priorities = panel.Solve();

        AssertSameLogs(x, priorities.LogWeights, 1e-11);
        Assert.Equal(1, priorities.Weights.Sum(), 1e-12);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void Any_other_weights_have_a_larger_logarithmic_error(int seed)
    {
        var random = new Random(seed);
        var n = random.Next(3, 200);
        var panel = random.NoisyPanel(n, random.ConnectedPairs(n, 3 * n));
        var best = panel.Solve().LogWeights;

        for (var item = 0; item < n; item++)
        {
            Assert.True(Error([.. best.Select((x, i) => i == item ? x + 1e-5 : x)]) > Error(best));
            Assert.True(Error([.. best.Select((x, i) => i == item ? x - 1e-5 : x)]) > Error(best));
        }

        double Error(IReadOnlyList<double> x) =>
            panel.Judgments.Sum(j => panel.WeightOf(j.Expert) * Math.Pow(Math.Log(j.Ratio) - x[j.A] + x[j.B], 2));
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_order_of_items_and_answers_and_the_side_asked_do_not_matter(int seed)
    {
        var random = new Random(seed);
        var n = random.Next(2, 200);
        var panel = random.NoisyPanel(n, random.ConnectedPairs(n, 2 * n), experts: 1);
        var renamed = Enumerable.Range(0, n).ToArray();
        random.Shuffle(renamed);
        var mirrored = panel.Judgments.Select(j => new Judgment(renamed[j.B], renamed[j.A], 1 / j.Ratio)).ToArray();
        random.Shuffle(mirrored);

        var (before, after) = (panel.Solve(), new Panel(n, mirrored).Solve());

        AssertSameLogs(before.LogWeights, [.. renamed.Select(item => after.LogWeights[item])], 1e-11);
        Assert.Equal(before.Ranks, renamed.Select(item => after.Ranks[item]));
    }

    [Theory, MemberData(nameof(Seeds))]
    public void Each_weight_is_the_geometric_mean_of_its_row_in_the_completed_matrix(int seed)
    {
        var random = new Random(seed);
        var n = random.Next(2, 150);
        var pairs = random.ConnectedPairs(n, n).DistinctBy(pair => new Pair(pair.A, pair.B));
        var panel = random.NoisyPanel(n, pairs, experts: 1);
        var priorities = panel.Solve();
        var matrix = new CompletedMatrix(panel.Graph, priorities);

        var items = Enumerable.Range(0, n).ToList();
        AssertSameLogs(priorities.LogWeights, items.ConvertAll(a => items.Average(b => Math.Log(matrix[a, b]))));
    }

    [Theory, MemberData(nameof(Seeds))]
    public void An_expert_of_weight_two_counts_as_two_experts(int seed)
    {
        var random = new Random(seed);
        var judgments = random.NoisyPanel(8, random.ConnectedPairs(8, 20), experts: 2).Judgments;

        var weighted = new Panel(8, judgments, [1, 2]);
        var doubled = new Panel(8, [.. judgments, .. judgments.Where(j => j.Expert == 1)]);

        AssertSameLogs(doubled.Solve().LogWeights, weighted.Solve().LogWeights, 1e-12);
    }
}
