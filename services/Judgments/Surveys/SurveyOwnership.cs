using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Surveys;

/// <summary>An organiser sees only their own surveys. The operator sees all.</summary>
internal static class SurveyOwnership
{
    public static IQueryable<Survey> VisibleTo(this IQueryable<Survey> surveys, ClaimsPrincipal caller)
    {
        var organiser = caller.OrganiserId();
        return caller.IsOperator() ? surveys : surveys.Where(s => s.OwnerId != null && s.OwnerId == organiser);
    }

    /// <summary>Guards every route under one survey.</summary>
    public static async ValueTask<object?> RequireAsync(
        EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        var http = call.HttpContext;
        var id = http.SurveyIdInRoute();
        var surveys = http.RequestServices.GetRequiredService<JudgmentsDb>().Surveys;
        return await surveys.VisibleTo(http.User).AnyAsync(survey => survey.Id == id, http.RequestAborted)
            ? await next(call)
            : Problems.NoSuchSurvey();
    }

    public static Guid SurveyIdInRoute(this HttpContext http) => Guid.Parse((string)http.GetRouteValue("surveyId")!);
}
