namespace Steelyard.Formats.Blocks;

/// <summary>
/// Finds the squares that have the same names above and beside them. Such a square shows itself even when its rows are
/// in another order, its diagonal is empty or its entries are wrong.
/// </summary>
internal static class NamedSquares
{
    public static IEnumerable<Square> In(Grid grid)
    {
        foreach (var (row, label) in grid.Filled())
        {
            if (MayBegin(grid, row, label) && At(grid, row, label) is { } square)
            {
                var trimmed = square.Trimmed();
                var isReal = !IsCoincidence(trimmed);
                square.Take(isReal);
                if (isReal)
                {
                    yield return trimmed;
                }
            }
        }
    }

    /// <summary>
    /// Names, and ids all the more, can recur by chance within a table, whose cells then go on all round.
    /// </summary>
    private static bool IsCoincidence(Square square)
    {
        var grid = square.Grid;
        var hasIds = grid[square.TitleRow, square.Left].IsNumber;
        if (!hasIds && square.Diagonal.All(cell => cell.IsOne))
        {
            return false;
        }

        var counts = square.Count();
        var isInATable = grid[square.TitleRow, square.LabelColumn - 1].IsNumber;
        if (hasIds)
        {
            var isBelowNumbers = grid.StepTo(square.TitleRow) == 1
                && !Margins.IsWorking(grid.TextAt(square.TitleRow - 1, square.LabelColumn))
                && grid[square.TitleRow - 1, square.Left] is { IsNumber: true, IsTaken: false };
            var isBare = square.Size == 2 && square.Diagonal.Any(cell => !cell.IsOne && cell.Kind != CellKind.Gap);
            return counts.Inverse < 2
                && (isInATable || (counts.Inverse == 0 && (isBelowNumbers || isBare || !square.EndsClear())));
        }

        return counts.Inverse == 0
            && (counts.Words > 0 || square.Diagonal.Any(cell => cell.IsWord) || isInATable || !square.EndsClear());
    }

    private static bool MayBegin(Grid grid, int row, int column)
    {
        var (label, title, entry) = (grid[row, column], grid[row - 1, column + 1], grid[row, column + 1]);
        return !entry.IsText && !entry.IsTaken && !label.IsTaken && (label.IsText
            ? title.IsText || title.IsNumber
            : label.IsNumber && title.IsNumber && (!grid[row - 1, column].IsNumber || CountsFromOne()));

        bool CountsFromOne() => Enumerable.Range(0, 3)
            .All(i => grid[row + i, column].Value == i + 1 && grid[row - 1, column + 1 + i].Value == i + 1);
    }

    private static Square? At(Grid grid, int top, int labelColumn)
    {
        // R and pasted text leave the corner out, so that each name stands a column too far left.
        var left = labelColumn + 1;
        var corner = grid[top - 1, labelColumn].IsText ? grid.KeyAt(top - 1, labelColumn) : null;
        var first = corner == grid.KeyAt(top, labelColumn) && corner != grid.KeyAt(top - 1, left) ? labelColumn : left;
        if (RowOrder(grid, top, left, first) is not { Length: >= 2 } order)
        {
            return null;
        }

        var square = new Square(grid, top, left, order.Length)
        {
            RowOrder = order,
            TitleRow = top - 1,
            LabelColumn = labelColumn,
        };

        // The diagonal says that the matrix goes on, where a name is spelt in two ways.
        while (square[square.Size, square.Size] is { IsOne: true, IsTaken: false }
            && grid[top - 1, first + square.Size].IsText && grid[top + square.Size, labelColumn].IsText)
        {
            square = square with { Size = square.Size + 1 };
        }

        var mostWords = Math.Min(square.Size, square.Size * square.Size / 3);
        if (square.Filled().Where(cell => square[cell.A, cell.B] is { IsWord: true } or { IsTaken: true })
            .Skip(mostWords).Any())
        {
            return null;
        }

        var items = Enumerable.Range(0, square.Size).ToList();
        square =
            square.Named([.. items.Select(i => grid.TextAt(top - 1, first + i))], [.. items.Select(square.LabelOf)]);
        return square.IsNumbering(i => grid[top + i, labelColumn]) ? square.WithNames() : square;
    }

    /// <summary>
    /// Walks along the titles and down the labels together, to the last place where they are one set.
    /// </summary>
    /// <returns>For each title up to there, how far down its label is.</returns>
    private static int[]? RowOrder(Grid grid, int top, int left, int firstTitle)
    {
        if (!MayName(0) || !MayName(1))
        {
            return null;
        }

        var (titles, labels) = (new Dictionary<string, int>(), new Dictionary<string, int>());
        var (matched, size) = (0, 0);
        for (var i = 0; MayName(i); i++)
        {
            var (title, label) = (grid.KeyAt(top - 1, firstTitle + i), grid.KeyAt(top + i, left - 1));
            if ((title != label && !MayBeOutOfOrder(i)) || !titles.TryAdd(title, i) || !labels.TryAdd(label, i))
            {
                break;
            }

            matched += title == label ? 1 : (labels.ContainsKey(title) ? 1 : 0) + (titles.ContainsKey(label) ? 1 : 0);
            size = matched == i + 1 ? matched : size;
        }

        return [.. titles.Keys.Take(size).Select(title => labels[title])];

        bool MayName(int i) => IsName(grid[top - 1, firstTitle + i]) && IsName(grid[top + i, left - 1]);

        // Text under a title, or beside a label, is where another table begins.
        bool MayBeOutOfOrder(int i) =>
            IsLikeFirst(grid[top - 1, firstTitle + i]) && IsLikeFirst(grid[top + i, left - 1])
            && !grid[top, left + i].IsText && !grid[top + i, left].IsText;

        bool IsLikeFirst(GridCell name) =>
            grid[top, left - 1].IsText ? name.IsText : name.IsNumber && name.Value % 1 == 0;

        static bool IsName(GridCell cell) => (cell.IsText || cell.IsNumber) && !cell.IsTaken;
    }
}
