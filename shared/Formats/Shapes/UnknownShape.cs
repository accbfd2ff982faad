using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Says what a table lacks, when it has none of the shapes.</summary>
internal static class UnknownShape
{
    private static readonly Column[][] Usual =
    [
        [Column.A, Column.B, Column.Ratio], [Column.A, Column.B, Column.Choice, Column.Multiplier],
        [Column.Winner, Column.Loser],
    ];

    public static InvalidFileException Explain(Table[] readings, ReadOptions options)
    {
        // The likeliest header has the most known titles, and then the most cells under the likeliest separator.
        var header = readings.Where(table => table.Separator != ' ')
            .SelectMany(table => table.Head)
            .Select(row => new Header(row, options.Columns))
            .MaxBy(header => (Usual.Max(columns => columns.Count(header.Has)), header.Row.Filled));
        if (header is null)
        {
            // Reading strictly refuses a first row that is past the limits.
            _ = readings[0].Rows().FirstOrDefault();
            return new InvalidFileException("the file is empty.");
        }

        if (readings.All(table => table.Head.FirstOrDefault().Cells is [var first, ..] && IsResult(first)))
        {
            return new InvalidFileException("this holds Steelyard's results, not the answers that they came from.");
        }

        var nearest = Usual.MaxBy(columns => columns.Count(header.Has))!;
        var absent = options.Columns.Where(c => c.Value != "" && !header.Has(new Column(c.Key))).ToList();
        var missing = absent.Count > 0
            ? absent.Select(column => column.Value)
            : nearest.Where(column => !header.Has(column)).Select(column => column.Role);
        return header.Ambiguity(
            $"there is no column called {string.Join(" or ", missing.Select(Names.Quote))}, and this is neither a "
            + "matrix nor a column for each pair. Begin with a header such as a,b,ratio, or assign the columns.");
    }

    private static bool IsResult(string title) =>
        title.StartsWith(MatrixSheet.CompletedTitle, StringComparison.Ordinal);
}
