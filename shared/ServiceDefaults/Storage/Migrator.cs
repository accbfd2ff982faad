using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>Brings a database up to date before anything else in the host starts.</summary>
/// <param name="sqliteFile">Null for PostgreSQL.</param>
internal sealed class Migrator<TDb>(IServiceScopeFactory scopes, string service, string? sqliteFile)
    : LifecycleService, IDisposable
    where TDb : ServiceDb
{
    private FileStream? _ownership;

    public override async Task StartingAsync(CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<TDb>().Database;
        try
        {
            if (sqliteFile is not null)
            {
                _ownership = TakeOwnership(sqliteFile);

                // A kill during a migration leaves EF's lock behind, and every later start would wait on it for ever.
                await database.ExecuteSqlRawAsync(
                    "PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS __EFMigrationsLock", cancellationToken);
            }

            await database.MigrateAsync(cancellationToken);
        }
        catch (Exception fault) when ((fault as DbException ?? fault.InnerException as DbException) is { } cause)
        {
            throw new StartupException($"The {service} database cannot be opened: {cause.Message}");
        }
    }

    public void Dispose() => _ownership?.Dispose();

    /// <summary>The operating system releases this lock however the process ends.</summary>
    private static FileStream TakeOwnership(string file)
    {
        var path = Path.ChangeExtension(file, "lock");
        try
        {
            return File.Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new StartupException($"Another Steelyard is using {file}. Stop it, or choose another data folder.");
        }
    }
}
