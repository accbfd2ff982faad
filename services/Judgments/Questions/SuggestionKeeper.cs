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
    public Task Consume(ConsumeContext<QuestionsSuggested> context)
    {
        var ((surveyId, version, questions), cancel) = (context.Message, context.CancellationToken);
        FormattableString upsert = $"""
            INSERT INTO suggestions (survey_id, version, questions)
            SELECT id, {version}, {StoredJson.Write(questions)} FROM surveys
            WHERE id = {surveyId} AND state <> {(int)SurveyState.Deleted}
            ON CONFLICT (survey_id) DO UPDATE SET version = excluded.version, questions = excluded.questions
            WHERE excluded.version > suggestions.version
            """;
        return db.WriteAsync(() => db.Database.ExecuteSqlAsync(upsert, cancel), cancel);
    }
}
