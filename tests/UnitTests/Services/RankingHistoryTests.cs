using Steelyard.Results.History;

namespace Steelyard.UnitTests.Services;

public class RankingHistoryTests
{
    [Fact]
    public void A_full_history_stays_spread_from_the_first_version_to_the_last()
    {
        var kept = new List<long>();
        for (var version = 1; version <= 5000; version++)
        {
            kept.Add(version);
            kept.RemoveAll(RankingHistory.Surplus(kept, 50).Contains);
        }

        Assert.Equal((50, 1, 5000), (kept.Count, kept[0], kept[^1]));
        Assert.InRange(kept.Zip(kept.Skip(1), (earlier, later) => later - earlier).Max(), 100, 250);
    }
}
