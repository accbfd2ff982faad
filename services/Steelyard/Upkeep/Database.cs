using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Upkeep;

/// <summary>One service's database, as a whole. Disposing of it lets the service start again.</summary>
internal abstract class Database : IAsyncDisposable
{
    public static Database Of(Store store) =>
        store is PostgresStore postgres ? new PostgresDatabase(postgres) : new SqliteDatabase((SqliteStore)store);

    /// <summary>Writes the state of one moment into an empty file, while the service goes on.</summary>
    public abstract Task CopyToAsync(string file);

    /// <summary>Makes sure that the service has stopped. What follows needs this first.</summary>
    public abstract Task ClaimAsync();

    public abstract Task<bool> IsEmptyAsync();

    public abstract Task EmptyAsync();

    /// <summary>Reads a backup of Judgments through, and refuses it if it is damaged or is something else.</summary>
    public abstract Task CheckAsync(string backup);

    /// <summary>Makes sure that the backup which was checked can be restored here, and changes nothing.</summary>
    public virtual Task RehearseAsync() => Task.CompletedTask;

    public abstract Task ReplaceWithAsync(string backup);

    public abstract ValueTask DisposeAsync();

    protected static UpkeepException NoBackup(string file, string store, string cause) =>
        new($"{file} is not a whole backup of Steelyard on {store}: {cause.Trim().TrimEnd('.')}. Nothing was changed.");
}
