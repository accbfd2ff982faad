using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// Inserts many rows for a fraction of what EF's change tracking costs: as one statement over arrays in PostgreSQL, and
/// as one prepared statement, repeated, in SQLite.
/// </summary>
public sealed class BulkInsert<TRow>(string table)
{
    private readonly List<(string Name, Predicate<TRow> HasValue, Func<TRow[], Array> Values)> _columns = [];

    /// <summary>A clause that both stores understand.</summary>
    public string OnConflict { get; set; } = "";

    public IEnumerable<string> Columns => _columns.Select(column => column.Name);

    public BulkInsert<TRow> With<TValue>(string column, Func<TRow, TValue> value)
    {
        _columns.Add((column, row => value(row) is not null, rows => Array.ConvertAll(rows, value.Invoke)));
        return this;
    }

    /// <summary>Runs within the caller's transaction.</summary>
    public async Task RunAsync(ServiceDb db, TRow[] rows, CancellationToken cancel = default)
    {
        if (rows.Length == 0)
        {
            return;
        }

        await using var command = db.Database.GetDbConnection().CreateCommand();
        command.Transaction = db.Database.CurrentTransaction!.GetDbTransaction();

        // Binding is most of the cost, so a column that is null throughout is left to its default, which is null.
        var columns = _columns.FindAll(column => Array.Exists(rows, column.HasValue));
        var (isPostgres, arrays) = (db.Database.IsNpgsql(), columns.ConvertAll(column => column.Values(rows)));
        var names = string.Join(", ", columns.Select(column => column.Name));
        var places = string.Join(", ", columns.Select(column => $"@{column.Name}"));
        var source = isPostgres ? $"SELECT * FROM unnest({places})" : $"VALUES ({places})";
        command.CommandText = $"INSERT INTO {table} ({names}) {source} {OnConflict}";
        var parameters = columns.ConvertAll(column => Add(command, column.Name));

        for (var row = 0; row < (isPostgres ? 1 : rows.Length); row++)
        {
            foreach (var (parameter, values) in parameters.Zip(arrays))
            {
                parameter.Value = isPostgres ? values : values.GetValue(row) ?? DBNull.Value;
            }

            await command.ExecuteNonQueryAsync(cancel);
        }
    }

    private static DbParameter Add(DbCommand command, string name)
    {
        var parameter = command.CreateParameter();
        parameter.ParameterName = $"@{name}";
        command.Parameters.Add(parameter);
        return parameter;
    }
}
