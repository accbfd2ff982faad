using System.Text;
using Npgsql;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Upkeep;

/// <summary>
/// The tables in the schema that the service's connection uses, whatever else the database holds. A backup is an
/// ordinary archive of pg_dump, so PostgreSQL's own tools can read it too.
/// </summary>
internal sealed class PostgresDatabase(PostgresStore store) : Database
{
    private const string Upkeep = "upkeep";

    // The database and the schema stay, with their owners and their grants.
    private const string DropTables = """
        DO $$ DECLARE name text; BEGIN
          FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = current_schema() LOOP
            EXECUTE format('DROP TABLE IF EXISTS %I CASCADE', name);
          END LOOP;
        END $$
        """;

    // A script is in its database's encoding. Read and written as this one, every byte stays as it is.
    private static readonly Encoding Bytes = Encoding.Latin1;

    private readonly PostgresTools _tools = new(store.ConnectionString);
    private readonly DirectoryInfo _scripts = Directory.CreateTempSubdirectory("steelyard-restore-");
    private NpgsqlConnection? _connection;

    private string Script => Path.Combine(_scripts.FullName, "backup.sql");

    private string FittedScript => Path.Combine(_scripts.FullName, "fitted.sql");

    public override async Task CopyToAsync(string file)
    {
        _connection = await AsUpkeep().OpenAsync(CancellationToken.None);
        await _tools.RunAsync("pg_dump", "--format=custom", $"--table={await SchemaAsync()}.*", $"--file={file}");
    }

    // A running service always keeps a connection. Those of one that has just stopped take a moment to go.
    public override async Task ClaimAsync()
    {
        _connection = await AsUpkeep().CreateAndOpenAsync(CancellationToken.None);

        // Services can share a database, with a schema each.
        var harmless = Stores.Services.Except([store.Service]).Append(Upkeep).Select(PostgresStore.ApplicationOf);
        var others = $"""
            SELECT count(*) FROM pg_stat_activity
            WHERE datname = current_database() AND usename = current_user
              AND application_name NOT IN ('{string.Join("', '", harmless)}')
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
            await _tools.RunAsync("pg_restore", "--no-owner", "--no-privileges", $"--file={Script}", backup);
        }
        catch (UpkeepException fault)
        {
            throw NoBackup(backup, "PostgreSQL", fault.Message);
        }

        _ = RestoreScript.SchemaOf(File.ReadLines(Script, Bytes))
            ?? throw NoBackup(backup, "PostgreSQL", "it holds no answer log");
    }

    public override async Task RehearseAsync()
    {
        var from = RestoreScript.SchemaOf(File.ReadLines(Script, Bytes))!;
        var to = Bytes.GetString(Encoding.UTF8.GetBytes(await SchemaAsync()));
        await using (var fitted = new StreamWriter(FittedScript, append: false, Bytes) { NewLine = "\n" })
        {
            foreach (var line in RestoreScript.Fit(File.ReadLines(Script, Bytes), from, to))
            {
                await fitted.WriteLineAsync(line);
            }
        }

        try
        {
            await RunScriptAsync(ending: "ROLLBACK");
        }
        catch (UpkeepException fault)
        {
            throw new UpkeepException($"This server cannot take the backup, and nothing was changed. {fault.Message}");
        }
    }

    public override Task ReplaceWithAsync(string backup) => RunScriptAsync(ending: "COMMIT");

    public override async ValueTask DisposeAsync()
    {
        await (_connection?.DisposeAsync() ?? ValueTask.CompletedTask);
        _tools.Dispose();
        _scripts.Delete(recursive: true);
    }

    private PostgresStore AsUpkeep() =>
        new(store.Service, $"{store.ConnectionString};Application Name={PostgresStore.ApplicationOf(Upkeep)}");

    // pg_restore --clean would leave the tables that a later version has added.
    private async Task RunScriptAsync(string ending) => await _tools.RunAsync(
        "psql",
        "--no-psqlrc",
        "--set=ON_ERROR_STOP=1",
        $"--command=BEGIN; SET search_path = {await SchemaAsync()}",
        $"--command={DropTables}",
        $"--file={FittedScript}",
        $"--command={ending}");

    private async Task<string> SchemaAsync() => await QueryAsync("SELECT quote_ident(current_schema())") as string
        ?? throw new UpkeepException($"No schema in the {store.Service} database's search path exists. Create one.");

    private async Task<object?> QueryAsync(string sql)
    {
        await using var command = new NpgsqlCommand(sql, _connection);
        return await command.ExecuteScalarAsync();
    }
}
