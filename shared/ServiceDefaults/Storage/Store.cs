using Microsoft.Data.Sqlite;
using Npgsql;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>Where a service's data is.</summary>
public abstract record Store(string Service)
{
    public static string SettingOf(string service) => $"STEELYARD_{service.ToUpperInvariant()}_DATABASE";

    /// <summary>
    /// PostgreSQL where the service's setting holds a connection string, and otherwise a file in the data folder.
    /// </summary>
    public static Store Of(string service, IConfiguration configuration) =>
        configuration[SettingOf(service)] is { Length: > 0 } given
            ? PostgresStore.Parse(service, given)
            : new SqliteStore(service, Path.GetFullPath($"{Settings.From(configuration).DataFolder}/{service}.db"));
}

public sealed record SqliteStore(string Service, string File) : Store(Service)
{
    internal string ConnectionString => new SqliteConnectionStringBuilder { DataSource = File }.ToString();

    /// <summary>Keeps other processes out. The operating system releases the lock however this one ends.</summary>
    public IDisposable TakeOwnership()
    {
        DataFolder.Create(Path.GetDirectoryName(File)!);
        var path = Path.ChangeExtension(File, "lock");
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (Path.Exists(path))
        {
            throw new StartupException($"Another Steelyard is using {File}. Stop it, or choose another data folder.");
        }
    }
}

public sealed record PostgresStore(string Service, string ConnectionString) : Store(Service)
{
    // Statements are not prepared: a plan that was made for a small table would outlive a large import into it.
    private static Dictionary<string, object> DefaultsOf(string service) => new()
    {
        // Two replicas of each service, each with one more outside its pool, stay within a default server's 97.
        ["Maximum Pool Size"] = service == "judgments" ? 20 : 12,

        ["Application Name"] = ApplicationOf(service),

        // Lets a restore see that the service is running, however idle it is.
        ["Minimum Pool Size"] = 1,

        // Seconds to wait for a connection, after which a request gets its 503.
        ["Timeout"] = 5,

        // No service changes a session's state, so there is nothing to reset.
        ["No Reset On Close"] = true,

        // Trying Kerberos first needs a library that few machines have.
        ["GSS Encryption Mode"] = GssEncryptionMode.Disable,
    };

    /// <summary>How a service's connections are named in pg_stat_activity.</summary>
    public static string ApplicationOf(string service) => $"steelyard {service}";

    /// <summary>Opens a connection of its own, outside the pool, whose commands have no time limit.</summary>
    public Task<NpgsqlConnection> OpenAsync(CancellationToken cancel) => OpenAsync(database: null, cancel);

    /// <summary>Replicas that start together all try this, and it does not matter which of them succeeds.</summary>
    public async Task<NpgsqlConnection> CreateAndOpenAsync(CancellationToken cancel)
    {
        try
        {
            return await OpenAsync(cancel);
        }
        catch (PostgresException fault) when (fault.SqlState == PostgresErrorCodes.InvalidCatalogName)
        {
            await CreateAsync(cancel);
            return await OpenAsync(cancel);
        }
    }

    internal static PostgresStore Parse(string service, string given)
    {
        try
        {
            var connection = new NpgsqlConnectionStringBuilder(given);
            foreach (var (key, value) in DefaultsOf(service).Where(entry => !connection.ShouldSerialize(entry.Key)))
            {
                connection[key] = value;
            }

            return connection is { Host.Length: > 0, Database.Length: > 0 }
                ? new PostgresStore(service, connection.ToString())
                : throw Malformed();
        }
        catch (ArgumentException)
        {
            // The exception's own message can repeat the password.
            throw Malformed();
        }

        StartupException Malformed() =>
            new($"{SettingOf(service)} must look like Host=…;Database=…;Username=…;Password=….");
    }

    private async Task CreateAsync(CancellationToken cancel)
    {
        using var quoting = new NpgsqlCommandBuilder();
        var name = quoting.QuoteIdentifier(new NpgsqlConnectionStringBuilder(ConnectionString).Database!);
        await using var server = await OpenAsync("postgres", cancel);
        await using var create = new NpgsqlCommand($"CREATE DATABASE {name}", server);
        try
        {
            await create.ExecuteNonQueryAsync(cancel);
        }
        catch (PostgresException fault)
            when (fault.SqlState is PostgresErrorCodes.DuplicateDatabase or PostgresErrorCodes.UniqueViolation)
        {
            // Another replica was first.
        }
    }

    private async Task<NpgsqlConnection> OpenAsync(string? database, CancellationToken cancel)
    {
        var settings = new NpgsqlConnectionStringBuilder(ConnectionString) { Pooling = false, CommandTimeout = 0 };
        settings.Database = database ?? settings.Database;
        var connection = new NpgsqlConnection(settings.ToString());
        await connection.OpenAsync(cancel);
        return connection;
    }
}
