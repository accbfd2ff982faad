using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Imports;
using Steelyard.Judgments.Integration;
using Steelyard.Judgments.Mail;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Questions;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Storage;

internal abstract class JudgmentsDb(DbContextOptions options, OutboxSignal relay, TimeProvider clock)
    : DbWithOutbox(options, relay, clock)
{
    public DbSet<Organiser> Organisers => Set<Organiser>();

    public DbSet<AccountToken> AccountTokens => Set<AccountToken>();

    public DbSet<ApiKey> ApiKeys => Set<ApiKey>();

    public DbSet<EndedSession> EndedSessions => Set<EndedSession>();

    public DbSet<Survey> Surveys => Set<Survey>();

    public DbSet<RecordedChange> Changes => Set<RecordedChange>();

    public DbSet<Membership> Memberships => Set<Membership>();

    public DbSet<Item> Items => Set<Item>();

    public DbSet<Picture> Pictures => Set<Picture>();

    public DbSet<Expert> Experts => Set<Expert>();

    public DbSet<ConsentText> ConsentTexts => Set<ConsentText>();

    public DbSet<ExpertLink> ExpertLinks => Set<ExpertLink>();

    public DbSet<Letter> Letters => Set<Letter>();

    public DbSet<MailState> MailStates => Set<MailState>();

    /// <summary>A query filter leaves out the entries that an unfinished import has staged.</summary>
    public DbSet<LogEntry> AnswerLog => Set<LogEntry>();

    /// <summary>One for each unfinished import. See <see cref="Staging"/>.</summary>
    public DbSet<LogSpan> StagedSpans => Set<LogSpan>();

    public DbSet<Skip> Skips => Set<Skip>();

    public DbSet<DealtPair> DealtPairs => Set<DealtPair>();

    public DbSet<UsedKey> UsedKeys => Set<UsedKey>();

    public DbSet<ImportReceipt> ImportReceipts => Set<ImportReceipt>();

    public DbSet<Suggestions> Suggestions => Set<Suggestions>();

    public DbSet<Receipt> Receipts => Set<Receipt>();

    /// <summary>The answers that no later entry has revised or retracted.</summary>
    public IQueryable<LogEntry> AnswersInForce => AnswerLog.Where(entry =>
        (entry.Ratio != null || entry.Level != null)
        && !AnswerLog.Any(later => later.JudgmentId == entry.JudgmentId && later.Revision > entry.Revision));

    /// <summary>The letters that go as soon as they can.</summary>
    public IQueryable<Letter> WaitingLetters =>
        Letters.Where(letter => letter.Kind != LetterKind.LaterReminder && letter.Kind != LetterKind.GivenUp);

    private Expression<Func<LogEntry, bool>> IsNotStaged =>
        entry => !StagedSpans.Any(span => span.First <= entry.Id && entry.Id <= span.Last);

    /// <summary>For a query that has ignored the log's filter.</summary>
    public IQueryable<LogEntry> WithoutStaged(IQueryable<LogEntry> entries) =>
        Database.IsSqlite() ? entries.Where(IsNotStaged) : entries;

    /// <summary>The ids of those who have answered or skipped fewer questions than are suggested to them.</summary>
    public async Task<List<Guid>> UnfinishedAsync(
        IQueryable<Expert> experts, SurveySnapshot survey, CancellationToken cancel)
    {
        var answers = AnswersInForce;
        var progress = await experts
            .Select(e => new
            {
                e.Id,
                e.GroupName,
                e.Conflicts,
                Done = answers.Count(answer => answer.ExpertId == e.Id) + Skips.Count(skip => skip.ExpertId == e.Id),
            })
            .ToListAsync(cancel);
        var aims = await SkippedNamings.ReadAsync(this, experts, survey, cancel);
        var unfinished =
            progress.Where(e => e.Done < aims.SuggestedFor(e.Id, survey.RemitOf(e.GroupName, e.Conflicts)));
        return [.. unfinished.Select(e => e.Id)];
    }

    public async Task<Organiser> OrganiserAsync(string address, CancellationToken cancel)
    {
        var email = Text.Email(address, "The email address");
        return await Organisers.AsNoTracking().SingleOrDefaultAsync(organiser => organiser.Email == email, cancel)
            ?? throw new BadHttpRequestException($"{email} has no account here. Check the address, or invite them.");
    }

    /// <summary>Loads a survey with its items.</summary>
    public async Task<Survey> SurveyAsync(
        Guid id, CancellationToken cancel, QueryTrackingBehavior tracking = QueryTrackingBehavior.TrackAll) =>
        await Surveys.AsTracking(tracking).Include(survey => survey.Items)
            .SingleOrDefaultAsync(survey => survey.Id == id && survey.State != SurveyState.Deleted, cancel)
        ?? throw Refuse.AsMissing("The survey has been deleted.");

    public Task<List<ConsentText>> ConsentTextsAsync(Guid surveyId, CancellationToken cancel) =>
        ConsentTexts.AsNoTracking().Where(text => text.SurveyId == surveyId).OrderBy(t => t.Id).ToListAsync(cancel);

    public async Task RequireOpenAsync(Guid surveyId, DateTime now, CancellationToken cancel) => Survey.RequireOpen(
        await Surveys.Where(survey => survey.Id == surveyId)
            .Select(survey => Survey.StateAt(now, survey.State, survey.Deadline))
            .SingleAsync(cancel));

    /// <summary>
    /// After an erasure: SQLite's write-ahead log still holds the old pages. PostgreSQL's own vacuum sees to its.
    /// </summary>
    public async Task ScrubAsync(CancellationToken cancel)
    {
        // A checkpoint does not wait for other connections. It reports that they were in its way, in its first column.
        for (var tries = 0; Database.IsSqlite() && tries < 1000; tries++, await Task.Delay(10, cancel))
        {
            if (await Database.SqlQueryRaw<int>("PRAGMA wal_checkpoint(TRUNCATE)").ToListAsync(cancel) is [0])
            {
                return;
            }
        }
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        ModelAccounts(modelBuilder);
        ModelSurveys(modelBuilder);
        ModelExperts(modelBuilder);
        modelBuilder.Entity<Receipt>().HasIndex(receipt => receipt.CreatedAt);
        modelBuilder.Entity<LogSpan>().HasKey(span => span.First);
        modelBuilder.Entity<LogEntry>().HasQueryFilter(Database.IsSqlite() ? IsNotStaged : null);
    }

    private static void ModelAccounts(ModelBuilder model)
    {
        model.Entity<Organiser>(organiser =>
        {
            organiser.HasIndex(o => o.NormalizedUserName).IsUnique();
            organiser.HasIndex(o => o.SessionCredential);
            organiser.Property(o => o.ConcurrencyStamp).IsConcurrencyToken();
        });
        model.Entity<AccountToken>().HasKey(token => token.Hash);
        model.Entity<ApiKey>(key =>
        {
            key.HasOne<Organiser>().WithMany().HasForeignKey(k => k.OrganiserId);
            key.HasIndex(k => k.Hash);
        });
    }

    private static void ModelSurveys(ModelBuilder model)
    {
        model.Entity<Survey>(survey =>
        {
            survey.HasOne<Organiser>().WithMany().HasForeignKey(s => s.OwnerId);
            survey.HasIndex(s => s.ShortCodeHash).IsUnique();
            survey.Property(s => s.Protocol).StoredAsJson();
            survey.Property(s => s.Wording).StoredAsJson();
            survey.Property(s => s.Criteria).StoredAsJson();
            survey.Property(s => s.Options).StoredAsJson();
            survey.Property(s => s.Access).StoredAsJson();
            survey.Property(s => s.Terms).StoredAsJson();
        });
        model.Entity<Membership>(member =>
        {
            member.HasKey(m => new { m.SurveyId, m.OrganiserId });
            member.HasOne<Survey>().WithMany().HasForeignKey(m => m.SurveyId);
            member.HasOne<Organiser>().WithMany().HasForeignKey(m => m.OrganiserId);
        });

        // Otherwise EF would take an item that is added to a loaded survey, id and all, for one that exists.
        model.Entity<Item>().Property(item => item.Id).ValueGeneratedNever();
        model.Entity<Picture>().HasOne<Survey>().WithMany().HasForeignKey(picture => picture.SurveyId);
        model.Entity<RecordedChange>().HasIndex(change => new { change.SurveyId, change.At });
        model.Entity<ImportReceipt>(receipt =>
        {
            receipt.HasKey(r => new { r.SurveyId, r.Fingerprint });
            receipt.HasIndex(r => r.Origin);
        });
        model.Entity<Suggestions>(suggestions =>
        {
            suggestions.HasKey(s => s.SurveyId);
            suggestions.Property(s => s.Questions).StoredAsJson();
        });
    }

    private static void ModelExperts(ModelBuilder model)
    {
        model.Entity<Expert>().HasOne<Survey>().WithMany().HasForeignKey(expert => expert.SurveyId);
        model.Entity<Expert>().Property(expert => expert.Conflicts).StoredAsJson();
        model.Entity<Expert>().Property(expert => expert.Consents).StoredAsJson();
        model.Entity<Expert>().Property(expert => expert.Background).StoredAsJson();

        // No foreign key, for the same reason as the log.
        model.Entity<ConsentText>().HasKey(text => new { text.SurveyId, text.Id });
        model.Entity<ExpertLink>(link =>
        {
            link.HasKey(l => l.Hash);
            link.HasOne<Expert>().WithMany().HasForeignKey(l => l.ExpertId);
        });
        model.Entity<Letter>(letter =>
        {
            letter.HasOne<Expert>().WithMany().HasForeignKey(l => l.ExpertId).OnDelete(DeleteBehavior.Cascade);
            letter.HasIndex(l => l.DueAt);
        });
        model.Entity<MailState>().HasData(new MailState());
        model.Entity<Skip>().HasOne<Expert>().WithMany().HasForeignKey(skip => skip.ExpertId);
        model.Entity<DealtPair>().HasOne<Expert>().WithMany().HasForeignKey(pair => pair.ExpertId);
        model.Entity<UsedKey>(key =>
        {
            key.HasKey(k => new { k.ExpertId, k.Key, k.Use });
            key.HasOne<Expert>().WithMany().HasForeignKey(k => k.ExpertId);
        });

        // No foreign key leads from the log to the survey: checking one would lock a row that all its experts share.
        model.Entity<LogEntry>(entry =>
        {
            entry.HasOne<Expert>().WithMany().HasForeignKey(e => e.ExpertId).OnDelete(DeleteBehavior.Restrict);
            entry.HasIndex(e => new { e.JudgmentId, e.Revision }).IsUnique();
            entry.HasIndex(e => new { e.ExpertId, e.IdempotencyKey }).IsUnique();
            entry.HasIndex(e => new { e.SurveyId, e.RecordedAt });
        });
    }
}

internal sealed class SqliteJudgmentsDb(
    DbContextOptions<SqliteJudgmentsDb> options, OutboxSignal relay, TimeProvider clock)
    : JudgmentsDb(options, relay, clock);

internal sealed class PostgresJudgmentsDb(
    DbContextOptions<PostgresJudgmentsDb> options, OutboxSignal relay, TimeProvider clock)
    : JudgmentsDb(options, relay, clock);
