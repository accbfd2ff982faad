using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.History;
using Steelyard.Results.Storage;
using Steelyard.Results.Streaming;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Rankings;

internal sealed class RankingKeeper(RankingWriter writer, LiveRankings live) : IConsumer<RankingComputed>
{
    public async Task Consume(ConsumeContext<RankingComputed> context)
    {
        if (await writer.RunAsync(context.Message, context.CancellationToken))
        {
            live.PassOn(context.Message);
        }
    }
}

/// <summary>
/// Stores rankings, many to a transaction, and tells of each whether it is now its survey's current one. An older one
/// is never stored, so Results never goes back a version.
/// </summary>
internal sealed class RankingWriter(IServiceScopeFactory scopes, Settings settings)
    : Batcher<ResultsDb, RankingComputed, bool>(scopes)
{
    private static readonly BulkInsert<RankingComputed> Upsert = new BulkInsert<RankingComputed>(
            "rankings",
            """
            ON CONFLICT (survey_id) DO UPDATE SET edition = excluded.edition, computed = excluded.computed
            WHERE excluded.edition > rankings.edition
            """)
        .With("survey_id", computed => computed.SurveyId)
        .With("edition", Stamp.EditionOf)
        .With("computed", StoredJson.Write)
        .With("milestone", _ => (int)Milestone.None);

    protected override Task<bool[]> HandleAsync(ResultsDb db, RankingComputed[] requests) => db.WriteAsync(
        async () =>
        {
            // The upsert also locks the surveys' rows, in a fixed order, so that one replica at a time edits a history.
            RankingComputed[] newest =
                [.. requests.OrderBy(c => c.SurveyId).ThenByDescending(Stamp.EditionOf).DistinctBy(c => c.SurveyId)];
            await Upsert.RunAsync(db, newest);

            var ids = Array.ConvertAll(newest, computed => computed.SurveyId);
            var held = await db.Rankings.Where(row => ids.Contains(row.SurveyId))
                .Select(row => new { row.SurveyId, row.Edition, row.Milestone })
                .ToDictionaryAsync(row => row.SurveyId);
            var current = Array.FindAll(newest, IsCurrent);
            await new RankingHistory(db, settings).AddAsync(current);
            foreach (var computed in current)
            {
                await db.AnnounceAsync(computed, held[computed.SurveyId].Milestone);
            }

            return Array.ConvertAll(requests, IsCurrent);

            bool IsCurrent(RankingComputed computed) => Stamp.EditionOf(computed) == held[computed.SurveyId].Edition;
        },
        CancellationToken.None);
}
