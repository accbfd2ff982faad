using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;

namespace Steelyard.UnitTests.Pairwise;

public class DiagnosticsTests
{
    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Fact]
    public void The_index_of_a_circle_shares_its_error_between_three_answers() => Assert.Equal(
        3 * Math.Pow(Math.Log(2), 2),
        Consistency.GeometricIndex(new Panel(3, [new(0, 1, 2), new(1, 2, 2), new(2, 0, 2)]))!.Value,
        1e-14);

    [Fact]
    public void An_expert_with_islands_has_an_index_and_circles_but_no_ratio()
    {
        var panel = new Panel(9, [new(1, 2, 2), new(2, 3, 2), new(3, 5, 2), new(5, 1, 2), new(7, 8, 9)]);

        Assert.Equal(4 * Math.Pow(Math.Log(2), 2), Consistency.GeometricIndex(0, panel)!.Value, 1e-12);
        Assert.Equal([[1, 2, 3, 5]], Contradictions.Cycles(0, panel));
        Assert.Null(Consistency.Ratio(0, panel));
    }

    [Fact]
    public void A_tie_or_a_mere_mismatch_of_strength_is_no_circle() =>
        Assert.Empty(Contradictions.Cycles(
            0, new Panel(4, [new(0, 1, 9), new(1, 2, 9), new(0, 2, 2), new(2, 3, 2), new(3, 0, 1)])));

    [Theory, MemberData(nameof(Seeds))]
    public void A_second_look_gives_what_the_other_answers_imply_and_passes_over_bridges(int seed)
    {
        var random = new Random(seed);
        var panel = random.NoisyPanel(12, random.ConnectedPairs(12, 4), experts: 1);
        var looks = Contradictions.SecondLooks(0, panel).ToDictionary(look => look.Judgment, look => look.Implied);

        Assert.All(panel.Judgments, judgment =>
        {
            var others = new Panel(12, panel.Judgments.Where(other => other != judgment));
            Assert.Equal(others.Graph.IsConnected, looks.ContainsKey(judgment));
            if (others.Graph.IsConnected)
            {
                Assert.Equal(
                    others.Solve().LogWeights[judgment.A] - others.Solve().LogWeights[judgment.B],
                    Math.Log(looks[judgment]),
                    1e-9);
            }
        });
    }

    [Fact]
    public void The_random_index_falls_with_every_gap_at_every_size() => Assert.All(Enumerable.Range(3, 48), n =>
    {
        var indices = Enumerable.Range(0, (n - 1) * (n - 2) / 2).Select(gaps => RandomIndex.For(n, gaps)).Append(0)
            .ToList();
        Assert.All(indices.Zip(indices.Skip(1)), step => Assert.True(step.First > step.Second));
    });
}
