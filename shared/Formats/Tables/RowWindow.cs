namespace Steelyard.Formats.Tables;

/// <summary>Takes rows one at a time, with a view of those to come.</summary>
internal sealed class RowWindow(IEnumerable<Row> rows) : IDisposable
{
    private readonly IEnumerator<Row> _rest = rows.GetEnumerator();
    private readonly Queue<Row> _ahead = [];

    /// <summary>So many of the next rows, or as many as there are.</summary>
    public Row[] Ahead(int count)
    {
        while (_ahead.Count < count && _rest.MoveNext())
        {
            _ahead.Enqueue(_rest.Current);
        }

        return [.. _ahead.Take(count)];
    }

    /// <summary>The next row, which must have been seen ahead.</summary>
    public Row Take() => _ahead.Dequeue();

    public void Dispose() => _rest.Dispose();
}
