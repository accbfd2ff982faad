using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Copying;

/// <summary>
/// Keeps the worker's own copy of the log. Each event is one upsert in which the highest revision wins, so duplicates,
/// disorder and concurrent consumers all lead to the same copy.
/// </summary>
internal sealed class Copier(RankingDb db, Lanes lanes, Arrivals arrivals)
    : IConsumer<SurveyDefined>, IConsumer<ExpertDefined>, IConsumer<JudgmentRecorded>, IConsumer<JudgmentsImported>
{
    public Task Consume(ConsumeContext<SurveyDefined> context)
    {
        var survey = context.Message;
        return ApplyAsync(survey.SurveyId, context, $"""
            INSERT INTO surveys (id, revision, definition, solved_version)
            VALUES ({survey.SurveyId}, {survey.Revision}, {StoredJson.Write(survey)}, 0)
            ON CONFLICT (id) DO UPDATE SET revision = excluded.revision, definition = excluded.definition
            WHERE excluded.revision > surveys.revision
            """);
    }

    public Task Consume(ConsumeContext<ExpertDefined> context)
    {
        var expert = context.Message;
        return ApplyAsync(expert.SurveyId, context, $"""
            INSERT INTO experts (id, survey_id, revision, weight, group_name, is_excluded, is_erased)
            VALUES ({expert.ExpertId}, {expert.SurveyId}, {expert.Revision},
                {expert.Weight}, {expert.Group}, {expert.IsExcluded}, {expert.IsErased})
            ON CONFLICT (id) DO UPDATE
            SET revision = excluded.revision, weight = excluded.weight, group_name = excluded.group_name,
                is_excluded = excluded.is_excluded, is_erased = excluded.is_erased
            WHERE excluded.revision > experts.revision
            """);
    }

    public Task Consume(ConsumeContext<JudgmentRecorded> context) =>
        ApplyAsync(context.Message.SurveyId, context, Upsert(context.Message));

    // In the order of their ids, so that two messages cannot deadlock.
    public Task Consume(ConsumeContext<JudgmentsImported> context) => ApplyAsync(
        context.Message.SurveyId, context, [.. context.Message.Judgments.OrderBy(j => j.JudgmentId).Select(Upsert)]);

    private static FormattableString Upsert(JudgmentRecorded j) => $"""
        INSERT INTO judgments (id, survey_id, expert_id, revision, criterion_id, a, b, ratio)
        VALUES ({j.JudgmentId}, {j.SurveyId}, {j.ExpertId}, {j.Revision}, {j.CriterionId}, {j.A}, {j.B}, {j.Ratio})
        ON CONFLICT (id) DO UPDATE
        SET revision = excluded.revision, a = excluded.a, b = excluded.b, ratio = excluded.ratio
        WHERE excluded.revision > judgments.revision
        """;

    private async Task ApplyAsync(Guid surveyId, ConsumeContext context, params FormattableString[] upserts)
    {
        var cancel = context.CancellationToken;
        var changes = upserts.ToAsyncEnumerable()
            .Select(async (upsert, _, _) => await db.Database.ExecuteSqlAsync(upsert, cancel));
        if (await db.WriteAsync(async () => await changes.SumAsync(cancel), cancel) > 0)
        {
            arrivals.Note(surveyId, (context as ConsumeContext<JudgmentRecorded>)?.Message.RecordedAt);
            lanes.Ranking.Request(surveyId);
        }
    }
}
