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
    private static readonly HighestRevision.Table<RankingComputed> Rankings =
        new HighestRevision.Table<RankingComputed>(
                "rankings", ("survey_id", c => c.SurveyId), ("edition", Progress.EditionOf))
            .With("computed", StoredJson.Write)
            .Initially("milestone", _ => (int)Milestone.None);

    protected override Task<bool[]> HandleAsync(ResultsDb db, RankingComputed[] requests) => db.WriteAsync(
        async () =>
        {
            // This also locks the surveys' rows, so that one replica at a time edits a history.
            var newest = await Rankings.OfferAsync(db, requests);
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

            bool IsCurrent(RankingComputed computed) => Progress.EditionOf(computed) == held[computed.SurveyId].Edition;
        },
        CancellationToken.None);
}
