using System.ComponentModel;
using System.Diagnostics;
using Npgsql;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Upkeep;

/// <summary>A backup is an ordinary archive of pg_dump, so PostgreSQL's own tools can read it too.</summary>
internal sealed class PostgresDatabase(PostgresStore store) : Database
{
    // The database itself stays, with its owner and its grants.
    private const string DropTables = """
        DO $$ DECLARE name text; BEGIN
          FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = current_schema() LOOP
            EXECUTE format('DROP TABLE IF EXISTS %I CASCADE', name);
          END LOOP;
        END $$
        """;

    private readonly Lazy<string> _script = new(Path.GetTempFileName);
    private NpgsqlConnection? _connection;

    public override Task CopyToAsync(string file) => RunAsync("pg_dump", "--format=custom", $"--file={file}");

    // A running service always keeps a connection. Those of one that has just stopped take a moment to go.
    public override async Task ClaimAsync()
    {
        _connection = await store.CreateAndOpenAsync(CancellationToken.None);
        const string others = """
            SELECT count(*) FROM pg_stat_activity
            WHERE datname = current_database() AND usename = current_user AND pid <> pg_backend_pid()
            """;
        for (var tries = 0; await QueryAsync(others) is not 0L; tries++)
        {
            if (tries == 20)
            {
                throw new UpkeepException($"The {store.Service} database is in use. Stop every replica first.");
            }

            await Task.Delay(100);
        }
    }

    public override async Task<bool> IsEmptyAsync() =>
        await QueryAsync("SELECT count(*) FROM pg_tables WHERE schemaname = current_schema()") is 0L;

    public override Task EmptyAsync() => QueryAsync(DropTables);

    public override async Task CheckAsync(string backup)
    {
        try
        {
            await RunAsync("pg_restore", "--no-owner", "--no-privileges", $"--file={_script.Value}", backup);
        }
        catch (UpkeepException fault)
        {
            throw NoBackup(backup, "PostgreSQL", fault.Message);
        }

        if (!File.ReadLines(_script.Value).Contains("CREATE TABLE public.answer_log ("))
        {
            throw NoBackup(backup, "PostgreSQL", "it holds no answer log");
        }
    }

    // pg_restore --clean would leave the tables that a later version has added.
    public override Task ReplaceWithAsync(string backup) => RunAsync(
        "psql",
        "--no-psqlrc",
        "--single-transaction",
        "--set=ON_ERROR_STOP=1",
        $"--command={DropTables}",
        $"--file={_script.Value}");

    public override async ValueTask DisposeAsync()
    {
        await (_connection?.DisposeAsync() ?? ValueTask.CompletedTask);
        if (_script.IsValueCreated)
        {
            File.Delete(_script.Value);
        }
    }

    private async Task<object?> QueryAsync(string sql)
    {
        await using var command = new NpgsqlCommand(sql, _connection);
        return await command.ExecuteScalarAsync();
    }

    private async Task RunAsync(string tool, params string[] arguments)
    {
        var start = new ProcessStartInfo(tool, ["--no-password", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // In the environment, the password stays out of process lists.
        var to = new NpgsqlConnectionStringBuilder(store.ConnectionString);
        (string Name, string? Value)[] settings =
        [
            ("PGHOST", to.Host), ("PGPORT", $"{to.Port}"), ("PGDATABASE", to.Database), ("PGUSER", to.Username),
            ("PGPASSWORD", to.Password), ("PGPASSFILE", to.Passfile), ("PGSSLROOTCERT", to.RootCertificate),
            ("PGSSLCERT", to.SslCertificate), ("PGSSLKEY", to.SslKey),
            ("PGSSLMODE", $"{to.SslMode}".Replace("Verify", "verify-").ToLowerInvariant()),
        ];
        foreach (var (name, value) in settings.Where(setting => setting.Value is not null))
        {
            start.Environment[name] = value;
        }

        using var process = Start(start);
        var said = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new UpkeepException(said[0].Trim());
        }
    }

    private static Process Start(ProcessStartInfo tool)
    {
        try
        {
            return Process.Start(tool)!;
        }
        catch (Win32Exception)
        {
            throw new FileNotFoundException(
                $"{tool.FileName} is not on PATH. Install PostgreSQL's client programs, no older than the server.");
        }
    }
}
