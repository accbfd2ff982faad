namespace Steelyard.Formats.Tables;

/// <param name="Number">As a spreadsheet numbers it: from 1, with empty rows counted.</param>
/// <param name="Cells">Trimmed.</param>
internal readonly record struct Row(int Number, string[] Cells)
{
    /// <summary>The cell in a column; empty where the row stops short, or the table lacks that column.</summary>
    public string this[int? column] => column < Cells.Length ? Cells[column.Value] : "";
}
