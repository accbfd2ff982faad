using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Steelyard.Results.History;
using Steelyard.Results.Storage;
using Steelyard.Results.Streaming;
using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Results.Rankings;

internal static class RankingEndpoints
{
    public static void MapRankings(this RouteGroupBuilder ranking)
    {
        ranking.MapGet("", GetAsync).WithSummary("Get the ranking; 404 for a moment after the survey is created");
        ranking.MapGet("/history", HistoryAsync)
            .WithSummary("Get earlier rankings, oldest first; with top, of only so many of today's leaders");
        ranking.MapGet("/stream", StreamAsync)
            .WithSummary("Follow the ranking as server-sent events, the current one first")
            .Produces<CurrentRanking>(contentType: RankingStream.ContentType);
    }

    private static async Task<Results<Ok<CurrentRanking>, ProblemHttpResult>> GetAsync(
        Guid surveyId, ClaimsPrincipal caller, ResultsDb db, CancellationToken cancel) =>
        await SurveyResults.VisibleAsync(db, surveyId, caller, cancel) switch
        {
            null => Problems.NoSuchSurvey(),
            { Ranking: { } ranking } => TypedResults.Ok(ranking),
            _ => Problems.NotFound("The survey's first ranking is on its way. Try again in a moment."),
        };

    private static async Task<Results<Ok<IReadOnlyList<HistoryPoint>>, ProblemHttpResult>> HistoryAsync(
        Guid surveyId, int? top, ClaimsPrincipal caller, ResultsDb db, HistoryReader history, CancellationToken cancel)
    {
        if (!await SurveyResults.IsVisibleAsync(db, surveyId, caller, cancel))
        {
            return Problems.NoSuchSurvey();
        }

        return top < 1
            ? Problems.Invalid("The top must be at least 1.")
            : TypedResults.Ok(await history.ReadAsync(surveyId, top ?? int.MaxValue, cancel));
    }

    private static async Task<IResult> StreamAsync(
        Guid surveyId, ClaimsPrincipal caller, ResultsDb db, LiveRankings live, CancellationToken cancel)
    {
        // A client may open the stream straight after creating the survey, before its event has come here.
        for (var tries = 0; tries < 20; tries++)
        {
            if (await SurveyResults.VisibleAsync(db, surveyId, caller, cancel) is { } current)
            {
                return new RankingStream(live, surveyId, current);
            }

            await Task.Delay(TimeSpan.FromMilliseconds(100), cancel);
        }

        return Problems.NoSuchSurvey();
    }
}
