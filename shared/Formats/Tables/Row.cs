namespace Steelyard.Formats.Tables;

/// <param name="Number">As a spreadsheet numbers it: from 1, with empty rows counted.</param>
/// <param name="Cells">Trimmed.</param>
/// <param name="Typed">Which cells the file itself marks as numbers, so that their point is a decimal one.</param>
/// <param name="IsTurned">Whether it is really a column, of a <see cref="TurnedTable"/>.</param>
internal readonly record struct Row(int Number, string[] Cells, bool[]? Typed = null, bool IsTurned = false)
{
    /// <summary>The cell in a column; empty where the row stops short, or the table lacks that column.</summary>
    public string this[int? column] => column >= 0 && column < Cells.Length ? Cells[column.Value] : "";

    /// <summary>The first column that holds anything.</summary>
    public int Start => Array.FindIndex(Cells, cell => cell.Length > 0);

    /// <summary>The column after the last that holds anything.</summary>
    public int End => Array.FindLastIndex(Cells, cell => cell.Length > 0) + 1;

    public int Filled => Cells.Count(cell => cell.Length > 0);

    public bool IsTyped(int column) => column < Typed?.Length && Typed[column];

    public string Place() => IsTurned ? $"column {Letters(Number - 1)}" : $"row {Number}";

    public string Place(int column) => IsTurned ? Place(column + 1, Number - 1) : Place(Number, column);

    public InvalidFileException Fault(int column, string fault) => new InvalidFileException(fault).At(Place(column));

    public static string Place(int row, int column) => $"row {row}, column {Letters(column)}";

    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}
