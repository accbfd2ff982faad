using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Imports;

/// <param name="IsPreview">Nothing is stored.</param>
internal sealed record ImportRequest(
    ImportQuery Query, ClaimsPrincipal Caller, bool IsPreview, Func<ImportProgress, Task> Report,
    CancellationToken Cancel)
{
    /// <summary>
    /// Does the work in one transaction, or in none for a preview. Where staging suits, the work is previewed first,
    /// and what that finds to do is staged.
    /// </summary>
    public async Task<ImportReport> RunAsync(
        JudgmentsDb db,
        Staging staging,
        int entries,
        Func<ImportRequest, Task<ImportReport>> work,
        Func<StagedImport, Task> stage)
    {
        if (IsPreview)
        {
            return await work(this);
        }

        var staged = new StagedImport();
        try
        {
            if (Staging.Suits(db, entries) && await work(this with { IsPreview = true }) is { IsRepeat: false })
            {
                db.ChangeTracker.Clear();
                await stage(staged);
            }

            return await db.WriteAsync(() => work(this), Cancel);
        }
        finally
        {
            staging.End(staged);
        }
    }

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
