using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A table whose shape has been recognised.</summary>
internal abstract class Layout(Table table)
{
    public Table Table => table;

    public abstract FileShape Shape { get; }

    /// <summary>The number of its header. What stands above is taken for titles and notes.</summary>
    public abstract int FirstRow { get; }

    public abstract void Read(AnswerCollector found, Part part);

    /// <summary>
    /// The rows above the header that are filled like the one below it, as after sorting a whole sheet.
    /// </summary>
    public IEnumerable<Row> StrayRows() =>
        from first in table.Head.Where(row => row.Number > FirstRow).Take(1)
        from row in table.Head
        where row.Number < FirstRow && row.Filled >= Math.Max(2, first.Filled - 1) && !row[row.Start].EndsWith(':')
        where Array.FindIndex(row.Cells, Cells.IsNumeric) == Array.FindIndex(first.Cells, Cells.IsNumeric)
        select row;

    /// <summary>Tries the shapes from the most distinctive to the least, and spaces as the last separator.</summary>
    /// <param name="readings">The same text under each separator that it might have.</param>
    public static Layout? Find(Table[] readings, ReadOptions options) =>
        FindAmong([.. readings.Where(table => table.Separator != ' ')], options)
        ?? FindAmong([.. readings.Where(table => table.Separator == ' ')], options);

    private static Layout? FindAmong(Table[] readings, ReadOptions options)
    {
        var rows = readings.Select(table => PairRows.Find(table, options)).MinBy(found => found?.FirstRow);
        if (options.Columns.Keys.Intersect([Column.A.Role, Column.B.Role, Column.Winner.Role]).Any())
        {
            return rows;
        }

        var headed = rows
            ?? (Layout?)readings.Select(table => Respondents.Find(table, options)).MaxBy(found => found?.PairCount);
        return Matrix(MatrixFit.Named) is { } matrix && !(headed?.FirstRow < matrix.FirstRow)
            ? matrix
            : headed ?? Matrix(MatrixFit.Loose);

        Layout? Matrix(MatrixFit fit) =>
            readings.Select(table => MatrixSheet.Find(table, fit)).MaxBy(found => found?.Size);
    }
}
