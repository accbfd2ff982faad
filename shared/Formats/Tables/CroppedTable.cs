namespace Steelyard.Formats.Tables;

/// <summary>One range of a table, with the rest left empty. Its cells keep their places.</summary>
internal sealed class CroppedTable(Table whole, CellRange range) : Table
{
    public override string Name => whole.Name;

    public override char? Separator => whole.Separator;

    public override IEnumerable<Row> Rows(bool isStrict = true) => whole.Rows(isStrict)
        .SkipWhile(row => row.Number < range.Top)
        .TakeWhile(row => row.Number <= range.Bottom)
        .Select(row => row with
        {
            Cells = [.. row.Cells.Take(range.Right + 1).Select((cell, column) => column < range.Left ? "" : cell)],
        })
        .Where(row => row.End > 0);
}
