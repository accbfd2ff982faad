using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// Finds the questionnaire on paper: an item at each end of a row, and one tick in the boxes between them.
/// </summary>
internal static class TickGrids
{
    private const int FewestBoxes = 3;
    private const int MostBoxes = 19;

    private static readonly HashSet<string> Ticks =
        new(
            ["x", "v", "o", "*", "✓", "✔", "✔️", "√", "✗", "✘", "×", "●", "•", "☑", "☒", "■", "○", "х"],
            StringComparer.OrdinalIgnoreCase);

    public static IEnumerable<Block> In(Grid grid, ReadOptions options)
    {
        foreach (var (row, left) in grid.Filled())
        {
            if (IsName(grid, row, left) && RightEnd(grid, row, left) is { } right
                && Enumerable.Range(left + 1, right - left - 1).All(box => IsTitle(grid, row - 1, box))
                && At(grid, row, left, right, options) is { } block)
            {
                yield return block;
            }
        }
    }

    private static bool IsName(Grid grid, int row, int column) =>
        grid[row, column] is { IsText: true, IsTaken: false } && !Ticks.Contains(grid.TextAt(row, column));

    private static bool IsTitle(Grid grid, int row, int column) =>
        grid[row, column] is { IsEmpty: false, IsTaken: false, IsZero: false };

    // Some people write a 1, or the box's own number.
    private static bool IsTick(Grid grid, int row, int column) =>
        grid[row, column] is { Kind: CellKind.Number, IsZero: false } || Ticks.Contains(grid.TextAt(row, column));

    /// <summary>The column of the next name, if an odd number of boxes with at most one tick lead to it.</summary>
    private static int? RightEnd(Grid grid, int row, int left)
    {
        var (right, ticks) = (left + 1, 0);
        while (right - left <= MostBoxes && !IsName(grid, row, right)
            && (ticks += IsTick(grid, row, right) ? 1 : 0) < 2)
        {
            right++;
        }

        return IsName(grid, row, right) && right - left > FewestBoxes && (right - left) % 2 == 0 ? right : null;
    }

    private static Block? At(Grid grid, int top, int left, int right, ReadOptions options)
    {
        var boxes = Enumerable.Range(left + 1, right - left - 1).ToList();
        var rows = new List<(int Row, string A, string B, List<int> Ticked)>();
        for (var row = top; IsQuestion(row); row++)
        {
            var a = grid[row, left].IsEmpty ? rows[^1].A : grid.TextAt(row, left);
            rows.Add((row, a, grid.TextAt(row, right), boxes.FindAll(box => IsTick(grid, row, box))));
        }

        // A register has a name at each end and one tick too, but its two sets of names do not meet.
        var numbered = NumberedRatios(boxes.ConvertAll(box => grid[top - 1, box]));
        var isLinked = rows.Select(row => Names.Key(row.A)).Intersect(rows.Select(row => Names.Key(row.B))).Any();
        var isPaired = rows.TrueForAll(row => Names.Key(row.A) != Names.Key(row.B));
        var isBelieved = numbered is null
            ? isLinked && isPaired && AreTicks()
            : boxes.Count > FewestBoxes || (isLinked && isPaired);
        if (rows.Count == 0 || !isBelieved)
        {
            return null;
        }

        grid.Take(top, left, rows[^1].Row, right);
        var titles = boxes.ConvertAll(box => grid.TextAt(top - 1, box));
        var ratios = numbered ?? Meant(titles, options) ?? Usual(boxes.Count);
        var block = Block.Of(
            grid.Table.Name,
            grid.RangeOf(top, left + 1, rows[^1].Row, right - 1),
            FileShape.Ticks,
            new Heading(top - 1, left, right),
            [.. from row in rows
                where row.Ticked.Count > 0
                select (row.A, row.B, ratios?[row.Ticked[0] - left - 1] ?? 1)]);
        foreach (var row in rows.Where(row => row.Ticked.Count == 0))
        {
            block.Notes.Add("Not answered, so left out", $"row {grid.NumberOf(row.Row)}");
        }

        if (numbered is null && Meant(titles, options) is null && ratios is not null)
        {
            block.Notes.Add(
                "The boxes have no numbers, so they were taken as "
                + $"{string.Join(", ", ratios.Select(r => Math.Round(Math.Max(r, 1 / r))))}",
                $"row {grid.NumberOf(top - 1)}");
        }

        block.Fault = rows.Find(row => row.Ticked.Count > 1) is { Ticked: [_, var second, ..] } twice
            ? grid.Fault(twice.Row, second, "this row has a tick already. Keep one.")
            : ratios is null
                ? new(
                    grid.NumberOf(top - 1),
                    $"the file does not say what ratios the boxes {Names.List(titles)} stand for.")
                {
                    SettledBy = ReadSetting.Meanings,
                    Choices = titles,
                }
                : null;
        return block;

        // A number under a title in words is more likely a quantity than a tick.
        bool AreTicks() =>
            rows.SelectMany(row => row.Ticked, (row, box) => grid[row.Row, box]).ToList() is [_, ..] ticks
            && ticks.TrueForAll(tick => !tick.IsNumber || (tick.IsOne && Usual(boxes.Count) is not null));

        bool IsQuestion(int row) => IsName(grid, row, right) && (grid[row, left].IsEmpty || IsName(grid, row, left))
            && !boxes.Exists(box => IsName(grid, row, box)) && !boxes.TrueForAll(box => IsTitle(grid, row, box));
    }

    /// <summary>
    /// From titles such as 9 … 1 … 9, −9 … 1 … 9 or 9 … 1 … 1/9. A tick favours the item that it is nearer.
    /// </summary>
    private static double[]? NumberedRatios(List<GridCell> titles)
    {
        var middle = titles.Count / 2;
        var sizes = titles.ConvertAll(title => Math.Max(Math.Abs(title.Value), 1 / Math.Abs(title.Value)));
        var isScale = titles.TrueForAll(title => title.Kind == CellKind.Number) && sizes[middle] == 1
            && Enumerable.Range(0, middle).All(
                i => sizes[i] > sizes[i + 1] && NinePointScale.AreInverse(sizes[i], 1 / sizes[^(i + 1)]));

        // Of 7 and 0.14, the one that is not rounded.
        var exact = Enumerable.Range(0, middle).Select(i => Math.Abs(titles[i].Value) > 1 ? sizes[i] : sizes[^(i + 1)]);
        return isScale ? Mirrored([.. exact]) : null;
    }

    private static double[]? Meant(List<string> titles, ReadOptions options) =>
        titles.ConvertAll(title => options.Meanings.GetValueOrDefault(Names.Key(title))) is var meant
        && meant.TrueForAll(ratio => ratio is not null)
            ? [.. meant.Select(ratio => ratio!.Value)]
            : null;

    private static double[]? Usual(int boxes) => boxes switch
    {
        9 => Mirrored([9, 7, 5, 3]),
        17 => Mirrored([9, 8, 7, 6, 5, 4, 3, 2]),
        _ => null,
    };

    private static double[] Mirrored(double[] left) => [.. left, 1, .. left.Reverse().Select(ratio => 1 / ratio)];
}
