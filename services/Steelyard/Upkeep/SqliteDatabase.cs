using Microsoft.Data.Sqlite;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Upkeep;

internal sealed class SqliteDatabase(SqliteStore store) : Database
{
    private IDisposable? _ownership;

    public override Task CopyToAsync(string file) => File.Exists(store.File)
        ? QueryAsync(store.File, "VACUUM INTO $file", file)
        : throw new UpkeepException(
            $"There is no {store.File}. Name the folder with --data, or set {Store.SettingOf(store.Service)}.");

    public override Task ClaimAsync()
    {
        _ownership = store.TakeOwnership();
        return Task.CompletedTask;
    }

    public override Task<bool> IsEmptyAsync() => Task.FromResult(!File.Exists(store.File));

    public override Task EmptyAsync()
    {
        Array.ForEach(["", "-wal", "-shm"], suffix => File.Delete(store.File + suffix));
        return Task.CompletedTask;
    }

    public override async Task CheckAsync(string backup)
    {
        try
        {
            await QueryAsync(backup, "SELECT count(*) FROM answer_log");
            if (await QueryAsync(backup, "PRAGMA integrity_check(1)") is string verdict and not "ok")
            {
                throw NoBackup(backup, "SQLite", verdict);
            }
        }
        catch (SqliteException fault)
        {
            throw NoBackup(backup, "SQLite", fault.Message);
        }
    }

    // The old file is not opened, since damage to it is the usual reason for being here.
    public override async Task ReplaceWithAsync(string backup)
    {
        var copy = $"{store.File}.restoring";
        File.Delete(copy);
        await QueryAsync(backup, "VACUUM INTO $file", copy);
        Files.Flush(copy);
        await EmptyAsync();
        File.Move(copy, store.File);
    }

    public override ValueTask DisposeAsync()
    {
        _ownership?.Dispose();
        return ValueTask.CompletedTask;
    }

    private static async Task<object?> QueryAsync(string database, string sql, string file = "")
    {
        var source = new SqliteConnectionStringBuilder
        {
            DataSource = database,
            Mode = SqliteOpenMode.ReadOnly,
            Pooling = false,
        };
        await using var connection = new SqliteConnection(source.ToString());
        await connection.OpenAsync();
        await using var command = new SqliteCommand(sql, connection);
        command.Parameters.AddWithValue("$file", file);
        return await command.ExecuteScalarAsync();
    }
}
