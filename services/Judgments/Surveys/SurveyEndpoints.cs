using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Steelyard.Contracts;
using Steelyard.Formats.Surveys;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Surveys;

internal sealed record SurveyView(
    Guid Id,
    string Title,
    IReadOnlyList<SurveyItem> Items,
    IReadOnlyList<SurveyCriterion> Criteria,
    SurveyOptions Options,
    bool HasResultsLink)
{
    public static SurveyView Of(Survey survey) =>
        new(
            survey.Id,
            survey.Title,
            survey.ItemsInOrder(),
            survey.Criteria,
            survey.Options,
            survey.ResultsLinkHash is not null);
}

internal sealed record SurveySummary(Guid Id, string Title, int Items, int Experts, DateTime CreatedAt);

/// <summary>Shown once: only the token's hash is kept.</summary>
internal sealed record ResultsLink(string Token, string Link);

internal static class SurveyEndpoints
{
    private const string Tag = "Surveys";

    public static void MapSurveys(this RouteGroupBuilder surveys)
    {
        surveys.MapPost("", CreateAsync).WithTags(Tag).WithSummary("Create a survey, open for answers");
        surveys.MapGet("", ListAsync).WithTags(Tag).WithSummary("List your surveys, newest first");
    }

    public static void MapSurvey(this RouteGroupBuilder group)
    {
        var survey = group.MapGroup("").WithTags(Tag);
        survey.MapGet("", GetAsync).WithSummary("Get a survey and its items");
        survey.MapPut("/options", SetOptionsAsync).WithSummary("Replace the options; any left out take their defaults");
        survey.MapPost("/results-link", ShareAsync).WithSummary("Make a read-only results link, replacing any other");
        survey.MapDelete("/results-link", UnshareAsync).WithSummary("Revoke the results link");
    }

    private static async Task<Created<SurveyView>> CreateAsync(
        NewSurvey request,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        Settings settings,
        TimeProvider clock,
        CancellationToken cancel)
    {
        var survey = SurveyBuilder.Build(request, caller.OrganiserId(), clock.Now(), settings.MostItems);
        db.Surveys.Add(survey);
        db.Publish(survey.ToEvent());
        await db.WriteAsync(cancel);
        return TypedResults.Created($"/api/v1/surveys/{survey.Id}", SurveyView.Of(survey));
    }

    private static Task<Page<SurveySummary>> ListAsync(
        [AsParameters] Paging paging, ClaimsPrincipal caller, JudgmentsDb db, CancellationToken cancel) =>
        paging.ReadAsync(
            db.Surveys.VisibleTo(caller)
                .OrderByDescending(s => s.CreatedAt)
                .ThenBy(s => s.Id)
                .Select(s => new SurveySummary(
                    s.Id, s.Title, s.Items.Count, db.Experts.Count(expert => expert.SurveyId == s.Id), s.CreatedAt)),
            cancel);

    private static async Task<SurveyView> GetAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel) =>
        SurveyView.Of(await db.SurveyAsync(surveyId, cancel));

    private static async Task<SurveyView> SetOptionsAsync(
        Guid surveyId, SurveyOptions options, JudgmentsDb db, CancellationToken cancel)
    {
        return SurveyView.Of(await ChangeAsync(db, surveyId, Apply, cancel));

        void Apply(Survey survey) => survey.Options = options.FaultFor(survey.ToShape().Hierarchy) is { } fault
            ? throw new BadHttpRequestException(fault)
            : options;
    }

    private static async Task<Created<ResultsLink>> ShareAsync(
        Guid surveyId, JudgmentsDb db, Links links, HttpRequest request, CancellationToken cancel)
    {
        var token = Tokens.New();
        await ChangeAsync(db, surveyId, survey => survey.ResultsLinkHash = Tokens.Hash(token), cancel);
        return TypedResults.Created((string?)null, new ResultsLink(token, links.ToWatch(request, surveyId, token)));
    }

    private static async Task<NoContent> UnshareAsync(Guid surveyId, JudgmentsDb db, CancellationToken cancel)
    {
        await ChangeAsync(db, surveyId, survey => survey.ResultsLinkHash = null, cancel);
        return TypedResults.NoContent();
    }

    private static Task<Survey> ChangeAsync(JudgmentsDb db, Guid id, Action<Survey> change, CancellationToken cancel) =>
        db.WriteAsync(
            async () =>
            {
                await db.LockSurveyAsync(id, cancel);
                var survey = await db.SurveyAsync(id, cancel);
                change(survey);
                survey.Revision++;
                db.Publish(survey.ToEvent());
                return survey;
            },
            cancel);
}
