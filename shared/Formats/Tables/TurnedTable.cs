namespace Steelyard.Formats.Tables;

/// <summary>A table's columns as rows, for questions that run down the side. It is held whole.</summary>
internal sealed class TurnedTable(string name, IEnumerable<Row> rows) : Table
{
    private List<Row> Columns => field ??= Turn();

    public override string Name => name;

    public override IEnumerable<Row> Rows(bool isStrict = true) => Columns;

    private List<Row> Turn()
    {
        var (held, width) = (new List<Row>(), 0);
        foreach (var row in rows)
        {
            held.Add(row);
            width = Math.Max(width, row.End);
            if (row.Number > Limits.MostColumns || (long)width * row.Number > Limits.MostCellsHeld)
            {
                throw new InvalidFileException(
                    row.Number,
                    $"a table with a row for each pair is limited to {Limits.MostColumns} rows and "
                    + $"{Limits.MostCellsHeld} cells. Give the answers as a list.");
            }
        }

        return [.. Enumerable.Range(0, width).Select(Turned).Where(row => row.End > 0)];

        Row Turned(int column)
        {
            var length = held[^1].Number;
            var turned = new Row(column + 1, [.. Enumerable.Repeat("", length)], new bool[length], IsTurned: true);
            foreach (var row in held.Where(row => row.Number > 0))
            {
                (turned.Cells[row.Number - 1], turned.Typed![row.Number - 1]) = (row[column], row.IsTyped(column));
            }

            return turned;
        }
    }
}
