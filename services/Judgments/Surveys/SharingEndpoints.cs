using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Surveys;

internal sealed record Member(Guid Id, string Email, bool IsOwner);

internal static class SharingEndpoints
{
    public static void MapSharing(this RouteGroupBuilder group)
    {
        var survey = group.MapGroup("").WithTags("Sharing");
        survey.MapGet("/organisers", ListAsync).WithSummary("List who may manage the survey");
        survey.MapPost("/organisers", AddAsync).WithSummary("Share your own survey with another organiser");
        survey.MapDelete("/organisers/{organiserId:guid}", RemoveAsync).WithSummary("Stop sharing, or leave");
        survey.MapPut("/owner", HandOnAsync).WithSummary("Hand your own survey on; you still manage it with them");
        survey.MapPost("/results-link", LinkAsync).WithSummary("Make a read-only results link, replacing any other");
        survey.MapDelete("/results-link", UnlinkAsync).WithSummary("Revoke the results link");
    }

    private static Task<List<Member>> ListAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel) =>
        db.Organisers
            .Where(o => db.Memberships.Any(m => m.SurveyId == surveyId && m.OrganiserId == o.Id))
            .OrderBy(o => o.Email)
            .Select(o => new Member(o.Id, o.Email!, db.Surveys.Any(s => s.Id == surveyId && s.OwnerId == o.Id)))
            .ToListAsync(cancel);

    private static async Task<NoContent> AddAsync(
        Guid surveyId,
        EmailAddress request,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        SurveyEditor editor,
        CancellationToken cancel)
    {
        var organiser = await db.OrganiserAsync(request.Email, cancel);
        return await SetMemberAsync(new(surveyId, organiser.Id), isMember: true, caller, db, editor, cancel);
    }

    private static Task<NoContent> RemoveAsync(
        Guid surveyId,
        Guid organiserId,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        SurveyEditor editor,
        CancellationToken cancel) =>
        SetMemberAsync(new(surveyId, organiserId), isMember: false, caller, db, editor, cancel);

    private static Task<NoContent> HandOnAsync(
        Guid surveyId,
        EmailAddress request,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        SurveyEditor editor,
        CancellationToken cancel) =>
        db.WriteAsync(
            async () =>
            {
                var successor = await db.OrganiserAsync(request.Email, cancel);
                await db.LockOrganiserAsync(successor.Id, cancel);
                var survey = await editor.LockAsync(surveyId, cancel);
                survey.RequireOwner(caller, "hand it on");
                await editor.HandOnAsync(survey, successor, cancel);
                editor.Publish(survey);
                return TypedResults.NoContent();
            },
            cancel);

    private static Task<NoContent> SetMemberAsync(
        Membership membership,
        bool isMember,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        SurveyEditor editor,
        CancellationToken cancel) =>
        db.WriteAsync(
            async () =>
            {
                var (surveyId, organiserId) = membership;
                await db.LockOrganiserAsync(organiserId, cancel);
                var survey = await editor.LockAsync(surveyId, cancel);
                Refuse.AsConflictUnless(isMember || organiserId != survey.OwnerId, "A survey keeps its owner.");
                if (organiserId != AccountAuthentication.IdOf(caller))
                {
                    survey.RequireOwner(caller, "choose who else manages it");
                }

                await db.Memberships.Where(m => m.SurveyId == surveyId && m.OrganiserId == organiserId)
                    .ExecuteDeleteAsync(cancel);
                db.Memberships.AddRange(isMember ? [membership] : []);
                await editor.RefreshAccessAsync(survey, cancel);
                editor.Publish(survey);
                return TypedResults.NoContent();
            },
            cancel);

    private static async Task<Created<SecretLink>> LinkAsync(
        Guid surveyId, SurveyEditor editor, Links links, CancellationToken cancel)
    {
        var token = Tokens.New();
        await editor.ChangeAsync(
            surveyId, survey => survey.Access = survey.Access with { ResultsLinkHash = Tokens.Hash(token) }, cancel);
        return TypedResults.Created((string?)null, new SecretLink(token, links.To($"/watch/{surveyId}", token)));
    }

    private static async Task<NoContent> UnlinkAsync(Guid surveyId, SurveyEditor editor, CancellationToken cancel)
    {
        await editor.ChangeAsync(surveyId, s => s.Access = s.Access with { ResultsLinkHash = null }, cancel);
        return TypedResults.NoContent();
    }
}
