using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Storage;

internal abstract class JudgmentsDb(DbContextOptions options, OutboxSignal relay, TimeProvider clock)
    : DbWithOutbox(options, relay, clock)
{
    public DbSet<Organiser> Organisers => Set<Organiser>();

    public DbSet<SetupToken> SetupTokens => Set<SetupToken>();

    public DbSet<Survey> Surveys => Set<Survey>();

    public DbSet<Item> Items => Set<Item>();

    public DbSet<Expert> Experts => Set<Expert>();

    public DbSet<LogEntry> AnswerLog => Set<LogEntry>();

    public DbSet<Suggestions> Suggestions => Set<Suggestions>();

    /// <summary>The answers that no later entry has revised or retracted.</summary>
    public IQueryable<LogEntry> AnswersInForce => AnswerLog.Where(entry =>
        entry.Ratio != null
        && !AnswerLog.Any(later => later.JudgmentId == entry.JudgmentId && later.Revision > entry.Revision));

    /// <summary>Loads a survey that is known to exist, with its items.</summary>
    public Task<Survey> SurveyAsync(Guid id, CancellationToken cancel) =>
        Surveys.Include(survey => survey.Items).SingleAsync(survey => survey.Id == id, cancel);

    /// <summary>Makes other transactions that lock the survey wait until this one ends.</summary>
    public Task LockSurveyAsync(Guid id, CancellationToken cancel) =>
        Surveys.Where(survey => survey.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(survey => survey.Revision, survey => survey.Revision), cancel);

    /// <summary>Loads an expert, and makes other transactions that do so wait until this one ends.</summary>
    public async Task<Expert> LockExpertAsync(Guid id, CancellationToken cancel)
    {
        var row = Experts.Where(expert => expert.Id == id);
        await row.ExecuteUpdateAsync(
            set => set.SetProperty(expert => expert.Version, expert => expert.Version), cancel);
        return await row.SingleAsync(cancel);
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Organiser>(organiser =>
        {
            organiser.HasIndex(o => o.NormalizedUserName).IsUnique();
            organiser.Property(o => o.ConcurrencyStamp).IsConcurrencyToken();
        });
        modelBuilder.Entity<SetupToken>().HasKey(token => token.Hash);
        modelBuilder.Entity<Survey>(survey =>
        {
            survey.HasOne<Organiser>().WithMany().HasForeignKey(s => s.OwnerId);
            survey.Property(s => s.Criteria).StoredAsJson();
            survey.Property(s => s.Options).StoredAsJson();
        });
        modelBuilder.Entity<Suggestions>(suggestions =>
        {
            suggestions.HasKey(s => s.SurveyId);
            suggestions.Property(s => s.Questions).StoredAsJson();
        });
        modelBuilder.Entity<Item>().HasIndex(item => new { item.SurveyId, item.Position }).IsUnique();
        modelBuilder.Entity<Expert>(expert =>
        {
            expert.HasOne<Survey>().WithMany().HasForeignKey(e => e.SurveyId);
            expert.HasIndex(e => e.TokenHash).IsUnique();
        });

        // No foreign key leads from the log to the survey: checking one would lock a row that all its experts share.
        modelBuilder.Entity<LogEntry>(entry =>
        {
            entry.HasOne<Expert>().WithMany().HasForeignKey(e => e.ExpertId).OnDelete(DeleteBehavior.Restrict);
            entry.HasIndex(e => new { e.JudgmentId, e.Revision }).IsUnique();
            entry.HasIndex(e => new { e.ExpertId, e.IdempotencyKey }).IsUnique();
            entry.HasIndex(e => e.SurveyId);
        });
    }
}

internal sealed class SqliteJudgmentsDb(
    DbContextOptions<SqliteJudgmentsDb> options, OutboxSignal relay, TimeProvider clock)
    : JudgmentsDb(options, relay, clock);

internal sealed class PostgresJudgmentsDb(
    DbContextOptions<PostgresJudgmentsDb> options, OutboxSignal relay, TimeProvider clock)
    : JudgmentsDb(options, relay, clock);
