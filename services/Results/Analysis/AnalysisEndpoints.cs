using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Reports;
using Steelyard.Results.Storage;
using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Analysis;

/// <param name="Version">Of the ranking that was analysed, which may be a little behind the current one.</param>
internal sealed record CurrentAnalysis(long Version, AnalysisDocument Analysis);

internal sealed record CurrentMatrix(long Version, MatrixDocument Matrix);

internal static class AnalysisEndpoints
{
    public static void MapAnalysis(this RouteGroupBuilder ranking)
    {
        ranking.MapGet("/analysis", GetAsync)
            .WithSummary("Compare methods, groups and experts; with brief, only the 1,000 most notable experts");
        ranking.MapGet("/matrix", MatrixAsync)
            .WithSummary("Get a completed matrix; by default the goal's, by the ranking's method");
    }

    private static async Task<Results<Ok<CurrentAnalysis>, ProblemHttpResult>> GetAsync(
        Guid surveyId, ClaimsPrincipal caller, ResultsDb db, CancellationToken cancel, bool brief = false)
    {
        if (!await SurveyResults.IsVisibleAsync(db, surveyId, caller, cancel))
        {
            return Problems.NoSuchSurvey();
        }

        var stored = db.Analyses.Where(a => a.SurveyId == surveyId)
            .Select(a => new { a.Version, Document = brief ? a.Brief ?? a.Document : a.Document });
        return await stored.SingleOrDefaultAsync(cancel) is { } found
            ? TypedResults.Ok(new CurrentAnalysis(found.Version, StoredJson.Read<AnalysisDocument>(found.Document)))
            : NotYet();
    }

    private static async Task<Results<Ok<CurrentMatrix>, ProblemHttpResult>> MatrixAsync(
        Guid surveyId,
        string? criterion,
        string? method,
        ClaimsPrincipal caller,
        ResultsDb db,
        CancellationToken cancel)
    {
        if (await SurveyResults.VisibleAsync(db, surveyId, caller, cancel) is not { } results)
        {
            return Problems.NoSuchSurvey();
        }

        var stored = db.Analyses.Where(a => a.SurveyId == surveyId).Select(a => new { a.Version, a.Matrices });
        if (results.Ranking is not { } ranking || await stored.SingleOrDefaultAsync(cancel) is not { } found)
        {
            return NotYet();
        }

        var wanted = Names.Key(criterion ?? (ranking.Criteria is [var goal, ..] ? goal.Name : ""));
        if (FindMatrices(found.Matrices, wanted) is not { } packed)
        {
            return Problems.NotFound(
                "A matrix needs a criterion that experts are asked about, whose answers are connected, "
                + $"within {Matrices.Limit}.");
        }

        return packed.Unpack(method ?? ranking.Method) is { } matrix
            ? TypedResults.Ok(new CurrentMatrix(found.Version, matrix))
            : Problems.NotFound(
                $"These methods have a matrix: {string.Join(", ", packed.Fillings.Select(f => f.Method))}.");
    }

    /// <summary>Each criterion can have 100,000 entries, so only the one that is asked for becomes objects.</summary>
    private static PackedMatrices? FindMatrices(string stored, string criterionKey)
    {
        using var all = JsonDocument.Parse(stored);
        return all.RootElement.EnumerateArray()
            .Where(each => Names.Key(each.GetProperty("criterion").GetString() ?? "") == criterionKey)
            .Select(each => each.Deserialize<PackedMatrices>(JsonSerializerOptions.Web))
            .FirstOrDefault();
    }

    private static ProblemHttpResult NotYet() =>
        Problems.NotFound("The survey's first analysis is on its way. Try again in a moment.");
}
