using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Formats;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Experts;

internal static class ExpertEndpoints
{
    public static void MapExperts(this RouteGroupBuilder survey)
    {
        var experts = survey.MapGroup("/experts").WithTags("Experts");
        experts.MapPost("", InviteAsync).WithSummary("Invite an expert");
        experts.MapGet("", ListAsync).WithSummary("List the experts, and how much each has answered");
        experts.MapPatch("/{expertId:guid}", ChangeAsync).WithSummary("Weight, group or exclude an expert");
        experts.MapPost("/{expertId:guid}/link", RelinkAsync).WithSummary("Replace an expert's link");
        experts.MapDelete("/{expertId:guid}/link", RevokeAsync).WithSummary("Revoke a link; its answers stay");
    }

    private static async Task<Results<Created<Invitation>, ProblemHttpResult>> InviteAsync(
        Guid surveyId,
        NewExpert invited,
        JudgmentsDb db,
        Settings settings,
        TimeProvider clock,
        Links links,
        HttpRequest request,
        CancellationToken cancel)
    {
        if (invited.Fault() is { } fault)
        {
            return Problems.Invalid(fault);
        }

        if (await db.Experts.CountAsync(expert => expert.SurveyId == surveyId, cancel) >= settings.MostExperts)
        {
            return Problems.Conflict($"The survey has reached the limit of {settings.MostExperts} experts.");
        }

        var (token, now) = (Tokens.New(), clock.Now());
        var expert = new Expert
        {
            SurveyId = surveyId,
            Name = Names.Tidy(invited.Name),
            Weight = invited.Weight ?? 1,
            GroupName = ExpertChange.GroupName(invited.Group),
            TokenHash = Tokens.Hash(token),
            CreatedAt = now,
            ChangedAt = now,
        };
        db.Experts.Add(expert);
        db.Publish(expert.ToEvent());
        await db.WriteAsync(cancel);
        return Invited(expert.Id, token, links.ToAnswer(request, surveyId, token));
    }

    private static Task<Page<ExpertView>> ListAsync(
        Guid surveyId, [AsParameters] Paging paging, JudgmentsDb db, CancellationToken cancel)
    {
        var answers = db.AnswersInForce;
        return paging.ReadAsync(
            db.Experts
                .Where(e => e.SurveyId == surveyId)
                .OrderBy(e => e.CreatedAt)
                .ThenBy(e => e.Id)
                .Select(e => new ExpertView(
                    e.Id,
                    e.Name,
                    e.Weight,
                    e.GroupName,
                    e.IsExcluded,
                    answers.Count(a => a.ExpertId == e.Id),
                    e.TokenHash != null)),
            cancel);
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> ChangeAsync(
        Guid surveyId, Guid expertId, ExpertChange change, JudgmentsDb db, TimeProvider clock, CancellationToken cancel)
    {
        if (change.Fault() is { } fault)
        {
            return Problems.Invalid(fault);
        }

        return await db.Experts.AnyAsync(expert => expert.Id == expertId && expert.SurveyId == surveyId, cancel)
            ? await db.WriteAsync(ApplyAsync, cancel)
            : NoSuchExpert();

        async Task<NoContent> ApplyAsync()
        {
            var expert = await db.LockExpertAsync(expertId, cancel);
            expert.Weight = change.Weight ?? expert.Weight;
            expert.GroupName = ExpertChange.GroupName(change.Group ?? expert.GroupName);
            expert.IsExcluded = change.IsExcluded ?? expert.IsExcluded;
            (expert.Revision, expert.Version, expert.ChangedAt) =
                (expert.Revision + 1, expert.Version + 1, clock.Now());
            db.Publish(expert.ToEvent());
            return TypedResults.NoContent();
        }
    }

    private static async Task<Results<Created<Invitation>, ProblemHttpResult>> RelinkAsync(
        Guid surveyId, Guid expertId, JudgmentsDb db, Links links, HttpRequest request, CancellationToken cancel)
    {
        var token = Tokens.New();
        return await SetTokenHashAsync(db, surveyId, expertId, Tokens.Hash(token), cancel)
            ? Invited(expertId, token, links.ToAnswer(request, surveyId, token))
            : NoSuchExpert();
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> RevokeAsync(
        Guid surveyId, Guid expertId, JudgmentsDb db, CancellationToken cancel) =>
        await SetTokenHashAsync(db, surveyId, expertId, null, cancel) ? TypedResults.NoContent() : NoSuchExpert();

    private static async Task<bool> SetTokenHashAsync(
        JudgmentsDb db, Guid surveyId, Guid expertId, string? hash, CancellationToken cancel)
    {
        var expert = db.Experts.Where(e => e.Id == expertId && e.SurveyId == surveyId);
        var changed = await db.WriteAsync(
            () => expert.ExecuteUpdateAsync(set => set.SetProperty(e => e.TokenHash, hash), cancel), cancel);
        return changed > 0;
    }

    private static Created<Invitation> Invited(Guid id, string token, string link) =>
        TypedResults.Created((string?)null, new Invitation(id, token, link));

    private static ProblemHttpResult NoSuchExpert() => Problems.NotFound("This survey has no such expert.");
}
