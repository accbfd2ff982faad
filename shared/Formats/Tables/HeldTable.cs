namespace Steelyard.Formats.Tables;

/// <summary>A sheet from a format that cannot be read a row at a time, again and again.</summary>
internal sealed class HeldTable(string name, bool isHidden, List<Row> rows, List<CellRange> merged) : Table
{
    public override string Name => name;

    public override bool IsHidden => isHidden;

    public override IReadOnlyList<CellRange> Merged => merged;

    public override IEnumerable<Row> Rows(bool isStrict = true) => MergedCells.Fill(rows, merged);
}
