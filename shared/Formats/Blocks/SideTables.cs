using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// Finds the input table of Goepel's template, headed A, B, "A or B" and a strength. Item A is named only in the first
/// of its rows, and there are spare rows for more items.
/// </summary>
internal static partial class SideTables
{
    // The template gives each name several columns.
    private const int WidestColumn = 6;

    public static IEnumerable<Block> In(Grid grid)
    {
        foreach (var (row, a) in grid.Filled())
        {
            if (grid[row, a].IsText && grid.TextAt(row, a) == "A"
                && Next(grid, row, a) is { } b && grid.TextAt(row, b) == "B"
                && Next(grid, row, b) is { } side && EitherSide().IsMatch(grid.TextAt(row, side))
                && At(grid, row, (a, b, side, Next(grid, row, side) ?? side + 1)) is { } block)
            {
                yield return block;
            }
        }
    }

    private static int? Next(Grid grid, int row, int column) =>
        Enumerable.Range(column + 1, WidestColumn).Cast<int?>().FirstOrDefault(next => !grid[row, next!.Value].IsEmpty);

    private static Block? At(Grid grid, int header, (int A, int B, int Side, int Strength) columns)
    {
        var (said, notes, fault) = (new List<(string, string, double)>(), new Tallies(), (InvalidFileException?)null);
        var (row, a) = (header + 1, "");
        for (; IsRow(row); row++)
        {
            a = NameIn(row, columns.A, columns.B) ?? a;
            if (NameIn(row, columns.B, columns.Side) is not { } b || a == "")
            {
                continue;
            }

            var (side, strength) = (grid.KeyAt(row, columns.Side), grid[row, columns.Strength]);
            if (strength.IsOne || (side is "A" or "B" && strength is { Kind: CellKind.Number, Value: > 1 }))
            {
                said.Add((a, b, side == "B" ? 1 / strength.Value : strength.Value));
            }
            else if (strength.IsEmpty || strength.IsZero)
            {
                notes.Add("Not answered, so left out", $"row {grid.NumberOf(row)}");
            }
            else
            {
                fault ??= grid.Fault(row, columns.Side, "write A or B here, and beside it a number from 1 up.");
            }
        }

        if (row == header + 1)
        {
            return null;
        }

        grid.Take(header + 1, columns.A, row - 1, columns.Strength);
        var range = grid.RangeOf(header + 1, columns.Side, row - 1, columns.Strength);
        var block = Block.Of(grid.Table.Name, range, FileShape.Choices, new(header, columns.A, columns.Strength), said);
        block.Notes.Add(notes, within: "");
        block.Fault = fault;
        return block;

        // The template numbers the two items of each row, in the two columns before their names.
        bool IsRow(int at) => grid.TextAt(at, columns.Side).Length <= 1 && (grid[header, columns.A - 1].IsEmpty
            ? NameIn(at, columns.B, columns.Side) is not null
            : grid[at, columns.A - 1].IsNumber);

        string? NameIn(int at, int from, int to) => Enumerable.Range(from, to - from)
            .Where(column => grid[at, column].IsText)
            .Select(column => grid.TextAt(at, column))
            .FirstOrDefault();
    }

    [GeneratedRegex(@"^A\b\W*\w{0,6}\W*\bB\W*$")]
    private static partial Regex EitherSide();
}
