using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Accounts;

/// <summary>Removes an organiser with their sessions and keys. No survey is lost by it, and no expert's link.</summary>
internal sealed class Removal(JudgmentsDb db, SurveyEditor editor)
{
    /// <param name="handTo">The address of the organiser who gets the surveys that they own.</param>
    /// <returns>How many those were.</returns>
    public Task<int> RemoveAsync(string email, string? handTo, CancellationToken cancel) => db.WriteAsync(
        async () =>
        {
            var leaving = await db.OrganiserAsync(email, cancel);
            var successor = handTo is null or "" ? null : await db.OrganiserAsync(handTo, cancel);
            Refuse.Unless(successor?.Id != leaving.Id, "Name another organiser to take over the surveys.");
            foreach (var id in new[] { leaving.Id, successor?.Id ?? leaving.Id }.Order())
            {
                await db.LockOrganiserAsync(id, cancel);
            }

            var handed = await LeaveSurveysAsync(leaving, successor, cancel);
            await db.Letters.Where(letter => letter.Email == leaving.Email).ExecuteDeleteAsync(cancel);
            await db.AccountTokens.Where(token => token.Email == leaving.Email).ExecuteDeleteAsync(cancel);
            await db.Organisers.Where(organiser => organiser.Id == leaving.Id).ExecuteDeleteAsync(cancel);
            return handed;
        },
        cancel);

    private async Task<int> LeaveSurveysAsync(Organiser leaving, Organiser? successor, CancellationToken cancel)
    {
        await db.Surveys.Where(survey => survey.OwnerId == leaving.Id && survey.State == SurveyState.Deleted)
            .ExecuteUpdateAsync(set => set.SetProperty(survey => survey.OwnerId, (Guid?)null), cancel);
        var owned = await db.Surveys.CountAsync(survey => survey.OwnerId == leaving.Id, cancel);
        Refuse.AsConflictUnless(
            owned == 0 || successor is not null,
            $"{leaving.Email} owns {owned} survey{(owned == 1 ? "" : "s")}. Name the organiser who is to take over.");

        var theirs = db.Memberships.Where(m => m.OrganiserId == leaving.Id);
        foreach (var id in await theirs.Select(m => m.SurveyId).OrderBy(id => id).ToListAsync(cancel))
        {
            var survey = await editor.LockAsync(id, cancel);
            await theirs.Where(m => m.SurveyId == id).ExecuteDeleteAsync(cancel);
            await (survey.OwnerId == leaving.Id
                ? editor.HandOnAsync(survey, successor!, cancel)
                : editor.RefreshAccessAsync(survey, cancel));
            editor.Publish(survey);
        }

        await db.SaveChangesAsync(cancel);
        return owned;
    }
}
