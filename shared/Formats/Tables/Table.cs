using CsvHelper;

namespace Steelyard.Formats.Tables;

/// <summary>Rows of cells, from text or from a sheet. They are read afresh on each pass, and never all held.</summary>
internal abstract class Table
{
    // Titles and notes may stand above the header.
    private const int RowsInHead = 60;

    /// <summary>A sheet's name; empty for text.</summary>
    public virtual string Name => "";

    public virtual bool IsHidden => false;

    /// <summary>The ranges that are shown as one cell.</summary>
    public virtual IReadOnlyList<CellRange> Merged => [];

    public virtual char? Separator => null;

    /// <summary>A guess, for making room; 0 where there is no cheap one.</summary>
    public virtual int LikelyRows => 0;

    /// <summary>The first rows, by which the table's shape is known.</summary>
    public Row[] Head => field ??= [.. FirstRows()];

    /// <summary>The rows that hold anything.</summary>
    /// <param name="isStrict">False while the separator is only a guess, so that faults are passed over.</param>
    public abstract IEnumerable<Row> Rows(bool isStrict = true);

    /// <summary>The rows, less any that were taken from delimited text before their cells were decoded.</summary>
    public virtual IEnumerable<Row> RowsLeftBy(Predicate<CsvReader> take) => Rows();

    protected static InvalidFileException TooWide(int row) => new(
        row,
        $"the row is past the limit of {Limits.MostColumns} columns or {Limits.LongestRow} characters. Is a quotation "
        + "mark left open?");

    private IEnumerable<Row> FirstRows()
    {
        var size = 0L;
        return Rows(isStrict: false).Take(RowsInHead)
            .TakeWhile(row => (size += row.Cells.Sum(cell => cell.Length + 4L)) < 4 * Limits.LongestRow);
    }
}
