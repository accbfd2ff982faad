using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Answers;

/// <summary>
/// SQLite has one writer, so a large import is stored ahead, in short transactions between other people's. Its entries
/// are no part of the log while their span is among the <see cref="JudgmentsDb.StagedSpans"/>, and its new experts
/// belong to no survey, until its last transaction changes both. If that never comes, they are swept away here.
/// </summary>
internal sealed class Staging(IServiceScopeFactory scopes, ILogger<Staging> logger) : RepeatingService(logger)
{
    private const int RowsInASpan = 2000;

    // A few milliseconds' work.
    private const int RowsInATransaction = 250;

    // SQLITE_CONSTRAINT_UNIQUE.
    private const int RevisionIsTaken = 2067;

    private readonly ConcurrentDictionary<LogSpan, StagedImport> _underWay = [];
    private readonly Signal _ended = new();

    // Spares every answer a query. It is read and written only within transactions, which take turns.
    private bool _mayHaveRows = true;

    public static bool Suits(JudgmentsDb db, int entries) => db.Database.IsSqlite() && entries > RowsInASpan;

    /// <summary>
    /// For the transaction that is about to add these entries to the log: deletes the staged ones that could have
    /// their revisions. It raises their experts' versions too, so the import finds that those are outdated.
    /// </summary>
    public Task MakeWayAsync(JudgmentsDb db, LogEntry[] entries, CancellationToken cancel)
    {
        if (!_mayHaveRows || !db.Database.IsSqlite())
        {
            return Task.CompletedTask;
        }

        var judgments = Array.ConvertAll(entries, entry => entry.JudgmentId);
        return db.AnswerLog.IgnoreQueryFilters()
            .Where(entry => judgments.Contains(entry.JudgmentId))
            .Where(entry => db.StagedSpans.Any(span => span.First <= entry.Id && entry.Id <= span.Last))
            .ExecuteDeleteAsync(cancel);
    }

    /// <param name="staged">Filled in as they are stored. It must be passed to <see cref="End"/> in any case.</param>
    public async Task StoreAsync(
        StagedImport staged, IImport import, Func<int, Task> progress, CancellationToken cancel)
    {
        // The same file may have been cut short a moment ago, and its entries would be in the way.
        await SweepAsync(cancel);

        // These commits need not wait for the disk: the import's last one does so for all before it.
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgmentsDb>();
        db.Database.SetConnectionString($"{db.Database.GetConnectionString()};Pooling=False");
        await db.Database.OpenConnectionAsync(cancel);
        await db.Database.ExecuteSqlRawAsync("PRAGMA foreign_keys = OFF; PRAGMA synchronous = NORMAL", cancel);

        _underWay[staged.Whole] = import.Staged = staged;
        db.StagedSpans.Add(staged.Whole);
        await db.WriteAsync(() => Task.FromResult(_mayHaveRows = true), cancel);
        foreach (var span in import.Decisions(_ => true).SelectMany(staged.Take).Chunk(RowsInASpan))
        {
            foreach (var entries in span.Chunk(RowsInATransaction))
            {
                try
                {
                    await InsertAsync(LogEntry.Insert, entries);
                }
                catch (SqliteException fault) when (fault.SqliteExtendedErrorCode == RevisionIsTaken)
                {
                    // One of them has answered meanwhile, or is in another import. None of these rows was stored.
                    staged.Outdated.UnionWith(entries.Select(entry => entry.ExpertId));
                }
            }

            staged.Spans.Add(LogSpan.Of(span));
            await progress(staged.Count);
        }

        // In the order of their index, so that a transaction writes few of its pages.
        foreach (var experts in import.NewExperts.OrderBy(expert => expert.Id).Chunk(RowsInATransaction))
        {
            await InsertAsync(ImportedExperts.Insert(staged), experts);
        }

        Task InsertAsync<TRow>(BulkInsert<TRow> insert, TRow[] rows) => db.WriteAsync(
            async () =>
            {
                await insert.RunAsync(db, rows, cancel);
                return rows.Length;
            },
            cancel);
    }

    /// <summary>The import is over, whether or not it has taken effect.</summary>
    public void End(StagedImport staged)
    {
        if (_underWay.TryRemove(staged.Whole, out _))
        {
            _ended.Set();
        }
    }

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await SweepAsync(cancel);
        await _ended.WaitAsync(Timeout.InfiniteTimeSpan, cancel);
    }

    private async Task SweepAsync(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgmentsDb>();
        if (!db.Database.IsSqlite())
        {
            return;
        }

        foreach (var (first, last) in (await db.StagedSpans.ToListAsync(cancel)).Where(s => !_underWay.ContainsKey(s)))
        {
            // Its import may have taken effect since the spans were read.
            var span = db.StagedSpans.Where(span => span.First == first);
            var left = db.AnswerLog.IgnoreQueryFilters().Where(e => first <= e.Id && e.Id <= last && span.Any());
            await DeleteAsync(left.OrderBy(entry => entry.Id));
            await DeleteAsync(db.Experts.Where(expert => expert.SurveyId == first).OrderBy(expert => expert.SurveyId));
            await db.WriteAsync(() => span.Where(_ => !left.Any()).ExecuteDeleteAsync(cancel), cancel);
        }

        await db.WriteAsync(async () => _mayHaveRows = await db.StagedSpans.AnyAsync(cancel), cancel);

        async Task DeleteAsync<TRow>(IQueryable<TRow> rows)
        {
            while (await db.WriteAsync(() => rows.Take(RowsInATransaction).ExecuteDeleteAsync(cancel), cancel) > 0)
            {
                await Task.Yield();
            }
        }
    }
}
