using System.Security.Claims;
using System.Text.Json;
using Steelyard.Formats.Exports;
using Steelyard.Results.History;
using Steelyard.Results.Storage;
using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Results.Exports;

/// <summary>The ranking as files. None of them tells of any one expert.</summary>
internal static class ExportEndpoints
{
    public static void MapExports(this RouteGroupBuilder ranking) => ranking.MapGet("/exports/{file}", GetAsync)
        .WithSummary($"Download {string.Join(", ", Downloads.OfTheRanking)}")
        .Produces<Stream>(200, "application/octet-stream");

    private static async Task<IResult> GetAsync(
        Guid surveyId, string file, ClaimsPrincipal caller, ResultsDb db, HistoryReader history,
        CancellationToken cancel)
    {
        if (await SurveyResults.VisibleAsync(db, surveyId, caller, cancel) is not { } results)
        {
            return Problems.NoSuchSurvey();
        }

        if (!Downloads.OfTheRanking.Contains(file) || results.Ranking is not { } ranking)
        {
            return Problems.NotFound(Downloads.OfTheRanking.Contains(file)
                ? "The survey's first ranking is on its way. Try again in a moment."
                : Downloads.Unknown(file, Downloads.OfTheRanking));
        }

        var (type, name, kind) = (Downloads.TypeOf(file), Downloads.NameOf(ranking.Title, file), file.Split('.')[1]);
        switch (file.Split('.')[0], kind)
        {
            case ("ranking", "csv"):
                return TypedResults.Stream(to => RankingTables.Items(ranking).WriteCsvAsync(to, cancel), type, name);
            case ("ranking", _):
                // An expert's id tells when they were invited.
                var bare = ranking with { LeftOut = [.. ranking.LeftOut.Select((_, i) => $"Expert {i + 1}")] };
                return TypedResults.File(JsonSerializer.SerializeToUtf8Bytes(bare, ExportTable.Readable), type, name);
            case ("chart", _):
                return TypedResults.File(Charts.Ranking(ranking.Title, ranking).ToFile(kind), type, name);
            default:
                var points = await history.ReadAsync(surveyId, Charts.MostLines, cancel);
                var chart = Charts.Convergence(ranking.Title, points.Select(point => (point.Answers, point.Items)));
                return TypedResults.File(chart.ToFile(kind), type, name);
        }
    }
}
