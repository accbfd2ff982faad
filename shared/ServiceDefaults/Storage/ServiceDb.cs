using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// A service's own database. Each has one model, and an empty subclass per provider to carry that provider's
/// migrations.
/// </summary>
public abstract class ServiceDb(DbContextOptions options) : DbContext(options)
{
    /// <summary>
    /// SQLite has one writer at a time, and its driver waits by putting the thread to sleep. Writers queue here
    /// instead.
    /// </summary>
    internal SemaphoreSlim? WriterQueue { get; set; }

    public DbSet<WaitingPart> WaitingParts => Set<WaitingPart>();

    /// <summary>
    /// Runs the work and saves its changes in one transaction, which is durable when this returns. Called from within
    /// such work, it joins that transaction instead.
    /// </summary>
    public async Task<T> WriteAsync<T>(Func<Task<T>> work, CancellationToken cancel)
    {
        if (Database.CurrentTransaction is not null)
        {
            var joined = await work();
            await SaveChangesAsync(cancel);
            return joined;
        }

        await (WriterQueue?.WaitAsync(cancel) ?? Task.CompletedTask);
        try
        {
            await using var transaction = await Database.BeginTransactionAsync(cancel);
            var result = await work();
            await SaveChangesAsync(cancel);
            await transaction.CommitAsync(cancel);
            OnCommitted();
            return result;
        }
        finally
        {
            WriterQueue?.Release();
        }
    }

    /// <summary>Saves the changes made so far, as <see cref="WriteAsync{T}"/> would.</summary>
    public Task WriteAsync(CancellationToken cancel) => WriteAsync(() => Task.FromResult(0), cancel);

    protected virtual void OnCommitted()
    {
    }

    // Times are stored as UTC DateTime because SQLite cannot compare DateTimeOffset. It also forgets that they are UTC.
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();

    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
