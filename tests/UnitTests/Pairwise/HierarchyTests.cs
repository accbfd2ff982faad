using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.UnitTests.Pairwise;

public class HierarchyTests
{
    private static readonly Child[] Alternatives = [Child.Item(0), Child.Item(1), Child.Item(2)];

    public static TheoryData<int> Seeds => RandomPanels.Seeds;

    [Fact]
    public void Overall_weights_mix_answers_with_prices()
    {
        var price = new Node(Alternatives, [100, 200, 200], LowerIsBetter: true);
        var hierarchy = new Hierarchy(3, [new([Child.Node(1), Child.Node(2)]), price, new(Alternatives)]);
        (int, Judgment)[] answers = [(0, new(0, 1, 3)), (2, new(1, 0, 2)), (2, new(2, 0, 5))];

        var (lacking, whole) = (Study.Of(hierarchy, answers[..2]).Solve(), Study.Of(hierarchy, answers).Solve());

        Assert.Equal([true, true, false], lacking.Local.Select(local => local is not null));
        Assert.Null(lacking.Synthesis);
        Assert.Equal(
            [13, 8, 11.0], whole.Synthesis!.Items.Weights, (parts, actual) => Math.Abs(parts / 32 - actual) < 1e-14);
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_leader_changes_at_each_tipping_point_and_nowhere_nearer(int seed)
    {
        var values = RandomValues(new Random(seed));
        var synthesis = Fixed(values);
        for (var criterion = 1; criterion < values.Length; criterion++)
        {
            var (parent, place) = synthesis.Hierarchy.ParentOf(criterion)!.Value;
            var (below, above) = Sensitivity.Of(criterion, synthesis);

            Assert.Equal(synthesis.Items.Order[0], LeaderAt((below?.Weight ?? 0) + 1e-6));
            Assert.Equal(synthesis.Items.Order[0], LeaderAt((above?.Weight ?? 1) - 1e-6));
            Assert.Equal(below?.NewLeader, below is null ? null : LeaderAt(below.Weight - 1e-6));
            Assert.Equal(above?.NewLeader, above is null ? null : LeaderAt(above.Weight + 1e-6));

            int LeaderAt(double weight)
            {
                var moved = Array.ConvertAll(values, node => node.ToArray());
                moved[parent][place] = weight / (1 - weight) * (values[parent].Sum() - values[parent][place]);
                return Fixed(moved).Items.Order[0];
            }
        }
    }

    [Theory, MemberData(nameof(Seeds))]
    public void The_derivatives_that_carry_errors_through_it_are_right(int seed)
    {
        var values = RandomValues(new Random(seed));
        var before = Fixed(values);
        for (var node = 0; node < values.Length; node++)
        {
            var moved = Array.ConvertAll(values, children => children.ToArray());
            moved[node][1] *= Math.Exp(1e-6);
            var after = Fixed(moved);
            var identity = Matrix<double>.Build.DenseIdentity(values[node].Length);

            Assert.All(Enumerable.Range(0, 3), item => Assert.Equal(
                (after.Items.LogWeights[item] - before.Items.LogWeights[item]) / 1e-6,
                before.ItemJacobian(node).Times(identity)[item, 1],
                1e-5));
            Assert.All(Enumerable.Range(0, values.Length), criterion => Assert.Equal(
                Math.Log(after.WeightOf(criterion) / before.WeightOf(criterion)) / 1e-6,
                before.NodeJacobian(node).Times(identity)[criterion, 1],
                1e-5));
        }
    }

    [Fact]
    public void What_is_no_tree_is_refused()
    {
        Assert.Throws<ArgumentException>(() => new Hierarchy(3, [new([Child.Node(0), .. Alternatives])]));
        Assert.Throws<ArgumentException>(() => new Hierarchy(3, [new(Alternatives), new(Alternatives)]));
        Assert.Throws<ArgumentException>(() => new Hierarchy(4, [new(Alternatives)]));
        Assert.Throws<ArgumentException>(() => new Hierarchy(3, [new(Alternatives, [1, 0, 1])]));
    }

    private static double[][] RandomValues(Random random) =>
        [.. new[] { 3, 3, 3, 2, 3, 3 }.Select(
            count => Enumerable.Range(0, count).Select(_ => random.Ratio()).ToArray())];

    /// <summary>Three criteria, the last with two sub-criteria, and every weight given.</summary>
    private static Synthesis Fixed(double[][] values)
    {
        Child[] goal = [Child.Node(1), Child.Node(2), Child.Node(3)], split = [Child.Node(4), Child.Node(5)];
        Child[][] children = [goal, Alternatives, Alternatives, split, Alternatives, Alternatives];
        return Study.Of(new Hierarchy(3, children.Zip(values, (own, given) => new Node(own, given))), []).Solve()
            .Synthesis!;
    }
}
