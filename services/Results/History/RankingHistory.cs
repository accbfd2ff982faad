using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Results.History;

/// <param name="Items">Empty where the survey was disconnected.</param>
internal sealed record HistoryPoint(
    long Version, DateTimeOffset ComputedAt, RankingStatus Status, int Answers, IReadOnlyList<RankedItem> Items);

/// <summary>
/// A bounded record of how a ranking converged. When it is full it is thinned, not cut short, so that it always spans
/// the survey from its first ranking to its last.
/// </summary>
internal sealed class RankingHistory(ResultsDb db, Settings settings)
{
    /// <summary>Adds each survey's current ranking, or completes it, within the caller's transaction.</summary>
    public async Task AddAsync(RankingComputed[] current)
    {
        var ids = Array.ConvertAll(current, computed => computed.SurveyId);
        var stored = await db.History.Where(point => ids.Contains(point.SurveyId))
            .Select(point => new { point.SurveyId, point.Version })
            .AsAsyncEnumerable()
            .ToLookupAsync(point => point.SurveyId, point => point.Version);
        foreach (var (surveyId, version, at, ranking) in current)
        {
            var point = new HistoryPoint(version, at, ranking.Status, ranking.Answers, ranking.Items);
            var (row, parts) = HistoryParts.Split(surveyId, point);
            if (stored[surveyId].Contains(version))
            {
                db.History.Update(row);
                if (parts is not [])
                {
                    await db.HistoryParts.Where(part => part.SurveyId == surveyId && part.Version == version)
                        .ExecuteDeleteAsync();
                }
            }
            else
            {
                db.History.Add(row);
                db.History.RemoveRange(Surplus([.. stored[surveyId].Order(), version], settings.MostHistory)
                    .Select(surplus => new StoredPoint(surveyId, surplus, Point: "", Parts: null)));
            }

            db.HistoryParts.AddRange(parts);
        }
    }

    /// <summary>Which of the ascending versions to drop: each time, the one that leaves the smallest gap.</summary>
    internal static long[] Surplus(List<long> versions, int most)
    {
        var kept = new List<long>(versions);
        while (kept.Count > most)
        {
            kept.RemoveAt(Enumerable.Range(1, kept.Count - 2).MinBy(i => kept[i + 1] - kept[i - 1]));
        }

        return [.. versions.Except(kept)];
    }
}
