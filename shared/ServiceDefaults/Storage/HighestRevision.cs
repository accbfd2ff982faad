namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// Events arrive late, twice and out of order. Of those about the same thing, the one with the highest revision wins,
/// so every order of arrival leads to the same state. A version or an edition counts as a revision here.
/// </summary>
public static class HighestRevision
{
    /// <param name="held">Null if nothing is held yet.</param>
    public static bool Wins(long offered, long? held) => held is null || offered > held;

    /// <summary>The winner for each key.</summary>
    public static IEnumerable<TRow> Among<TRow>(IEnumerable<TRow> rows, Func<TRow, Guid> key, Func<TRow, long> revision)
        where TRow : class => rows
        .AggregateBy(key, (TRow?)null, (held, row) => held is null || Wins(revision(row), revision(held)) ? row : held)
        .Select(winner => winner.Value!);

    /// <summary>A table with one row for each key: the winner so far.</summary>
    public sealed class Table<TRow>(
        string name, (string Column, Func<TRow, Guid> Of) key, (string Column, Func<TRow, long> Of) revision)
        where TRow : class
    {
        private readonly BulkInsert<TRow> _insert =
            new BulkInsert<TRow>(name).With(key.Column, key.Of).With(revision.Column, revision.Of);

        private readonly List<string> _replaced = [revision.Column];

        /// <summary>A column that each winner replaces.</summary>
        public Table<TRow> With<TValue>(string column, Func<TRow, TValue> value)
        {
            _replaced.Add(column);
            return Initially(column, value);
        }

        /// <summary>A column that is set when the key is new, and then left alone.</summary>
        public Table<TRow> Initially<TValue>(string column, Func<TRow, TValue> value)
        {
            _insert.With(column, value);
            _insert.OnConflict = $"""
                ON CONFLICT ({key.Column})
                DO UPDATE SET {string.Join(", ", _replaced.Select(each => $"{each} = excluded.{each}"))}
                WHERE excluded.{revision.Column} > {name}.{revision.Column}
                """;
            return this;
        }

        /// <summary>
        /// Stores those that win, within the caller's transaction. Every key's row is locked, in the order of the keys
        /// so that two transactions cannot deadlock.
        /// </summary>
        /// <returns>The best that was offered for each key, whether or not it beat the stored row.</returns>
        public async Task<TRow[]> OfferAsync(ServiceDb db, IEnumerable<TRow> rows, CancellationToken cancel = default)
        {
            TRow[] best = [.. Among(rows, key.Of, revision.Of).OrderBy(key.Of)];
            await _insert.RunAsync(db, best, cancel);
            return best;
        }
    }
}
