using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Ranking.Storage;

/// <summary>
/// The highest revision yet seen of each survey, expert and judgment. There are no foreign keys, because a judgment can
/// arrive before its expert or its survey.
/// </summary>
internal abstract class RankingDb(DbContextOptions options) : ServiceDb(options)
{
    /// <summary>A batch's number is stored under the name that it was released with.</summary>
    public const string BatchColumn = "stamp";

    public DbSet<SurveyCopy> Surveys => Set<SurveyCopy>();

    public DbSet<BatchCounter> Batches => Set<BatchCounter>();

    public DbSet<ExpertCopy> Experts => Set<ExpertCopy>();

    public DbSet<JudgmentCopy> Judgments => Set<JudgmentCopy>();

    /// <summary>Every event leads to a solve, and every solve of a deleted survey here, so late ones go too.</summary>
    public Task PurgeSurveyAsync(Guid id, long version, CancellationToken cancel) => WriteAsync(
        async () =>
        {
            await Judgments.Where(judgment => judgment.SurveyId == id).ExecuteDeleteAsync(cancel);
            await Experts.Where(expert => expert.SurveyId == id).ExecuteDeleteAsync(cancel);
            return await Surveys.Where(survey => survey.Id == id)
                .ExecuteUpdateAsync(set => set.SetProperty(survey => survey.SolvedVersion, version), cancel);
        },
        cancel);

    public Task PurgeErasedAsync(Guid surveyId, CancellationToken cancel) => WriteAsync(
        () => Judgments.Where(j => j.SurveyId == surveyId && Experts.Any(e => e.Id == j.ExpertId && e.IsErased))
            .ExecuteDeleteAsync(cancel),
        cancel);

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<ExpertCopy>().Property(expert => expert.Batch).HasColumnName(BatchColumn);
        modelBuilder.Entity<ExpertCopy>().HasIndex(expert => new { expert.SurveyId, expert.Batch });
        modelBuilder.Entity<ExpertCopy>().Property(expert => expert.Conflicts).StoredAsJson();
        modelBuilder.Entity<JudgmentCopy>().Property(judgment => judgment.Batch).HasColumnName(BatchColumn);
        modelBuilder.Entity<JudgmentCopy>().HasIndex(judgment => new { judgment.SurveyId, judgment.Batch });
        modelBuilder.Entity<BatchCounter>().ToTable("stamps").HasKey(counter => counter.SurveyId).HasName("pk_stamps");
    }
}

/// <param name="Definition">The SurveyDefined event, as JSON.</param>
/// <param name="SolvedVersion">
/// Of the newest ranking computed, so that a checkpoint is checked without adding up.
/// </param>
internal sealed record SurveyCopy(Guid Id, long Revision, string Definition, long SolvedVersion);

/// <summary>
/// Numbers the batches, or transactions, that have stored a survey's events. Each row bears that of its last change.
/// </summary>
internal sealed record BatchCounter(Guid SurveyId, long Last);

internal sealed record ExpertCopy(
    Guid Id,
    Guid SurveyId,
    long Batch,
    long Revision,
    double Weight,
    string? GroupName,
    bool IsExcluded,
    bool IsErased)
{
    /// <summary>The ids of the items in which they have a conflict of interest.</summary>
    public IReadOnlyList<Guid>? Conflicts { get; init; }
}

/// <param name="Ratio">
/// Null for a rating, or once retracted. The row stays, so that a late copy of the answer cannot bring it back.
/// </param>
internal sealed record JudgmentCopy(
    Guid Id, Guid SurveyId, long Batch, Guid ExpertId, long Revision, Guid? CriterionId, Guid A, Guid B, double? Ratio)
{
    public float? Seconds { get; init; }

    /// <summary>For a rating, whose item is both A and B.</summary>
    public Guid? Level { get; init; }
}

internal sealed class SqliteRankingDb(DbContextOptions<SqliteRankingDb> options) : RankingDb(options);

internal sealed class PostgresRankingDb(DbContextOptions<PostgresRankingDb> options) : RankingDb(options);
