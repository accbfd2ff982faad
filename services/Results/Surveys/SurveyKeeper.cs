using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.Results.Streaming;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Surveys;

/// <summary>
/// Keeps each survey's title and who may see it, so that Results checks access without asking Judgments.
/// </summary>
internal sealed class SurveyKeeper(ResultsDb db, LiveRankings live) : IConsumer<SurveyDefined>
{
    public async Task Consume(ConsumeContext<SurveyDefined> context)
    {
        var (survey, cancel) = (context.Message, context.CancellationToken);
        FormattableString upsert = $"""
            INSERT INTO surveys (id, revision, title, access, results_link_hash, is_deleted)
            VALUES ({survey.SurveyId}, {survey.Revision}, {survey.Title}, {StoredJson.Write(survey.Access)},
                {survey.Access.ResultsLinkHash}, {survey.State == SurveyState.Deleted})
            ON CONFLICT (id) DO UPDATE
            SET revision = excluded.revision, title = excluded.title, access = excluded.access,
                results_link_hash = excluded.results_link_hash, is_deleted = excluded.is_deleted
            WHERE excluded.revision > surveys.revision
            """;
        await db.WriteAsync(() => db.Database.ExecuteSqlAsync(upsert, cancel), cancel);
        await db.PurgeDeletedAsync([survey.SurveyId], cancel);
        live.LookForChanges();
    }
}
