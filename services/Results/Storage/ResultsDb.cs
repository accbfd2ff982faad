using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Rankings;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.Results.Storage;

/// <summary>No foreign key leads to a survey, because a ranking can arrive before its survey.</summary>
internal abstract class ResultsDb(DbContextOptions options, OutboxSignal relay, TimeProvider clock)
    : DbWithOutbox(options, relay, clock)
{
    public DbSet<StoredSurvey> Surveys => Set<StoredSurvey>();

    public DbSet<StoredRanking> Rankings => Set<StoredRanking>();

    public DbSet<StoredPoint> History => Set<StoredPoint>();

    public DbSet<StoredPart> HistoryParts => Set<StoredPart>();

    public DbSet<StoredAnalysis> Analyses => Set<StoredAnalysis>();

    public DbSet<EndedSession> EndedSessions => Set<EndedSession>();

    /// <summary>
    /// How far each of these surveys has got, for those that are known. Edition 0 means no ranking yet.
    /// </summary>
    public Task<Dictionary<Guid, Progress>> ProgressOfAsync(Guid[] ids, CancellationToken cancel) =>
        Surveys
            .Where(survey => ids.Contains(survey.Id))
            .Select(survey => new
            {
                survey.Id,
                survey.Revision,
                Edition = Rankings.Where(r => r.SurveyId == survey.Id).Select(r => r.Edition).FirstOrDefault(),
            })
            .ToDictionaryAsync(row => row.Id, row => new Progress(row.Revision, row.Edition), cancel);

    /// <summary>Removes what is held for those of these surveys that are deleted.</summary>
    /// <returns>Their ids.</returns>
    public async Task<Guid[]> PurgeDeletedAsync(Guid[] ids, CancellationToken cancel)
    {
        var deleted = await Surveys.Where(s => s.IsDeleted && ids.Contains(s.Id)).Select(s => s.Id)
            .ToArrayAsync(cancel);
        var rankings = Rankings.Where(ranking => deleted.Contains(ranking.SurveyId));
        var analyses = Analyses.Where(analysis => deleted.Contains(analysis.SurveyId));
        if (deleted.Length > 0 && (await rankings.AnyAsync(cancel) || await analyses.AnyAsync(cancel)))
        {
            await WriteAsync(
                async () => await rankings.ExecuteDeleteAsync(cancel)
                    + await analyses.ExecuteDeleteAsync(cancel)
                    + await History.Where(point => deleted.Contains(point.SurveyId)).ExecuteDeleteAsync(cancel),
                cancel);
        }

        return deleted;
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<StoredSurvey>().HasIndex(survey => survey.ResultsLinkHash);
        modelBuilder.Entity<StoredRanking>().HasKey(ranking => ranking.SurveyId);
        modelBuilder.Entity<StoredAnalysis>().HasKey(analysis => analysis.SurveyId);
        modelBuilder.Entity<StoredPoint>().HasKey(point => new { point.SurveyId, point.Version });
        modelBuilder.Entity<StoredPoint>().HasIndex(point => point.SurveyId).HasFilter("parts IS NULL");
        modelBuilder.Entity<StoredPart>().HasKey(part => new { part.SurveyId, part.Version, part.Number });

        // Parts go when their point does, whoever deletes it.
        modelBuilder.Entity<StoredPart>().HasOne<StoredPoint>().WithMany()
            .HasForeignKey(part => new { part.SurveyId, part.Version });
    }
}

/// <summary>A survey's revision and its ranking's edition.</summary>
internal readonly record struct Progress(long Revision, long Edition)
{
    /// <summary>Puts rankings in order: by version, and a preliminary one before the complete one.</summary>
    public static long EditionOf(long version, bool isPreliminary) => 2 * version + (isPreliminary ? 0 : 1);

    public static long EditionOf(RankingComputed computed) =>
        EditionOf(computed.Version, computed.Ranking.IsPreliminary);

    public bool IsBehind(Progress other) => Revision < other.Revision || Edition < other.Edition;
}

/// <param name="Access">A SurveyAccess, as JSON.</param>
internal sealed record StoredSurvey(
    Guid Id, long Revision, string Title, string Access, string? ResultsLinkHash, bool IsDeleted);

/// <param name="Computed">The RankingComputed event, as JSON.</param>
internal sealed record StoredRanking(Guid SurveyId, long Edition, string Computed, Milestone Milestone);

/// <param name="Document">An AnalysisDocument, as JSON.</param>
/// <param name="Matrices">A list of PackedMatrices, as JSON.</param>
/// <param name="Brief">The document with fewer experts; null where that would be the same.</param>
internal sealed record StoredAnalysis(Guid SurveyId, long Version, string Document, string Matrices, string? Brief);

/// <param name="Point">A HistoryPoint, as JSON.</param>
/// <param name="Parts">How many parts hold its items instead. Null in a row that 0.1.0 wrote.</param>
internal sealed record StoredPoint(Guid SurveyId, long Version, string Point, int? Parts);

/// <param name="Items">Some of a point's items, each with its place in the ranking, as JSON.</param>
internal sealed record StoredPart(Guid SurveyId, long Version, int Number, string Items);

internal sealed class SqliteResultsDb(
    DbContextOptions<SqliteResultsDb> options, OutboxSignal relay, TimeProvider clock)
    : ResultsDb(options, relay, clock);

internal sealed class PostgresResultsDb(
    DbContextOptions<PostgresResultsDb> options, OutboxSignal relay, TimeProvider clock)
    : ResultsDb(options, relay, clock);
