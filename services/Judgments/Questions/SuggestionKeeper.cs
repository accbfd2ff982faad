using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

internal sealed record Suggestions(Guid SurveyId, long Version, IReadOnlyList<SuggestedQuestion> Questions);

/// <summary>Keeps the worker's newest suggestions for each survey.</summary>
internal sealed class SuggestionKeeper(JudgmentsDb db) : IConsumer<QuestionsSuggested>
{
    private static readonly HighestRevision.Table<QuestionsSuggested> Newest =
        new HighestRevision.Table<QuestionsSuggested>(
                "suggestions", ("survey_id", suggested => suggested.SurveyId), ("version", s => s.Version))
            .With("questions", suggested => StoredJson.Write(suggested.Questions));

    public Task Consume(ConsumeContext<QuestionsSuggested> context)
    {
        var (suggested, cancel) = (context.Message, context.CancellationToken);
        var survey = db.Surveys.Where(s => s.Id == suggested.SurveyId && s.State != SurveyState.Deleted);
        return db.WriteAsync(
            async () => await Newest.OfferAsync(db, await survey.AnyAsync(cancel) ? [suggested] : [], cancel), cancel);
    }
}
