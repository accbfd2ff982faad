using System.Globalization;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// A sheet's cells, held so that they can be searched. Its rows and columns count from 0, and leave out the empty rows
/// and the columns that only widen merged cells.
/// </summary>
internal sealed class Grid
{
    public const int MostCells = 10_000_000;
    public const int MostTexts = 500_000;

    // A number's own spelling matters only where it is a name, so it is not worth unbounded memory.
    private const int MostSpellingsOfNumbers = 50_000;

    // No name is longer, so the rest of a text need not be kept. One more character lets it be refused as a name.
    private const int LongestText = 2001;

    private readonly List<GridCell[]> _rows = [];
    private readonly List<int> _rowNumbers = [];
    private readonly List<string> _texts = [""];
    private readonly Dictionary<string, GridCell> _known = [];
    private readonly NumberParser _numbers;
    private int[] _columns = [];

    /// <param name="rows">Some of the table's rows; by default, all.</param>
    public Grid(Table table, NumberParser numbers, IEnumerable<Row>? rows = null)
    {
        (Table, _numbers) = (table, numbers);
        var held = 0;
        foreach (var row in rows ?? table.Rows())
        {
            if ((held += row.End) > MostCells || _texts.Count > MostTexts)
            {
                CutAt = row.Number;
                break;
            }

            _rows.Add([.. Enumerable.Range(0, row.End).Select(column => Read(row, column))]);
            _rowNumbers.Add(row.Number);
        }

        CloseUpMergedColumns();
    }

    public Table Table { get; }

    /// <summary>The number of the first row that was past the limits, if any was.</summary>
    public int? CutAt { get; }

    public int Height => _rows.Count;

    /// <summary>Empty outside the grid.</summary>
    public GridCell this[int row, int column] =>
        (uint)row < _rows.Count && (uint)column < _rows[row].Length ? _rows[row][column] : default;

    public int WidthOf(int row) => (uint)row < _rows.Count ? _rows[row].Length : 0;

    /// <summary>The cells that hold anything, in reading order.</summary>
    public IEnumerable<(int Row, int Column)> Filled()
    {
        for (var row = 0; row < _rows.Count; row++)
        {
            for (var column = 0; column < _rows[row].Length; column++)
            {
                if (!_rows[row][column].IsEmpty)
                {
                    yield return (row, column);
                }
            }
        }
    }

    public string TextAt(int row, int column) => this[row, column] is { Text: 0, IsEmpty: false } number
        ? number.Value.ToString(CultureInfo.InvariantCulture)
        : _texts[this[row, column].Text];

    public string KeyAt(int row, int column) => Names.Key(TextAt(row, column));

    /// <summary>How many rows of the sheet lie between a row and the one above it, plus 1.</summary>
    public int StepTo(int row) => row > 0 && row < Height ? _rowNumbers[row] - _rowNumbers[row - 1] : int.MaxValue;

    public int NumberOf(int row) => _rowNumbers[row];

    public string Place(int row, int column) => Row.Place(_rowNumbers[row], SheetColumn(column));

    public InvalidFileException Fault(int row, int column, string fault, ReadSetting? setting = null) =>
        new InvalidFileException(fault) { SettledBy = setting }.At(Place(row, column));

    /// <summary>Why a cell that should hold a number cannot be read as one.</summary>
    public InvalidFileException WhyNoNumber(int row, int column)
    {
        try
        {
            _numbers.Parse(TextAt(row, column), "entry");
            return Fault(row, column, "this is not a number. Write it like 3, 2.5 or 1/3.");
        }
        catch (InvalidFileException fault)
        {
            return fault.At(Place(row, column));
        }
    }

    public CellRange RangeOf(int top, int left, int bottom, int right) =>
        new(_rowNumbers[top], SheetColumn(left), _rowNumbers[bottom], SheetColumn(right));

    /// <summary>Where a range of the sheet begins in the grid, and how many rows and columns it has there.</summary>
    public (int Top, int Left, int Height, int Width) Locate(CellRange range)
    {
        var (top, left) = (Place(_rowNumbers.BinarySearch(range.Top)), Place(_columns.BinarySearch(range.Left)));
        var bottom = Place(_rowNumbers.BinarySearch(range.Bottom + 1));
        return (top, left, bottom - top, Place(_columns.BinarySearch(range.Right + 1)) - left);

        static int Place(int found) => found < 0 ? ~found : found;
    }

    /// <summary>Marks cells as part of a block, so that no search goes over them again.</summary>
    public void Take(int top, int left, int bottom, int right)
    {
        for (var row = top; row <= bottom; row++)
        {
            for (var column = left; column <= right && column < _rows[row].Length; column++)
            {
                _rows[row][column] = _rows[row][column] with { IsTaken = true };
            }
        }
    }

    private int SheetColumn(int column) =>
        column < _columns.Length ? _columns[column] : _columns.LastOrDefault(-1) + 1 + column - _columns.Length;

    private GridCell Read(Row row, int column)
    {
        var text = row[column];
        if (text == "" || row.IsTyped(column))
        {
            return GridCell.Of(text, NumberParser.WithPoint);
        }

        text = text.Length > LongestText ? text[..LongestText] : text;
        if (!_known.TryGetValue(text, out var cell))
        {
            cell = GridCell.Of(text, _numbers);
            if (cell.Kind != CellKind.Number || _texts.Count < MostSpellingsOfNumbers)
            {
                _known[text] = cell = cell with { Text = _texts.Count };
                _texts.Add(text);
            }
        }

        return cell;
    }

    private void CloseUpMergedColumns()
    {
        var width = _rows.Select(row => row.Length).DefaultIfEmpty().Max();
        _columns = [.. Enumerable.Range(0, width)];
        if (Table.Merged.Count == 0)
        {
            return;
        }

        var reach = new int[width];
        foreach (var range in Table.Merged.Where(range => range.Left + 1 < width))
        {
            reach[range.Left + 1] = Math.Max(reach[range.Left + 1], range.Right);
        }

        var (used, covered) = (Filled().Select(cell => cell.Column).ToHashSet(), 0);
        _columns = Array.FindAll(
            _columns, column =>
                (covered = Math.Max(covered, reach[column])) < Math.Max(1, column) || used.Contains(column));
        for (var row = 0; row < _rows.Count && _columns.Length < width; row++)
        {
            var cells = _rows[row];
            _rows[row] = [.. _columns.TakeWhile(column => column < cells.Length).Select(column => cells[column])];
        }
    }
}
