using Steelyard.Results.Analysis;
using Steelyard.Results.CatchUp;
using Steelyard.Results.Exports;
using Steelyard.Results.History;
using Steelyard.Results.Rankings;
using Steelyard.Results.Storage;
using Steelyard.Results.Streaming;
using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results;

/// <summary>Each survey's current ranking, its history and its live stream.</summary>
public static class ResultsService
{
    public static void AddResults(this WebApplicationBuilder builder)
    {
        builder.AddDatabase<ResultsDb, SqliteResultsDb, PostgresResultsDb>("results");
        builder.AddInbox<ResultsDb>("results").AtOnce(64)
            .With<SurveyKeeper>().With<SessionKeeper>().With<RankingKeeper>().With<AnalysisKeeper>()
            .With<CheckpointAuditor>();
        builder.AddOutbox<ResultsDb>();
        builder.Services.AddViewers();
        builder.Services.AddScoped<HistoryReader>();
        builder.Services.AddHostedService<OldHistorySplitter>();
        builder.Services.AddSingleton<RankingWriter>();
        builder.Services.AddSingleton<LiveRankings>();
        builder.Services.AddHostedService(services => services.GetRequiredService<LiveRankings>());
    }

    public static void MapResults(this WebApplication app)
    {
        var ranking = app.MapGroup("/api/v1/surveys/{surveyId:guid}/ranking").WithTags("Results")
            .OnDatabaseOf("results");
        ranking.MapGroup("").RequireScheme(Viewers.Organiser, Viewers.Guest).MapRankings();
        ranking.MapGroup("").RequireScheme(Viewers.Organiser, Viewers.Guest).MapExports();

        // These show single experts' answers, which a results link does not.
        ranking.MapGroup("").RequireScheme(Viewers.Organiser).MapAnalysis();
    }
}
