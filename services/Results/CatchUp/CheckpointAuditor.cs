using MassTransit;
using Steelyard.Contracts;
using Steelyard.Results.Storage;

namespace Steelyard.Results.CatchUp;

/// <summary>
/// Holds what Results has against Judgments' checkpoints, and speaks up for each survey that is behind.
/// </summary>
internal sealed class CheckpointAuditor(ResultsDb db) : IConsumer<LogCheckpointed>
{
    public async Task Consume(ConsumeContext<LogCheckpointed> context)
    {
        var (surveys, cancel) = (context.Message.Surveys, context.CancellationToken);
        var stamps = await db.StampsAsync([.. surveys.Select(survey => survey.SurveyId)], cancel);
        foreach (var (surveyId, revision, version) in surveys)
        {
            var held = stamps.GetValueOrDefault(surveyId);
            if (held.IsBehind(new Stamp(revision, version)))
            {
                await context.Publish(new ResultsFellBehind(surveyId, held.Revision), cancel);
            }
        }
    }
}
