using Microsoft.EntityFrameworkCore;
using Steelyard.Formats;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Answers;

/// <param name="Ratio">How many times a outweighs b.</param>
/// <param name="Criterion">The one in the question. It may be left out where only one criterion weighs a and b.</param>
/// <param name="Comment">For the organiser.</param>
internal sealed record NewAnswer(Guid A, Guid B, double Ratio, Guid? Criterion = null, string? Comment = null)
{
    /// <summary>The answer as the log takes it: with its criterion found, and null if that is the goal.</summary>
    /// <exception cref="BadHttpRequestException">It is no answer to a question of this survey.</exception>
    public async Task<NewAnswer> CheckedAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel)
    {
        Refuse.Unless(A != B, "An item cannot be compared with itself: a and b must differ.");
        Refuse.Unless(
            Limits.AllowsRatio(Ratio), $"The ratio must be {Limits.RatioRange}. It is below 1 if b matters more.");
        var tidy = this with { Comment = Text.Prose(Comment, "The comment") };

        // Only the items that it names are read, since a survey can have thousands.
        var survey = await db.Surveys
            .Where(s => s.Id == surveyId)
            .Select(s => new
            {
                s.Criteria,
                Named = s.Items.Where(i => i.Id == A || i.Id == B || i.Id == Criterion)
                    .Select(i => new { i.Id, i.Role }).ToList(),
            })
            .SingleAsync(cancel);
        var roles = survey.Named.ToDictionary(item => item.Id, item => item.Role);
        Refuse.Unless(roles.ContainsKey(A), $"This survey has no item {A}.");
        Refuse.Unless(roles.ContainsKey(B), $"This survey has no item {B}.");

        // An item can be retired while its question is on somebody's screen. The answer is kept for its return.
        if (roles.ContainsValue(ItemRole.Retired))
        {
            return tidy with { Criterion = Criterion is { } given && roles.ContainsKey(given) ? given : null };
        }

        var items = roles.Where(entry => entry.Value == ItemRole.Item).Select(entry => entry.Key);
        var fitting = (survey.Criteria is [] ? [new(surveyId, "", null, null, false)] : survey.Criteria)
            .Where(criterion => criterion.Values is null && criterion.Id == (Criterion ?? criterion.Id))
            .Where(criterion => (criterion.Children ?? items).Count(child => child == A || child == B) == 2);
        return fitting.ToList() switch
        {
            [var only] => tidy with { Criterion = only.Id == surveyId ? null : only.Id },
            [] => throw new BadHttpRequestException("Experts are not asked to compare a and b under this criterion."),
            _ => throw new BadHttpRequestException("Several criteria weigh a and b. Send the criterion's id too."),
        };
    }
}
