namespace Steelyard.Formats.Tables;

/// <summary>
/// A merged range keeps its value in its first cell. The value is given to each row beside it, as an expert's name is
/// to that expert's answers. It is not spread sideways, where it would turn a title into several.
/// </summary>
internal static class MergedCells
{
    public const int MostRanges = 1_000_000;

    // One tall range can fill any number of rows, so the file's size does not bound this.
    private const long MostCellsFilled = 50_000_000;

    public static IEnumerable<Row> Fill(IEnumerable<Row> rows, IReadOnlyList<CellRange> merged) =>
        merged.Where(range => range.Bottom > range.Top).ToLookup(range => range.Top) is { Count: > 0 } tall
            ? Fill(rows, tall)
            : rows;

    public static InvalidFileException TooMany() =>
        new("the sheet is past the limit on merged cells. Unmerge them, or save it as CSV.");

    private static IEnumerable<Row> Fill(IEnumerable<Row> rows, ILookup<int, CellRange> byTop)
    {
        var (open, filled) = (new List<(CellRange Range, string Text, bool IsTyped)>(), 0L);
        foreach (var row in rows)
        {
            open.RemoveAll(cell => cell.Range.Bottom < row.Number);
            var whole = row;
            if (open.Count > 0)
            {
                var columns = Enumerable.Range(0, Math.Max(row.Cells.Length, open.Max(cell => cell.Range.Left) + 1));
                whole = new Row(row.Number, [.. columns.Select(c => row[c])], [.. columns.Select(row.IsTyped)]);
                filled += open.Count + whole.Cells.Length - row.Cells.Length;
                foreach (var (range, text, isTyped) in open.Where(cell => row[cell.Range.Left] == ""))
                {
                    (whole.Cells[range.Left], whole.Typed![range.Left]) = (text, isTyped);
                }
            }

            open.AddRange(
                from range in byTop[row.Number]
                where row[range.Left] != ""
                select (range, row[range.Left], row.IsTyped(range.Left)));
            yield return filled <= MostCellsFilled ? whole : throw TooMany();
        }
    }
}
