using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.Results.CatchUp;

/// <summary>
/// Holds what Results has against Judgments' checkpoints, and reports each survey that is behind.
/// </summary>
internal sealed class CheckpointAuditor(ResultsDb db) : IConsumer<LogCheckpointed>
{
    public async Task Consume(ConsumeContext<LogCheckpointed> context)
    {
        var (surveys, cancel) = (context.Message.Surveys, context.CancellationToken);
        Guid[] ids = [.. surveys.Select(survey => survey.SurveyId)];
        var progress = await db.ProgressOfAsync(ids, cancel);
        var analysed = await db.Analyses
            .Where(analysis => ids.Contains(analysis.SurveyId))
            .Select(analysis => new { analysis.SurveyId, analysis.Version })
            .ToDictionaryAsync(analysis => analysis.SurveyId, analysis => analysis.Version, cancel);

        // A ranking that was on its way when its survey was deleted goes here.
        var deleted = await db.PurgeDeletedAsync(ids, cancel);
        foreach (var (surveyId, revision, version) in surveys.ExceptBy(deleted, survey => survey.SurveyId))
        {
            var held = progress.GetValueOrDefault(surveyId);
            if (held.IsBehind(new Progress(revision, Progress.EditionOf(version, isPreliminary: false)))
                || analysed.GetValueOrDefault(surveyId) < version)
            {
                await context.PublishOrThrowAsync(new ResultsFellBehind(surveyId, held.Revision), cancel);
            }
        }
    }
}
