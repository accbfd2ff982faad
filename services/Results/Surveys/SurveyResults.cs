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
internal sealed record SurveyResults(Guid Id, Stamp Stamp, string Title, SurveyAccess? Access, CurrentRanking? Ranking)
{
    /// <summary>Made once, however many streams it is sent to.</summary>
    public Lazy<string> RankingJson { get; } = new(() => StoredJson.Write(Ranking!));

    public static async Task<SurveyResults?> ReadAsync(ResultsDb db, Guid surveyId, CancellationToken cancel)
    {
        if (await db.Surveys.AsNoTracking().SingleOrDefaultAsync(s => s.Id == surveyId, cancel) is not { } survey)
        {
            return null;
        }

        var stored = await db.Rankings.AsNoTracking().SingleOrDefaultAsync(r => r.SurveyId == surveyId, cancel);
        return new SurveyResults(
            surveyId,
            new Stamp(survey.Revision, stored?.Edition ?? 0),
            survey.Title,
            survey.IsDeleted ? null : StoredJson.Read<SurveyAccess>(survey.Access),
            stored is null
                ? null
                : new CurrentRanking(survey.Title, StoredJson.Read<RankingComputed>(stored.Computed)));
    }

    /// <returns>Null if there is no such survey, or the caller may not see it.</returns>
    public static async Task<SurveyResults?> VisibleAsync(
        ResultsDb db, Guid surveyId, ClaimsPrincipal caller, CancellationToken cancel) =>
        await ReadAsync(db, surveyId, cancel) is { } results && results.IsVisibleTo(caller) ? results : null;

    public SurveyResults With(RankingComputed computed) =>
        new(Id, Stamp with { Edition = Stamp.EditionOf(computed) }, Title, Access, new CurrentRanking(Title, computed));

    public bool IsVisibleTo(ClaimsPrincipal caller) => Access?.Admits(caller, Id) is true;
}
