using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.History;
using Steelyard.Results.Storage;
using Steelyard.Results.Streaming;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Rankings;

/// <summary>Stores a ranking if it is newer than the one held, so that Results never goes back a version.</summary>
internal sealed class RankingKeeper(ResultsDb db, RankingHistory history, LiveRankings live)
    : IConsumer<RankingComputed>
{
    public async Task Consume(ConsumeContext<RankingComputed> context)
    {
        if (await db.WriteAsync(() => KeepAsync(context.Message, context.CancellationToken), context.CancellationToken))
        {
            live.LookForChanges();
        }
    }

    private async Task<bool> KeepAsync(RankingComputed computed, CancellationToken cancel)
    {
        var edition = Stamp.EditionOf(computed.Version, computed.Ranking.IsPreliminary);

        // The upsert also locks the survey's row, so that one consumer at a time edits its history.
        FormattableString upsert = $"""
            INSERT INTO rankings (survey_id, edition, computed, milestone)
            VALUES ({computed.SurveyId}, {edition}, {StoredJson.Write(computed)}, {(int)Milestone.None})
            ON CONFLICT (survey_id) DO UPDATE SET edition = excluded.edition, computed = excluded.computed
            WHERE excluded.edition > rankings.edition
            """;
        var isNewer = await db.Database.ExecuteSqlAsync(upsert, cancel) > 0;
        if (isNewer)
        {
            await history.AddAsync(computed, cancel);
            await db.AnnounceAsync(computed, cancel);
        }

        return isNewer;
    }
}
