using CsvHelper;

namespace Steelyard.Formats.Tables;

/// <summary>The rows under a header.</summary>
internal sealed class HeadedTable(Table table, Header header, ReadOptions options)
{
    private readonly Row _titles = header.Row;

    public Header Header => header;

    /// <summary>The titles and notes above the header.</summary>
    public IEnumerable<Row> Above => table.Head.TakeWhile(row => row.Number < _titles.Number);

    /// <summary>The rows below the header, less repeats of it, as in a file joined from several.</summary>
    public IEnumerable<Row> Rows => table.Rows().Where(IsBelow);

    /// <inheritdoc cref="Table.RowsLeftBy"/>
    public IEnumerable<Row> RowsLeftBy(Predicate<CsvReader> take) => table.RowsLeftBy(take).Where(IsBelow);

    public NumberParser NumbersIn(params int[] columns) => NumberParser.For(table, Rows, _ => columns, options);

    /// <summary>A cell that must not be empty.</summary>
    public string NameIn(Row row, int column) => row[column] is [>= '!' and <= '~', ..] || Names.Tidy(row[column]) != ""
        ? row[column]
        : throw row.Fault(column, $"the cell under {Names.Quote(_titles[column])} is empty. Put a name there.");

    /// <summary>An unquoted separator inside a name or a number shifts every later cell to the right.</summary>
    /// <param name="numbers">The columns that hold numbers.</param>
    public void RefuseShiftedCells(Row row, params ReadOnlySpan<int> numbers)
    {
        var width = _titles.Cells.Length;
        foreach (var column in table.Separator == ',' ? numbers : [])
        {
            var isSurplus = row.Cells.Length > width
                ? numbers.Length == 1 || row.End > width
                : _titles[column + 1] == "";
            if (isSurplus && IsDigits(row[column].TrimStart('-')) && IsDigits(row[column + 1]))
            {
                throw row.Fault(
                    column,
                    $"if {row[column]},{row[column + 1]} is one number, its comma splits it into two cells. Write it "
                    + "with a point, or put it in quotation marks.");
            }
        }

        if (table.Separator is not null && row.End > width)
        {
            throw new InvalidFileException(
                row.Number,
                $"there are more cells than the header's {width}. Put quotation marks around a cell that contains the "
                + "separator, or give the extra column a title.");
        }

        if (table.Separator == ' ' && row.End < width)
        {
            throw new InvalidFileException(
                row.Number, "a cell is missing, and with only spaces between cells there is no telling which.");
        }

        static bool IsDigits(string cell) => cell.Length > 0 && cell.All(char.IsAsciiDigit);
    }

    private bool IsBelow(Row row) => row.Number > _titles.Number && !IsHeader(row);

    private bool IsHeader(Row row)
    {
        for (var column = 0; column < _titles.Cells.Length; column++)
        {
            if (!row[column].Equals(_titles[column], StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }
}
