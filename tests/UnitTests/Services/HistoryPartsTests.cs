using Steelyard.Contracts;
using Steelyard.Results.History;

namespace Steelyard.UnitTests.Services;

public class HistoryPartsTests
{
    [Theory]
    [InlineData(HistoryParts.ItemsInAPart + 1)]
    [InlineData(10_000)]
    public void An_item_is_found_in_one_small_part_and_the_parts_join_in_order(int count)
    {
        RankedItem[] tied =
        [
            .. Enumerable.Range(0, count)
                .Select(i => new RankedItem($"{i}", 1.0 / count, Rank: 1, null, null) { Id = Guid.CreateVersion7() }),
        ];

        var (point, parts) = HistoryParts.Split(Guid.Empty, new(1, default, RankingStatus.Ranked, 0, tied));

        Assert.Equal(tied, HistoryParts.Join(parts));
        Assert.All(tied[..20], item =>
        {
            var found = HistoryParts.Join([parts[HistoryParts.NumberOf(item.Id, point.Parts!.Value)]]);
            Assert.Contains(item, found);
            Assert.InRange(found.Count, 1, 3 * HistoryParts.ItemsInAPart);
        });
    }

    [Fact]
    public void The_part_of_an_id_is_the_one_that_stored_data_has_it_in() =>
        Assert.Equal((int)(0xA515D6B1 % 313), HistoryParts.NumberOf(new("01a28add-5679-796b-b3fd-1535a515d6b1"), 313));
}
