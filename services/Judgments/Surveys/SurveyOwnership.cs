using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Surveys;

/// <summary>An organiser sees only the surveys that they own or share. The operator sees all.</summary>
internal static class SurveyOwnership
{
    public static IQueryable<Survey> SurveysVisibleTo(this JudgmentsDb db, ClaimsPrincipal caller)
    {
        var organiser = AccountAuthentication.IdOf(caller);
        return caller.IsOperator()
            ? db.Surveys.Where(survey => survey.State != SurveyState.Deleted)
            : db.Surveys.Where(s => db.Memberships.Any(m => m.SurveyId == s.Id && m.OrganiserId == organiser));
    }

    /// <summary>Guards every route under one survey. Unlike a filter, it does so before the body is read.</summary>
    public static void RequireMembership(this IEndpointConventionBuilder routes) => routes.Finally(route =>
    {
        var handle = route.RequestDelegate!;
        route.RequestDelegate = async http =>
        {
            var id = http.SurveyIdInRoute();
            var visible = http.RequestServices.GetRequiredService<JudgmentsDb>().SurveysVisibleTo(http.User);
            await (await visible.AnyAsync(survey => survey.Id == id, http.RequestAborted)
                ? handle(http)
                : Problems.NoSuchSurvey().ExecuteAsync(http));
        };
    });

    public static void RequireOwner(this Survey survey, ClaimsPrincipal caller, string toDo) => Refuse.Unless(
        caller.IsOperator() || survey.OwnerId == AccountAuthentication.IdOf(caller),
        $"Only the survey's owner can {toDo}.",
        StatusCodes.Status403Forbidden);

    public static Guid SurveyIdInRoute(this HttpContext http) => Guid.Parse((string)http.GetRouteValue("surveyId")!);
}
