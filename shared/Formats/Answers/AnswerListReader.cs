using Steelyard.Formats.Tables;
using Steelyard.Pairwise;

namespace Steelyard.Formats.Answers;

/// <summary>Reads a table with a row for each answer: columns a, b and ratio, and optionally expert.</summary>
public static class AnswerListReader
{
    // Titles and notes may stand above the header.
    private const int RowsSearchedForHeader = 50;

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static AnswerList Read(Stream file, Limits? limits = null)
    {
        limits ??= new Limits();
        var warnings = new List<string>();
        var (table, columns) = FindHeader(TextDecoder.Decode(ReadAll(file, limits), warnings));
        var rows = table.Rows(checkQuotes: true)
            .Where(row => row.Number > columns.Header.Number && !columns.IsRepeatedBy(row));

        var ratios = new RatioParser(rows.Select(row => row[columns.Ratio]), commaIsLikely: table.Separator == ';');
        var (items, experts, criteria) = (new NameIndex(), new NameIndex(), new NameIndex());
        var judgments = new List<Judgment>();
        foreach (var row in rows)
        {
            RefuseSpilledCells(row, columns, table.Separator);
            if (columns.Criterion is { } criterion && criteria.NumberOf(row[criterion]) > 0)
            {
                throw new InvalidFileException(
                    row.Number, "a second criterion begins here, and answers under different criteria cannot be "
                    + "pooled. Rank one criterion at a time.");
            }

            var (a, b) = (Item(row, columns.A), Item(row, columns.B));
            if (a == b)
            {
                throw new InvalidFileException(
                    row.Number, $"{Names.Quote(items.InOrder[a])} is compared with itself. Correct or remove the row.");
            }

            var expert = experts.NumberOf(columns.Expert is { } column ? row[column] : "");
            judgments.Add(new Judgment(a, b, ratios.Parse(row[columns.Ratio], row.Number), expert));
        }

        return judgments.Count > 0
            ? new AnswerList(items.InOrder, experts.InOrder, judgments, [.. warnings, .. items.Lookalikes()])
            : throw new InvalidFileException($"there are no answers below the header in row {columns.Header.Number}.");

        int Item(Row row, int column)
        {
            var item = items.NumberOf(row[column]);
            if (items.InOrder[item].Length == 0)
            {
                throw new InvalidFileException(
                    row.Number, $"column {Names.Quote(columns.Header[column])} is empty. Name an item there.");
            }

            return item < limits.MostItems
                ? item
                : throw new InvalidFileException(row.Number, $"this passes the limit of {limits.MostItems} items.");
        }
    }

    private static ReadOnlySpan<byte> ReadAll(Stream file, Limits limits)
    {
        var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (file.Read(buffer) is > 0 and var count)
        {
            if (content.Length + count > limits.MostMegabytes * 1_000_000L)
            {
                throw new InvalidFileException($"the file is larger than the limit of {limits.MostMegabytes} MB.");
            }

            content.Write(buffer, 0, count);
        }

        return content.GetBuffer().AsSpan(0, (int)content.Length);
    }

    private static (DelimitedTable, AnswerColumns) FindHeader(string text)
    {
        var candidates = DelimitedTable.Readings(text)
            .SelectMany(
                table => table.Rows(checkQuotes: false).Take(RowsSearchedForHeader), (table, row) => (table, row))
            .ToList();
        if (candidates.Count == 0)
        {
            throw new InvalidFileException("the file is empty.");
        }

        var (table, header) = candidates.MinBy(c => (AnswerColumns.MissingFrom(c.row).Length, c.row.Number));
        var missing = string.Join(" or ", AnswerColumns.MissingFrom(header).Select(Names.Quote));
        return AnswerColumns.From(header) is { } columns
            ? (table, columns)
            : throw new InvalidFileException(
                header.Number, $"there is no column called {missing}. Begin with a header such as: a,b,ratio");
    }

    /// <summary>An unquoted separator inside a name or a number shifts every later cell to the right.</summary>
    private static void RefuseSpilledCells(Row row, AnswerColumns columns, char separator)
    {
        var next = columns.Ratio + 1;
        if (separator == ',' && columns.Header[next] == "" && IsDigits(row[columns.Ratio]) && IsDigits(row[next]))
        {
            throw new InvalidFileException(
                row.Number, $"the comma in {row[columns.Ratio]},{row[next]} splits it into two cells. Write the number "
                + "without a comma, or put it in quotation marks.");
        }

        if (row.Cells.Skip(columns.Header.Cells.Length).Any(cell => cell.Length > 0))
        {
            throw new InvalidFileException(
                row.Number,
                $"there are more cells than the header's {columns.Header.Cells.Length}. Put quotation marks "
                + "around a cell that contains the separator, or give the extra column a title.");
        }

        static bool IsDigits(string cell) => cell.Length > 0 && cell.All(char.IsAsciiDigit);
    }
}
