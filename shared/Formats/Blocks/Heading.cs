using Steelyard.Formats.Shapes;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Blocks;

/// <summary>A block's top edge in its grid, names included, from where its captions are sought.</summary>
/// <param name="Corner">The text where the block's names meet.</param>
internal readonly record struct Heading(int Row, int Left, int Right, string Corner = "")
{
    // "Expert: North" may head a page of instructions. A plain caption stands closer.
    private const int MostRowsAbove = 60;
    private const int MostCaptionsAbove = 3;

    // A longer text is a note.
    private const int LongestCaption = 200;

    // How far left of a block its caption may begin, if nothing stands there.
    private const int MostIndent = 8;

    /// <summary>Gives a block its captions, and the expert or the criterion that they state outright.</summary>
    public void Label(Block block, Grid grid)
    {
        var lines = LinesAbove(grid);
        var stated = new Part().Under(lines.AsEnumerable().Reverse());
        block.Expert = stated.Expert is "" ? null : stated.Expert;
        block.Criterion = stated.Criterion is "" ? null : stated.Criterion;

        var justAbove = grid.NumberOf(Row) - 1;
        var near = lines.TakeWhile(line => line.Cells.Count(Cells.IsNumeric) < 2).Take(MostCaptionsAbove)
            .Where(line => IsCaption(line) && (line.Number == justAbove || line[0].Any(char.IsLetter)))
            .ToLookup(line => line.Number == justAbove, line => string.Join(' ', line.Cells));
        string[] captions = [.. near[true], Corner, .. near[false], Beside(grid, Row), Beside(grid, Row + 1)];
        block.Captions = [.. captions.Where(caption => caption is { Length: > 0 and <= LongestCaption }).Distinct()];
    }

    private static bool IsCaption(Row line) => line.Cells.Length <= 2 && !Part.IsStatement(line[0])
        && (line.Cells.Length == 1 || (line[0].Any(char.IsLetter) && !Margins.IsWorking(line[0])));

    private string Beside(Grid grid, int row) =>
        grid[row, Left - 1].IsText && !grid[row + 1, Left - 2].IsNumber ? grid.TextAt(row, Left - 1) : "";

    /// <summary>The filled cells of each row above the block, nearest first, as far as the next block.</summary>
    private List<Row> LinesAbove(Grid grid)
    {
        var (from, right, lines) = (Left, Right, new List<Row>());
        while (from > Math.Max(0, Left - MostIndent) && grid[Row, from - 1].IsEmpty && grid[Row + 1, from - 1].IsEmpty)
        {
            from--;
        }

        // The space between two blocks belongs to neither.
        from = from == 0 ? 0 : Math.Max(from, Left - 1);
        for (var row = Row - 1; row >= Math.Max(0, Row - MostRowsAbove); row--)
        {
            var columns = Enumerable.Range(from, Math.Clamp(grid.WidthOf(row) - from, 0, Right - from + 1)).ToList();
            if (columns.Exists(column => grid[row, column].IsTaken) || RunsOut(row, from, -1) || RunsOut(row, right, 1))
            {
                break;
            }

            if (columns.Select(column => grid.TextAt(row, column)).Where(text => text != "").ToArray() is [_, ..] cells)
            {
                lines.Add(new Row(grid.NumberOf(row), cells));
            }
        }

        return lines;

        // Cells that go on past the block's side belong to some other table.
        bool RunsOut(int row, int edge, int step) =>
            !grid[row, edge].IsEmpty && !grid[row, edge + step].IsEmpty && !Part.IsStatement(grid.TextAt(row, edge));
    }
}
