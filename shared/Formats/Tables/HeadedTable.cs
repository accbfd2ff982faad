namespace Steelyard.Formats.Tables;

/// <summary>A file of rows under a header, in whatever encoding and with whatever separator it was saved.</summary>
internal sealed class HeadedTable
{
    // Titles and notes may stand above the header.
    private const int RowsSearchedForHeader = 50;

    private readonly DelimitedTable _table;
    private readonly int[] _required;

    /// <param name="required">The columns by which the header is recognised.</param>
    public HeadedTable(Stream file, Limits limits, params Column[] required)
    {
        var candidates = DelimitedTable.Readings(TextDecoder.Decode(ReadAll(file, limits), Warnings))
            .SelectMany(
                table => table.Rows(checkQuotes: false).Take(RowsSearchedForHeader), (table, row) => (table, row))
            .ToList();
        if (candidates.Count == 0)
        {
            throw new InvalidFileException("the file is empty.");
        }

        (_table, Header) = candidates.MinBy(c => (required.Count(column => !column.IsIn(c.row)), c.row.Number));
        if (required.Where(column => !column.IsIn(Header)).Select(c => Names.Quote(c.Name)).ToList() is [_, ..] missing)
        {
            throw new InvalidFileException(
                Header.Number,
                $"there is no column called {string.Join(" or ", missing)}. "
                + $"Begin with a header such as: {string.Join(',', required.Select(column => column.Name))}");
        }

        _required = Array.ConvertAll(required, column => column.Find(Header)!.Value);
    }

    public Row Header { get; }

    /// <summary>What was assumed in reading the file.</summary>
    public List<string> Warnings { get; } = [];

    /// <summary>The rows below the header, less repeats of it, as in a file joined from several.</summary>
    public IEnumerable<Row> Rows => _table.Rows(checkQuotes: true)
        .Where(row => row.Number > Header.Number && !IsHeader(row));

    /// <summary>Reads a column's numbers, and refuses a row whose cells have shifted.</summary>
    /// <param name="what">What to call such a number in an error.</param>
    public Func<Row, double> NumbersIn(int column, string what)
    {
        var parser = new NumberParser(Rows.Select(row => row[column]), commaIsLikely: _table.Separator == ';', what);
        return row =>
        {
            RefuseSpilledCells(row, column);
            return parser.Parse(row[column], row.Number);
        };
    }

    /// <summary>A cell that must not be empty.</summary>
    public string NameIn(Row row, int column) => row[column] is [>= '!' and <= '~', ..] || Names.Tidy(row[column]) != ""
        ? row[column]
        : throw new InvalidFileException(
            row.Number, $"column {Names.Quote(Header[column])} is empty. Put a name there.");

    private bool IsHeader(Row row) =>
        Array.TrueForAll(_required, column => row[column].Equals(Header[column], StringComparison.OrdinalIgnoreCase));

    /// <summary>An unquoted separator inside a name or a number shifts every later cell to the right.</summary>
    private void RefuseSpilledCells(Row row, int number)
    {
        if (_table.Separator == ',' && Header[number + 1] == "" && IsDigits(row[number]) && IsDigits(row[number + 1]))
        {
            throw new InvalidFileException(
                row.Number,
                $"the comma in {row[number]},{row[number + 1]} splits it into two cells. Write the number without a "
                + "comma, or put it in quotation marks.");
        }

        if (row.Cells.Skip(Header.Cells.Length).Any(cell => cell.Length > 0))
        {
            throw new InvalidFileException(
                row.Number,
                $"there are more cells than the header's {Header.Cells.Length}. Put quotation marks around a cell that "
                + "contains the separator, or give the extra column a title.");
        }

        static bool IsDigits(string cell) => cell.Length > 0 && cell.All(char.IsAsciiDigit);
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
}
