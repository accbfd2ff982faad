using System.Buffers.Binary;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.History;

/// <summary>
/// A large ranking's items are stored in parts, and an item's id says which part it is in. Following one item through
/// the history then costs one part of each ranking, however many items the survey has.
/// </summary>
internal static class HistoryParts
{
    // On average. Fewer would mean more rows to write for each ranking, and more would mean more to read for each item.
    public const int ItemsInAPart = 32;

    /// <summary>The rows that hold a point. One that would fit in a part keeps its items, and has no parts.</summary>
    public static (StoredPoint Point, StoredPart[] Parts) Split(Guid surveyId, HistoryPoint point)
    {
        if (point.Items.Count <= ItemsInAPart)
        {
            return (new(surveyId, point.Version, StoredJson.Write(point), Parts: 0), []);
        }

        var count = (point.Items.Count + ItemsInAPart - 1) / ItemsInAPart;
        var items = point.Items.Select((item, place) => new PlacedItem(place, item))
            .ToLookup(placed => NumberOf(placed.Item.Id, count));
        var parts = Enumerable.Range(0, count)
            .Select(number => new StoredPart(surveyId, point.Version, number, StoredJson.Write(items[number])));
        return (new(surveyId, point.Version, StoredJson.Write(point with { Items = [] }), count), [.. parts]);
    }

    /// <summary>Which of so many parts holds an item. Stored data depends on this, so it never changes.</summary>
    public static int NumberOf(Guid? itemId, int count)
    {
        // An id begins with the time, and ends with random bits.
        var bytes = itemId.GetValueOrDefault().ToByteArray(bigEndian: true);
        return (int)(BinaryPrimitives.ReadUInt32BigEndian(bytes.AsSpan(^4)) % count);
    }

    /// <summary>The items in some of a point's parts, in the order of the ranking.</summary>
    public static List<RankedItem> Join(IEnumerable<StoredPart> parts) =>
    [
        .. parts.SelectMany(part => StoredJson.Read<PlacedItem[]>(part.Items))
            .OrderBy(placed => placed.Place)
            .Select(placed => placed.Item),
    ];

    private sealed record PlacedItem(int Place, RankedItem Item);
}
