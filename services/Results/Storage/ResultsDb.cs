using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Storage;

/// <summary>There are no foreign keys, because a ranking can arrive before its survey.</summary>
internal abstract class ResultsDb(DbContextOptions options) : ServiceDb(options)
{
    public DbSet<StoredSurvey> Surveys => Set<StoredSurvey>();

    public DbSet<StoredRanking> Rankings => Set<StoredRanking>();

    public DbSet<StoredPoint> History => Set<StoredPoint>();

    /// <summary>
    /// How far each of these surveys has got, for those that are known. Version 0 means no ranking yet.
    /// </summary>
    public Task<Dictionary<Guid, Stamp>> StampsAsync(Guid[] ids, CancellationToken cancel) =>
        Surveys
            .Where(survey => ids.Contains(survey.Id))
            .Select(survey => new
            {
                survey.Id,
                survey.Revision,
                Version = Rankings.Where(r => r.SurveyId == survey.Id).Select(r => r.Version).FirstOrDefault(),
            })
            .ToDictionaryAsync(row => row.Id, row => new Stamp(row.Revision, row.Version), cancel);

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<StoredSurvey>().HasIndex(survey => survey.ResultsLinkHash);
        modelBuilder.Entity<StoredRanking>().HasKey(ranking => ranking.SurveyId);
        modelBuilder.Entity<StoredPoint>().HasKey(point => new { point.SurveyId, point.Version });
    }
}

/// <summary>A survey's revision and its ranking's version.</summary>
internal readonly record struct Stamp(long Revision, long Version)
{
    public bool IsBehind(Stamp other) => Revision < other.Revision || Version < other.Version;
}

/// <param name="Organisers">Their ids, as JSON.</param>
internal sealed record StoredSurvey(Guid Id, long Revision, string Title, string Organisers, string? ResultsLinkHash);

/// <param name="Computed">The RankingComputed event, as JSON.</param>
internal sealed record StoredRanking(Guid SurveyId, long Version, string Computed);

/// <param name="Point">A HistoryPoint, as JSON.</param>
internal sealed record StoredPoint(Guid SurveyId, long Version, string Point);

internal sealed class SqliteResultsDb(DbContextOptions<SqliteResultsDb> options) : ResultsDb(options);

internal sealed class PostgresResultsDb(DbContextOptions<PostgresResultsDb> options) : ResultsDb(options);
