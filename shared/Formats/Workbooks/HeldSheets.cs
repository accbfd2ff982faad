using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Workbooks;

/// <summary>Gathers the sheets of an xls or an ods workbook in memory, within the limits.</summary>
internal sealed class HeldSheets
{
    // A cell can be repeated any number of times in a few bytes, so the file's size does not bound its text.
    private const long MostCharacters = 50_000_000;

    private (List<Row> Rows, List<CellRange> Merged) _current = ([], []);
    private (long Cells, long Characters, int Merged) _held;

    public List<Table> Sheets { get; } = [];

    public void Begin(string name, bool isHidden)
    {
        _current = ([], []);
        Sheets.Add(new HeldTable(name, isHidden, _current.Rows, _current.Merged));
        if (Sheets.Count > Limits.MostSheets)
        {
            throw TableSource.TooManySheets();
        }
    }

    /// <param name="times">How many rows in succession are like this.</param>
    public void Add(int number, List<(string Text, bool IsNumber)> cells, int times = 1)
    {
        var filled = cells[..(cells.FindLastIndex(cell => cell.Text != "") + 1)];
        var row = new Row(number, [.. filled.Select(cell => cell.Text)], [.. filled.Select(cell => cell.IsNumber)]);
        for (var i = 0; i < times && filled.Count > 0; i++)
        {
            _held.Cells += filled.Count;
            _held.Characters += filled.Sum(cell => (long)cell.Text.Length);
            _current.Rows.Add(_held is { Cells: <= Limits.MostCellsHeld, Characters: <= MostCharacters }
                ? row with { Number = number + i }
                : throw TooLarge());
        }
    }

    public void Merge(CellRange range) =>
        _current.Merged.Add(++_held.Merged <= MergedCells.MostRanges ? range : throw MergedCells.TooMany());

    public static InvalidFileException TooLarge() => new(
        $"an xls or ods workbook is limited to {Limits.MostCellsHeld} cells and {MostCharacters} characters. Save the "
        + "sheet as xlsx or CSV.");
}
