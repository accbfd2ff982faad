using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Steelyard.ServiceTests.Compatibility;

/// <summary>The three databases of one `steelyard serve`, to and from SQL that can be read in a review.</summary>
/// <param name="servers">Null for SQLite.</param>
internal sealed class Dumps(ServeProcess server, Servers? servers, string prefix)
{
    private static readonly string[] Services = ["judgments", "ranking", "results"];

    public Dictionary<string, string> Settings => servers is null
        ? []
        : Services.ToDictionary(service => $"STEELYARD_{service.ToUpperInvariant()}_DATABASE", ConnectionTo);

    /// <returns>The first column of every row.</returns>
    public Task<List<object>> SqlAsync(string service, string sql) => QueryAsync(ConnectionTo(service), sql);

    public async Task<object?> CountAsync(string service, string table) =>
        (await SqlAsync(service, $"SELECT count(*) FROM {table}"))[0];

    public async Task LoadAsync(string folder)
    {
        foreach (var service in Services)
        {
            if (servers is not null)
            {
                await QueryAsync($"{servers.Postgres};Database=postgres", $"CREATE DATABASE {prefix}_{service}");
            }

            await QueryAsync(ConnectionTo(service), await File.ReadAllTextAsync($"{folder}/{service}.sql"));
        }
    }

    public async Task SaveAsync(string folder)
    {
        foreach (var service in Services)
        {
            var lines = await (servers is null ? DumpSqliteAsync(ConnectionTo(service)) : DumpPostgresAsync(service));
            await File.WriteAllLinesAsync(
                $"{folder}/{service}.sql", lines.Select(line => $"{line}".Replace("\r", "")));
        }
    }

    private async Task<IEnumerable<object>> DumpPostgresAsync(string service)
    {
        var to = new NpgsqlConnectionStringBuilder(ConnectionTo(service));
        var dump = await Child.RunAsync(
            "pg_dump",
            "--inserts",
            "--no-owner",
            $"postgresql://{to.Username}:{to.Password}@{to.Host}:{to.Port}/{to.Database}");

        // Comments, session settings and psql's own commands are no part of the data.
        return dump.Split('\n').Where(line => line is not ("" or ['-', '-', ..] or ['\\', ..] or ['S', 'E', 'T', ..]));
    }

    private async Task<IEnumerable<object>> DumpSqliteAsync(string database)
    {
        const string ours = "FROM sqlite_schema WHERE name NOT LIKE 'sqlite%' ORDER BY rowid";
        List<object> lines = ["PRAGMA foreign_keys = OFF;", .. await QueryAsync(database, $"SELECT sql || ';' {ours}")];
        foreach (var table in (await QueryAsync(database, $"SELECT tbl_name {ours}")).Distinct())
        {
            var columns = await QueryAsync(database, $"SELECT name FROM pragma_table_info('{table}')");
            var values = string.Join(" || ', ' || ", columns.Select(column => $"quote([{column}])"));
            lines.AddRange(
                await QueryAsync(database, $"SELECT 'INSERT INTO {table} VALUES (' || {values} || ');' FROM {table}"));
        }

        return lines;
    }

    private string ConnectionTo(string service) => servers is null
        ? $"Data Source={server.Data}/{service}.db"
        : $"{servers.Postgres};Database={prefix}_{service}";

    private async Task<List<object>> QueryAsync(string database, string sql)
    {
        await using DbConnection connection = servers is null
            ? new SqliteConnection($"{database};Pooling=false")
            : new NpgsqlConnection($"{database};Pooling=false");
        await connection.OpenAsync();
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        await using var reader = await command.ExecuteReaderAsync();
        List<object> column = [];
        do
        {
            while (await reader.ReadAsync())
            {
                column.Add(reader.GetValue(0));
            }
        }
        while (await reader.NextResultAsync());
        return column;
    }
}
