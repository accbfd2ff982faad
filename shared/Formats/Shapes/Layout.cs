using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A table of answers under a header, whose shape has been recognised.</summary>
internal abstract class Layout(Table table, Header header)
{
    public Table Table => table;

    public abstract FileShape Shape { get; }

    /// <summary>The number of its header. What stands above is taken for titles and notes.</summary>
    public int FirstRow => header.Row.Number;

    public string Place => header.Row.Place();

    protected Header Header => header;

    public abstract void Read(AnswerCollector found, Part part);

    /// <summary>
    /// The rows above the header that are filled like the one below it, as after sorting a whole sheet.
    /// </summary>
    public IEnumerable<Row> StrayRows() =>
        from first in table.Head.Where(row => row.Number > FirstRow).Take(1)
        from row in table.Head
        where !row.IsTurned && row.Number < FirstRow && row.Filled >= Math.Max(2, first.Filled - 1)
            && !row[row.Start].EndsWith(':')
        where Array.FindIndex(row.Cells, Cells.IsNumeric) == Array.FindIndex(first.Cells, Cells.IsNumeric)
        select row;

    /// <summary>Tries the shapes from the most distinctive to the least, and spaces as the last separator.</summary>
    /// <param name="readings">The same text under each separator that it might have.</param>
    public static Layout? Find(Table[] readings, ReadOptions options) =>
        FindAmong([.. readings.Where(table => table.Separator != ' ')], options)
        ?? FindAmong([.. readings.Where(table => table.Separator == ' ')], options);

    /// <summary>
    /// Whether the user has said which columns hold the items, and so that there is a row for each answer.
    /// </summary>
    public static bool AreItemsAssigned(ReadOptions options) =>
        options.Columns.Keys.Intersect([Column.A.Role, Column.B.Role, Column.Winner.Role]).Any();

    private static Layout? FindAmong(Table[] readings, ReadOptions options) =>
        readings.Select(table => PairRows.Find(table, options)).MinBy(found => found?.FirstRow)
        ?? readings.Where(_ => !AreItemsAssigned(options))
            .Select(table => RatingRows.Find(table, options))
            .FirstOrDefault(found => found is not null)
        ?? readings.Where(_ => !AreItemsAssigned(options))
            .Select(table => Respondents.Find(table, options))
            .MaxBy(found => found?.PairCount);
}
