using Microsoft.EntityFrameworkCore;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.History;

/// <summary>Reads all of the last ranking, and of the others only the parts that hold the items asked for.</summary>
internal sealed class HistoryReader(ResultsDb db)
{
    /// <param name="top">How many of the last ranking's leaders to follow.</param>
    public async Task<IReadOnlyList<HistoryPoint>> ReadAsync(Guid surveyId, int top, CancellationToken cancel)
    {
        var rows = await db.History.AsNoTracking().Where(row => row.SurveyId == surveyId).OrderBy(row => row.Version)
            .ToListAsync(cancel);
        var leaders = await LeadersAsync(rows, top, cancel);
        var points = new List<HistoryPoint>();
        foreach (var row in rows)
        {
            if (await PointAsync(row, leaders, cancel) is { } point)
            {
                points.Add(point);
            }
        }

        return points;
    }

    /// <returns>Null if that is every item, in which case those that have since been retired are shown too.</returns>
    private async Task<HashSet<Guid?>?> LeadersAsync(List<StoredPoint> rows, int top, CancellationToken cancel)
    {
        foreach (var row in Enumerable.Reverse(rows))
        {
            if (await PointAsync(row, wanted: null, cancel) is { Items: [_, ..] items })
            {
                return items.Count <= top ? null : [.. items.Take(top).Select(item => item.Id)];
            }
        }

        return null;
    }

    /// <param name="wanted">Null for every item.</param>
    /// <returns>Null if the point has been thinned out since its row was read.</returns>
    private async Task<HistoryPoint?> PointAsync(StoredPoint row, HashSet<Guid?>? wanted, CancellationToken cancel)
    {
        var point = StoredJson.Read<HistoryPoint>(row.Point);
        var items = point.Items;

        // A replica of 0.1.0 that completes a point puts the items back in its row, and leaves the parts as they were.
        if (items is [] && row.Parts is int count and > 0)
        {
            var parts = db.HistoryParts.AsNoTracking()
                .Where(part => part.SurveyId == row.SurveyId && part.Version == row.Version);
            if (wanted is not null)
            {
                int[] numbers = [.. wanted.Select(id => HistoryParts.NumberOf(id, count)).Distinct()];
                parts = parts.Where(part => numbers.Contains(part.Number));
            }

            if (await parts.ToListAsync(cancel) is not [_, ..] found)
            {
                return null;
            }

            items = HistoryParts.Join(found);
        }

        return point with { Items = wanted is null ? items : [.. items.Where(item => wanted.Contains(item.Id))] };
    }
}
