using MathNet.Numerics.Statistics;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.UnitTests.Pairwise;

public class DivisionTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_minority_is_a_camp_and_somebody_who_taps_at_random_is_in_none(int seed)
    {
        var random = new Random(seed);
        double[] most = random.View(12), few = random.Around(most, 1);
        var careless = random.Answers(14, most, 18).Select(j => j with { Ratio = random.Tap() });

        var division = Of(12, [.. random.Room(most, 10, 18), .. random.Room(few, 4, 18, first: 10), .. careless]);

        Assert.Equal([[.. Enumerable.Range(0, 10)], [10, 11, 12, 13]], division.Camps.Select(camp => camp.Experts));
        Assert.Equal([14], division.Outlying);
        Assert.InRange(Correlation.Pearson(few, division.Camps[1].View.Items.LogWeights), 0.9, 1);
    }

    [Fact]
    public void Camps_that_are_exact_opposites_are_found()
    {
        var random = new Random(1);
        var view = random.View(8);

        var camps = Of(8, [.. random.Room(view, 7, 12), .. random.Room([.. view.Select(x => -x)], 3, 12, 7)]).Camps;

        Assert.Equal([7, 3], camps.Select(camp => camp.Experts.Count));
    }

    [Fact]
    public void Those_who_only_use_more_of_the_scale_are_no_camp()
    {
        var random = new Random(1);
        var view = random.View(10, spread: 0.5);
        double[] bolder = [.. view.Select(x => 2 * x)];

        Assert.Empty(Of(10, [.. random.Room(view, 8, 25), .. random.Room(bolder, 8, 25, 8)]).Camps);
    }

    [Fact]
    public void Camps_that_differ_only_on_the_criteria_are_found()
    {
        var random = new Random(1);
        var leaf = new Node([.. Enumerable.Range(0, 4).Select(Child.Item)]);
        var hierarchy = new Hierarchy(4, [new([.. Enumerable.Range(1, 3).Select(Child.Node)]), leaf, leaf, leaf]);
        List<Judgment> goal = [.. random.Room([1, 0, -1], 6, 3), .. random.Room([-1, 0, 1], 5, 3, first: 6)];
        var below = Enumerable.Range(1, 3).SelectMany(_ => random.Room(random.View(4), 11, 4), (node, j) => (node, j));

        var camps = Division.Of(Study.Of(hierarchy, [.. goal.Select(j => (0, j)), .. below])).Camps;

        Assert.Equal([(6, 0), (5, 2)], camps.Select(camp => (camp.Experts.Count, camp.View.Local[0].Order[0])));
    }

    [Fact]
    public void Experts_who_all_say_the_same_have_no_camps_and_no_outliers()
    {
        foreach (var ratio in new[] { 1.0, 3 })
        {
            var division = Of(2, [.. Enumerable.Range(0, 9).Select(expert => new Judgment(0, 1, ratio, expert))]);

            Assert.Equal((0, 0), (division.Camps.Count, division.Outlying.Count));
        }
    }

    private static Division Of(int items, Judgment[] judgments) => Division.Of(new Study(new Panel(items, judgments)));
}
