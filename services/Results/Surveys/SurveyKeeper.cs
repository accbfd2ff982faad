using MassTransit;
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
    private static readonly HighestRevision.Table<SurveyDefined> Surveys =
        new HighestRevision.Table<SurveyDefined>("surveys", ("id", s => s.SurveyId), ("revision", s => s.Revision))
            .With("title", survey => survey.Title)
            .With("access", survey => StoredJson.Write(survey.Access))
            .With("results_link_hash", survey => survey.Access.ResultsLinkHash)
            .With("is_deleted", survey => survey.State == SurveyState.Deleted);

    public async Task Consume(ConsumeContext<SurveyDefined> context)
    {
        var (survey, cancel) = (context.Message, context.CancellationToken);
        await db.WriteAsync(() => Surveys.OfferAsync(db, [survey], cancel), cancel);
        await db.PurgeDeletedAsync([survey.SurveyId], cancel);
        live.LookForChanges();
    }
}
