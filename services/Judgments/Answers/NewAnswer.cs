using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Answers;

/// <param name="Ratio">How many times a outweighs b.</param>
/// <param name="Criterion">The one in the question. It may be left out where only one criterion weighs a and b.</param>
/// <param name="Comment">For the organiser.</param>
internal sealed record NewAnswer(Guid A, Guid B, double Ratio, Guid? Criterion = null, string? Comment = null)
{
    public Guid[] Ids() => Criterion is { } criterion ? [A, B, criterion] : [A, B];

    /// <inheritdoc cref="Checked"/>
    public async Task<NewAnswer> CheckedAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel)
    {
        // Only the items that it names are read, since a survey can have thousands.
        var ids = Ids();
        var survey = await db.Surveys
            .Where(s => s.Id == surveyId)
            .Select(s => new
            {
                s.Criteria,
                Named = s.Items.Where(i => ids.Contains(i.Id)).Select(i => new { i.Id, i.Role }).ToList(),
            })
            .SingleAsync(cancel);
        return Checked(surveyId, survey.Criteria, id => survey.Named.Find(item => item.Id == id)?.Role);
    }

    /// <summary>The answer as the log takes it: with its criterion found, and null if that is the goal.</summary>
    /// <exception cref="BadHttpRequestException">It is no answer to a question of this survey.</exception>
    public NewAnswer Checked(Guid surveyId, IReadOnlyList<SurveyCriterion> criteria, Func<Guid, ItemRole?> roleOf)
    {
        Refuse.Unless(A != B, "An item cannot be compared with itself: a and b must differ.");
        Refuse.Unless(
            Limits.AllowsRatio(Ratio), $"The ratio must be {Limits.RatioRange}. It is below 1 if b matters more.");
        if (roleOf(A) is null || roleOf(B) is null)
        {
            Refuse.For($"This survey has no item {(roleOf(A) is null ? A : B)}.");
        }

        // An item can be retired while its question is on somebody's screen. The answer is kept for its return.
        var tidy = this with { Comment = Text.Prose(Comment, "The comment") };
        if (Ids().Any(id => roleOf(id) == ItemRole.Retired))
        {
            return tidy with { Criterion = Criterion is { } given && roleOf(given) is not null ? given : null };
        }

        var items = Ids().Distinct().Where(id => roleOf(id) == ItemRole.Item);
        var fitting = (criteria is [] ? [new(surveyId, "", null, null, false)] : criteria)
            .Where(criterion => criterion.Values is null && criterion.Id == (Criterion ?? criterion.Id))
            .Where(criterion => (criterion.Children ?? items).Count(child => child == A || child == B) == 2);
        return fitting.ToList() switch
        {
            [var only] => tidy with { Criterion = only.Id == surveyId ? null : only.Id },
            [] => throw new BadHttpRequestException("Experts are not asked to compare a and b under this criterion."),
            _ => throw new BadHttpRequestException("Several criteria weigh a and b. Send the criterion's id too."),
        };
    }

    /// <summary>As its judgment's first revision.</summary>
    public LogEntry ToEntry(Guid surveyId, Guid expertId, string? key, DateTime now) => new()
    {
        SurveyId = surveyId,
        ExpertId = expertId,
        JudgmentId = LogEntry.JudgmentIdOf(expertId, Criterion, A, B),
        Revision = 1,
        CriterionId = Criterion,
        A = A,
        B = B,
        Ratio = Ratio,
        Comment = Comment,
        IdempotencyKey = key,
        RecordedAt = now,
    };
}
