using Steelyard.Ranking.CatchUp;
using Steelyard.Ranking.Copying;
using Steelyard.Ranking.Solving;
using Steelyard.Ranking.Storage;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking;

/// <summary>The worker: rebuilds each survey's matrix from events, solves it and publishes. It has no routes.</summary>
public static class RankingService
{
    public static void AddRanking(this WebApplicationBuilder builder)
    {
        builder.AddDatabase<RankingDb, SqliteRankingDb, PostgresRankingDb>("ranking");
        builder.AddInbox("ranking").With<Copier>().With<CheckpointAuditor>();
        builder.Services.AddSingleton<SolveQueue>();
        builder.Services.AddScoped<SurveySolver>();
        builder.Services.AddHostedService<SolveWorkers>();
    }
}
