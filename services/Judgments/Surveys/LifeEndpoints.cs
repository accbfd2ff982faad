using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Surveys;

/// <param name="Deadline">When an open survey closes by itself; null for never.</param>
internal sealed record StateChange(SurveyState State, DateTimeOffset? Deadline = null);

internal static class LifeEndpoints
{
    public static void MapLife(this RouteGroupBuilder group)
    {
        var survey = group.MapGroup("").WithTags(SurveyEndpoints.Tag);
        survey.MapPut("/state", SetStateAsync).WithSummary("Open, close or reopen a survey, and set its deadline");
        survey.MapDelete("", DeleteAsync).WithSummary("Delete your own survey with all its answers, in every service");
    }

    private static async Task<SurveyView> SetStateAsync(
        Guid surveyId, StateChange change, SurveyEditor editor, TimeProvider clock, CancellationToken cancel)
    {
        Refuse.Unless(
            change.State is SurveyState.Draft or SurveyState.Open or SurveyState.Closed,
            "The state must be draft, open or closed.");
        Refuse.Unless(
            change.State == SurveyState.Closed || !(change.Deadline?.UtcDateTime <= clock.Now()),
            "The deadline has passed. Choose a later one, or none.");
        return editor.ViewOf(await editor.ChangeAsync(
            surveyId, s => (s.State, s.Deadline) = (change.State, change.Deadline?.UtcDateTime), cancel));
    }

    /// <summary>
    /// An empty row stays behind, so that a service which missed the deletion still comes to hear of it.
    /// </summary>
    private static async Task<NoContent> DeleteAsync(
        Guid surveyId, ClaimsPrincipal caller, JudgmentsDb db, SurveyEditor editor, CancellationToken cancel)
    {
        await db.WriteAsync(EmptyAsync, cancel);
        await db.ScrubAsync(cancel);
        return TypedResults.NoContent();

        async Task<Survey> EmptyAsync()
        {
            await db.LockSurveyAndExpertsAsync(surveyId, cancel);
            var survey = await db.SurveyAsync(surveyId, cancel);
            survey.RequireOwner(caller, "delete it");

            // The survey takes over its experts' share of the version, which must never go down.
            var experts = db.Experts.Where(expert => expert.SurveyId == surveyId);
            survey.Revision += await experts.SumAsync(expert => expert.Version, cancel);

            await db.AnswerLog.IgnoreQueryFilters().Where(e => e.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            await experts.ExecuteDeleteAsync(cancel);
            await db.Pictures.Where(picture => picture.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            await db.Memberships.Where(member => member.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            await db.Suggestions.Where(suggestions => suggestions.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            await db.ImportReceipts.Where(receipt => receipt.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            await db.Changes.Where(change => change.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            await db.ConsentTexts.Where(text => text.SurveyId == surveyId).ExecuteDeleteAsync(cancel);
            (survey.Protocol, survey.ShortCodeHash, survey.Wording) = (null, null, null);
            survey.Items.Clear();
            (survey.State, survey.Title, survey.Description, survey.Criteria) = (SurveyState.Deleted, "", null, []);
            (survey.Access, survey.OpenLinkHash, survey.Terms) = (new([], null), null, null);
            return editor.Publish(survey);
        }
    }
}
