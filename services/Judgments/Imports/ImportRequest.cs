using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Imports;

/// <param name="IsPreview">Nothing is stored.</param>
internal sealed record ImportRequest(
    ImportQuery Query, ClaimsPrincipal Caller, bool IsPreview, Func<ImportProgress, Task> Report,
    CancellationToken Cancel)
{
    /// <summary>Does the work in one transaction, or in none for a preview.</summary>
    public Task<ImportReport> RunAsync(JudgmentsDb db, Func<Task<ImportReport>> work) =>
        IsPreview ? work() : db.WriteAsync(work, Cancel);

    /// <summary>The survey that the same request has already created. Two at once take turns.</summary>
    public async Task<Survey?> EarlierAsync(JudgmentsDb db, string origin)
    {
        if (!IsPreview)
        {
            await db.LockNameAsync(origin, Cancel);
        }

        return await db.SurveysVisibleTo(Caller).AsNoTracking()
            .Where(survey => db.ImportReceipts.Any(r => r.SurveyId == survey.Id && r.Origin == origin))
            .OrderBy(survey => survey.CreatedAt)
            .FirstOrDefaultAsync(Cancel);
    }
}
