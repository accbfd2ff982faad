using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Rankings;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Surveys;

/// <summary>All that Results knows of a survey at one moment.</summary>
/// <param name="Access">Null once the survey is deleted.</param>
/// <param name="Ranking">Null until the worker's first report arrives.</param>
internal sealed record SurveyResults(
    Guid Id, Progress Progress, string Title, SurveyAccess? Access, CurrentRanking? Ranking)
{
    /// <summary>Made once, however many streams it is sent to.</summary>
    public Lazy<string> RankingJson { get; } = new(() => StoredJson.Write(Ranking!));

    public static async Task<SurveyResults?> ReadAsync(ResultsDb db, Guid surveyId, CancellationToken cancel) =>
        await WithoutRankingAsync(db, surveyId, cancel) is { } survey
            ? await survey.WithRankingAsync(db, cancel)
            : null;

    /// <returns>Null if there is no such survey, or the caller may not see it.</returns>
    public static async Task<SurveyResults?> VisibleAsync(
        ResultsDb db, Guid surveyId, ClaimsPrincipal caller, CancellationToken cancel) =>
        await WithoutRankingAsync(db, surveyId, cancel) is { } survey && survey.IsVisibleTo(caller)
            ? await survey.WithRankingAsync(db, cancel)
            : null;

    /// <summary>For a route that does not need the ranking, which can be megabytes.</summary>
    public static async Task<bool> IsVisibleAsync(
        ResultsDb db, Guid surveyId, ClaimsPrincipal caller, CancellationToken cancel) =>
        await WithoutRankingAsync(db, surveyId, cancel) is { } survey && survey.IsVisibleTo(caller);

    public SurveyResults With(RankingComputed computed) =>
        new(Id, new(Progress.Revision, Progress.EditionOf(computed)), Title, Access, new(Title, computed));

    public bool IsVisibleTo(ClaimsPrincipal caller) => Access?.Admits(caller, Id) is true;

    private static async Task<SurveyResults?> WithoutRankingAsync(ResultsDb db, Guid id, CancellationToken cancel)
    {
        if (await db.Surveys.AsNoTracking().SingleOrDefaultAsync(s => s.Id == id, cancel) is not { } survey)
        {
            return null;
        }

        var access = survey.IsDeleted ? null : StoredJson.Read<SurveyAccess>(survey.Access);
        return new SurveyResults(id, new Progress(survey.Revision, Edition: 0), survey.Title, access, Ranking: null);
    }

    private async Task<SurveyResults> WithRankingAsync(ResultsDb db, CancellationToken cancel) =>
        await db.Rankings.Where(r => r.SurveyId == Id).Select(r => r.Computed).SingleOrDefaultAsync(cancel) is { } json
            ? With(StoredJson.Read<RankingComputed>(json))
            : this;
}
