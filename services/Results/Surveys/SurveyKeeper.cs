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
        var (organisers, linkHash) = (StoredJson.Write(survey.Access.Organisers), survey.Access.ResultsLinkHash);
        FormattableString upsert = $"""
            INSERT INTO surveys (id, revision, title, organisers, results_link_hash)
            VALUES ({survey.SurveyId}, {survey.Revision}, {survey.Title}, {organisers}, {linkHash})
            ON CONFLICT (id) DO UPDATE
            SET revision = excluded.revision, title = excluded.title, organisers = excluded.organisers,
                results_link_hash = excluded.results_link_hash
            WHERE excluded.revision > surveys.revision
            """;
        await db.WriteAsync(() => db.Database.ExecuteSqlAsync(upsert, cancel), cancel);
        live.LookForChanges();
    }
}
