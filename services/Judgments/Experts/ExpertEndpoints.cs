using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Experts;

internal static class ExpertEndpoints
{
    public static void MapExperts(this RouteGroupBuilder survey)
    {
        var experts = survey.MapGroup("/experts").WithTags("Experts");
        experts.MapPost("", InviteAsync).WithSummary("Invite an expert");
        experts.MapGet("", ListAsync).WithSummary("List the experts, and how much each has answered");
        experts.MapPatch("/{expertId:guid}", ChangeAsync).WithSummary("Weight, group or exclude an expert");
        experts.MapDelete("/{expertId:guid}", EraseAsync)
            .WithSummary("Erase an expert's name, address, group, replies, comments and links; if asked, answers too");
        experts.MapPost("/{expertId:guid}/link", RelinkAsync).WithSummary("Replace an expert's links");
        experts.MapDelete("/{expertId:guid}/link", RevokeAsync).WithSummary("Revoke their links; the answers stay");
    }

    private static Task<Created<Invitation>> InviteAsync(
        Guid surveyId, NewExpert invited, JudgmentsDb db, Roster roster, CancellationToken cancel) =>
        db.WriteAsync(
            async () => TypedResults.Created(
                (string?)null, roster.Link((await roster.AddAsync(surveyId, [invited], cancel))[0])),
            cancel);

    private static async Task<Page<ExpertView>> ListAsync(
        Guid surveyId, [AsParameters] Paging paging, JudgmentsDb db, SurveySnapshots surveys, CancellationToken cancel)
    {
        var survey = await surveys.CurrentAsync(db, surveyId, cancel);
        var isNamed = !survey.Survey.IsAnonymous;
        var (experts, answers) = (db.Experts.Where(e => e.SurveyId == surveyId && !e.IsErased), db.AnswersInForce);
        var waiting = db.WaitingLetters;
        var held = await db.MailStates.Select(state => state.Fault).SingleAsync(cancel);
        var page = await paging.ReadAsync(
            (isNamed ? experts.OrderBy(e => e.CreatedAt) : experts.OrderBy(e => e.Name))
                .ThenBy(e => e.Id)
                .Select(e => new ExpertView(
                    e.Id,
                    e.Name,
                    isNamed ? e.Email : null,
                    e.Weight,
                    e.GroupName,
                    e.IsExcluded,
                    answers.Count(answer => answer.ExpertId == e.Id),
                    db.Skips.Count(skip => skip.ExpertId == e.Id),
                    db.ExpertLinks.Any(link => link.ExpertId == e.Id),
                    waiting.Any(letter => letter.ExpertId == e.Id),
                    isNamed ? e.MailedAt : null,
                    held != null && waiting.Any(letter => letter.ExpertId == e.Id) ? held : e.MailFault,
                    e.Conflicts,
                    0,
                    e.Consents,
                    ValuesOf(e.Background))),
            cancel);
        var texts = isNamed ? 0 : await db.ConsentTexts.CountAsync(text => text.SurveyId == surveyId, cancel);
        var aims = await SkippedNamings.ReadAsync(db, experts, survey, cancel);
        return page with { Entries = [.. page.Entries.Select(Complete)] };

        // What an anonymous expert declares could tell who they are.
        ExpertView Complete(ExpertView expert) => expert with
        {
            Suggested = aims.SuggestedFor(expert.Id, survey.RemitOf(expert.Group, expert.Conflicts)),
            Conflicts = [.. (expert.Conflicts ?? []).Where(conflict => isNamed || !conflict.IsOwn)],
            Consents = isNamed ? expert.Consents : Consents.Anonymised(expert.Consents, texts),
            Replies = isNamed ? expert.Replies : null,
        };
    }

    private static IReadOnlyDictionary<Guid, string>? ValuesOf(Replies? replies) => replies?.Values;

    private static Task<NoContent> ChangeAsync(
        [AsParameters] OneExpert target, ExpertChange change, Roster roster) =>
        target.ChangeAsync(expert =>
        {
            roster.Change(expert, change);
            return Task.FromResult(TypedResults.NoContent());
        });

    private static async Task<NoContent> EraseAsync(
        [AsParameters] OneExpert target, Eraser eraser, bool withAnswers = false)
    {
        var erased = await target.ChangeAsync(async expert =>
        {
            await eraser.EraseAsync(expert, withAnswers, target.Cancel);
            return TypedResults.NoContent();
        });
        await target.Db.ScrubAsync(target.Cancel);
        return erased;
    }

    private static Task<Created<Invitation>> RelinkAsync([AsParameters] OneExpert target, Roster roster) =>
        target.ChangeAsync(async expert =>
        {
            // With a link, the organiser could answer and read as somebody whom they are not to know.
            Refuse.AsConflictUnless(
                !await target.Db.Surveys.AnyAsync(s => s.Id == expert.SurveyId && s.IsAnonymous, target.Cancel),
                "In an anonymous survey a link cannot be replaced. Revoke it, and invite the person again.");
            await roster.RevokeAsync(expert.Id, target.Cancel);
            return TypedResults.Created((string?)null, roster.Link(expert));
        });

    private static Task<NoContent> RevokeAsync([AsParameters] OneExpert target, Roster roster) =>
        target.ChangeAsync(async expert =>
        {
            await roster.RevokeAsync(expert.Id, target.Cancel);
            return TypedResults.NoContent();
        });
}
