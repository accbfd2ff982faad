using Microsoft.EntityFrameworkCore;
using Steelyard.Formats;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Answers;

/// <param name="Ratio">How many times a outweighs b.</param>
/// <param name="Criterion">The one in the question. It may be left out where only one criterion weighs a and b.</param>
internal sealed record NewAnswer(Guid A, Guid B, double Ratio, Guid? Criterion = null)
{
    /// <summary>The answer as the log takes it: with its criterion found, and null if that is the goal.</summary>
    /// <exception cref="BadHttpRequestException">It is no answer to a question of this survey.</exception>
    public async Task<NewAnswer> CheckedAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel)
    {
        if (A == B || !Limits.AllowsRatio(Ratio))
        {
            throw new BadHttpRequestException(A == B
                ? "An item cannot be compared with itself: a and b must differ."
                : $"The ratio must be {Limits.RatioRange}. It is below 1 if b matters more.");
        }

        // Only the two items are read, since a survey can have thousands.
        var survey = await db.Surveys
            .Where(s => s.Id == surveyId)
            .Select(
                s => new { s.Criteria, Items = s.Items.Where(i => i.Id == A || i.Id == B).Select(i => i.Id).ToList() })
            .SingleAsync(cancel);
        if (new[] { A, B }.Except(survey.Items).Except(survey.Criteria.Select(c => c.Id)).ToList() is [var unknown, ..])
        {
            throw new BadHttpRequestException($"This survey has no item {unknown}.");
        }

        var fitting = (survey.Criteria is [] ? [new(surveyId, "", null, null, false)] : survey.Criteria)
            .Where(criterion => criterion.Values is null && criterion.Id == (Criterion ?? criterion.Id))
            .Where(criterion => (criterion.Children ?? survey.Items).Count(child => child == A || child == B) == 2);
        return fitting.ToList() switch
        {
            [var only] => this with { Criterion = only.Id == surveyId ? null : only.Id },
            [] => throw new BadHttpRequestException("Experts are not asked to compare a and b under this criterion."),
            _ => throw new BadHttpRequestException("Several criteria weigh a and b. Send the criterion's id too."),
        };
    }
}
