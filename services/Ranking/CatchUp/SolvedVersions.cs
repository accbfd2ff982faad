using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Steelyard.Ranking.Storage;

namespace Steelyard.Ranking.CatchUp;

/// <summary>
/// The versions that have been published. Only a checkpoint asks for them, so they are not stored until one comes.
/// Losing one costs a solve.
/// </summary>
internal sealed class SolvedVersions
{
    private readonly ConcurrentDictionary<Guid, long> _unsaved = [];

    public void Note(Guid surveyId, long version) =>
        _unsaved.AddOrUpdate(surveyId, version, (_, noted) => Math.Max(noted, version));

    public async Task SaveAsync(RankingDb db, Guid[] surveyIds, CancellationToken cancel)
    {
        if (surveyIds.Any(_unsaved.ContainsKey))
        {
            await db.WriteAsync(StoreAsync, cancel);
        }

        async Task<bool> StoreAsync()
        {
            // In the order in which CopyWriter locks them.
            foreach (var id in surveyIds.Order())
            {
                if (_unsaved.TryRemove(id, out var version))
                {
                    await db.Surveys.Where(survey => survey.Id == id && survey.SolvedVersion < version)
                        .ExecuteUpdateAsync(set => set.SetProperty(survey => survey.SolvedVersion, version), cancel);
                }
            }

            return true;
        }
    }
}
