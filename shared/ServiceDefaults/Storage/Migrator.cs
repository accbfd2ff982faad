using System.Data.Common;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Npgsql;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>Brings a database up to date before anything else in the host starts, one replica at a time.</summary>
internal sealed partial class Migrator<TDb>(
    Store store, IServiceScopeFactory scopes, Settings settings, TimeProvider clock, ILogger<Store> logger)
    : LifecycleService, IDisposable
    where TDb : ServiceDb
{
    // Later versions must use the same number. Release 0.1.0 used another, which a pooler may still be holding.
    private const long MigrationLock = 0x57EE2;

    // Replicas that start together wait for each other a little as a matter of course.
    private const int TriesBeforeSayingSo = 10;

    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(500);

    private IDisposable? _ownership;

    public override async Task StartingAsync(CancellationToken cancellationToken)
    {
        _ownership = (store as SqliteStore)?.TakeOwnership();
        var deadline = clock.GetUtcNow().AddSeconds(settings.DatabaseWaitSeconds);
        for (var tries = 0; ; tries++)
        {
            try
            {
                await MigrateAsync(cancellationToken);
                return;
            }
            catch (Exception fault) when (Outages.CauseOf(fault) is { } cause)
            {
                if (cause is DbException { IsTransient: false } || clock.GetUtcNow() >= deadline)
                {
                    throw new StartupException($"The {store.Service} database cannot be opened: {cause.Message}");
                }

                if (tries == 0)
                {
                    LogWaiting(logger, store.Service, cause.Message);
                }

                await Task.Delay(BetweenTries, clock, cancellationToken);
            }
        }
    }

    // Closing the last connection folds the write-ahead log into the file.
    public void Dispose()
    {
        if (store is SqliteStore sqlite)
        {
            using var pooled = new SqliteConnection(sqlite.ConnectionString);
            SqliteConnection.ClearPool(pooled);
        }

        _ownership?.Dispose();
    }

    private async Task MigrateAsync(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<TDb>().Database;
        if (store is PostgresStore postgres)
        {
            // EF's own lock is on its history table, so it does not cover the start that creates that table.
            await using var turn = await postgres.CreateAndOpenAsync(cancel);
            await AwaitTurnAsync(turn, cancel);
            await ApplyAsync(database, cancel);
        }
        else
        {
            // A kill during a migration leaves EF's lock behind, and every later start would wait on it for ever.
            await database.ExecuteSqlRawAsync(
                "PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock", cancel);
            await ApplyAsync(database, cancel);
        }
    }

    /// <summary>
    /// The lock belongs to a transaction, which ends with the connection. A session's lock would outlive it behind a
    /// pooler such as PgBouncer. Nor does a replica wait in the database, where it would take up the pooler's room.
    /// </summary>
    private async Task AwaitTurnAsync(NpgsqlConnection turn, CancellationToken cancel)
    {
        await using var take = new NpgsqlCommand($"SELECT pg_try_advisory_xact_lock({MigrationLock})", turn);
        for (var tries = 0; ; tries++)
        {
            var transaction = await turn.BeginTransactionAsync(cancel);
            if (await take.ExecuteScalarAsync(cancel) is true)
            {
                return;
            }

            await transaction.RollbackAsync(cancel);
            if (tries == TriesBeforeSayingSo)
            {
                LogWaiting(logger, store.Service, "another replica is bringing it up to date.");
            }

            await Task.Delay(BetweenTries, clock, cancel);
        }
    }

    private async Task ApplyAsync(DatabaseFacade database, CancellationToken cancel)
    {
        var applied = await database.GetAppliedMigrationsAsync(cancel);
        if (applied.Except(database.GetMigrations()).FirstOrDefault() is { } unknown)
        {
            throw new StartupException(
                $"The {store.Service} database has the migration {unknown}, which this version does not know. "
                + "Run the version that wrote it, or restore a backup.");
        }

        database.SetCommandTimeout(TimeSpan.FromHours(1));
        await database.MigrateAsync(cancel);
    }

    [LoggerMessage(LogLevel.Warning, "Waiting for the {Service} database: {Cause}")]
    private static partial void LogWaiting(ILogger logger, string service, string cause);
}
