using Steelyard.Contracts;
using Steelyard.Reports;

namespace Steelyard.UnitTests.Formats;

public class EarlierIntervalsTests
{
    private const string Answers = "a,b,ratio\nA,B,2\nB,C,3\nA,C,4\nA,B,3\nB,C,2\n";

    [Fact]
    public void Where_only_the_weights_move_the_intervals_are_those_that_a_fresh_report_finds()
    {
        // With two items, multiplying every answer by the same factor leaves the errors as they are.
        var earlier = Files.Study("a,b,ratio\nA,B,2\nA,B,3\nA,B,5\n").By().Complete();
        var now = Files.Study("a,b,ratio\nA,B,0.2\nA,B,0.3\nA,B,0.5\n").By();

        var moved = now.Preliminary().WithIntervalsFrom(earlier, version: 7);

        Assert.Equal(Bounds(now.Complete().Items), Bounds(moved.Items), (x, y) => Math.Abs(x - y) < 1e-12);
    }

    [Fact]
    public void It_says_whose_intervals_they_are_and_claims_no_verdict_of_its_own()
    {
        var earlier = Files.Study(Answers).By().Complete();

        var moved = Files.Study($"{Answers}C,A,9\n").By().Preliminary().WithIntervalsFrom(earlier, version: 7);

        Assert.Equal(new(7, 5, earlier.Uncertainty!, earlier.Settled!, earlier.Consistency), moved.IntervalsFrom);
        Assert.Equal((true, 6, null, null), (moved.IsPreliminary, moved.Answers, moved.Settled, moved.Uncertainty));
        Assert.All(moved.Items, item => Assert.InRange(item.Weight, item.Low!.Value, item.High!.Value));
    }

    [Fact]
    public void A_hierarchys_criteria_keep_their_intervals_too()
    {
        var report = Files.Study(Files.Example("hierarchy.csv") + Files.Example("hierarchy.csv").Split('\n', 2)[1]
            .Replace(",2", ",5").Replace(",3", ",4")).By();
        var earlier = report.Complete();

        var moved = report.Preliminary().WithIntervalsFrom(earlier, version: 7);

        Assert.Equal(All(earlier), All(moved), (x, y) => Math.Abs(x - y) < 1e-12);

        static IEnumerable<double> All(RankingDocument ranking) =>
            ranking.Criteria.SelectMany(c => Bounds(c.Items).Append(c.Low!.Value).Append(c.High!.Value));
    }

    [Theory]
    [InlineData(Answers, "a,b,ratio\nA,B,2\nC,D,2\n")]
    [InlineData("a,b,ratio\nA,B,2\nB,C,3\n", Answers)]
    public void Nothing_is_carried_to_a_disconnected_ranking_or_from_one_with_no_intervals(string before, string after)
    {
        var weights = Files.Study(after).By().Preliminary();

        Assert.Same(weights, weights.WithIntervalsFrom(Files.Study(before).By().Complete(), version: 7));
    }

    private static IEnumerable<double> Bounds(IEnumerable<RankedItem> items) =>
        items.SelectMany(item => new[] { item.Low!.Value, item.High!.Value });
}
