using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A table whose shape has been recognised.</summary>
internal abstract class Layout(Table table)
{
    public Table Table => table;

    public abstract FileShape Shape { get; }

    public abstract void Read(AnswerCollector found, Part part);

    /// <summary>Tries the shapes from the most distinctive to the least, and spaces as the last separator.</summary>
    /// <param name="readings">The same text under each separator that it might have.</param>
    public static Layout? Find(Table[] readings, ReadOptions options) =>
        FindAmong([.. readings.Where(table => table.Separator != ' ')], options)
        ?? FindAmong([.. readings.Where(table => table.Separator == ' ')], options);

    private static Layout? FindAmong(Table[] readings, ReadOptions options)
    {
        var rows = readings.Select(table => PairRows.Find(table, options)).MinBy(found => found?.HeaderRow);
        if (options.Columns.Keys.Intersect([Column.A.Role, Column.B.Role, Column.Winner.Role]).Any())
        {
            return rows;
        }

        return Matrix(MatrixFit.Named)
            ?? rows
            ?? (Layout?)readings.Select(table => Respondents.Find(table, options)).MaxBy(found => found?.PairCount)
            ?? Matrix(MatrixFit.Loose);

        Layout? Matrix(MatrixFit fit) =>
            readings.Select(table => MatrixSheet.Find(table, fit)).MaxBy(found => found?.Size);
    }
}
