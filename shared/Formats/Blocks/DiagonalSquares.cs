namespace Steelyard.Formats.Blocks;

/// <summary>
/// Finds matrices by their numbers alone: a run of ones down a diagonal, with entries on either side that are each
/// other's inverse, or on one side only. Each square is taken once it has grown, so no cell is looked at many times.
/// </summary>
internal static class DiagonalSquares
{
    // So many pairs such as 3 and 1/3 do not meet by chance, even in the middle of a table.
    private const int ConvincingPairs = 5;

    // So many do not where a table begins.
    private const int LikelyPairs = 2;

    public static IEnumerable<Square> In(Grid grid)
    {
        foreach (var (row, column) in grid.Filled())
        {
            if (IsFreeOne(grid[row, column]) && IsFreeOne(grid[row + 1, column + 1])
                && Grown(new Square(grid, row, column, 1)) is { Size: >= 2 } grown)
            {
                var square = grown.WithNames().Trimmed();
                var isMatrix = IsMatrix(square);
                (square with { Size = grown.Size }).Take(isMatrix);
                if (isMatrix)
                {
                    yield return square;
                }
            }
        }
    }

    /// <summary>
    /// The square that all of a sheet's numbers make, if they make one. Nothing else is there to be mistaken for it, so
    /// it needs less evidence, and its diagonal may be empty.
    /// </summary>
    /// <returns>With how many columns of numbers there are, which may be more than the rows.</returns>
    public static (Square Square, int Width)? Alone(Grid grid)
    {
        var (top, left, bottom, right) = (int.MaxValue, int.MaxValue, 0, 0);
        foreach (var (row, column) in grid.Filled())
        {
            if (grid[row, column] is { IsNumber: true } or { Kind: CellKind.Gap })
            {
                (top, left, bottom, right) = (Math.Min(top, row), Math.Min(left, column), row, Math.Max(right, column));
            }
        }

        if (top >= bottom || right - left < bottom - top || grid[top, left].IsTaken)
        {
            return null;
        }

        var square = new Square(grid, top, left, bottom - top + 1).WithNames();
        var hasDiagonal = square.Diagonal.Take(2).All(cell => cell.IsOne || cell is { IsText: false, Value: 0 });
        var counts = square.Count();
        var isPlain = square.OtherNames is null && counts.Words <= 1 && (counts.Zeros == 0 || !square[0, 0].IsOne);
        var isMarked = counts.Inverse > 0 || (!square[0, 0].IsEmpty && square[0, 0].Value == square[1, 1].Value);
        var isWhole = !grid[bottom + 1, left - 1].IsText || grid.StepTo(bottom + 1) > 1 || counts.Inverse > 0;
        return hasDiagonal && isPlain && isMarked && isWhole ? (square, right - left + 1) : null;
    }

    private static bool IsFreeOne(GridCell cell) => cell is { IsOne: true, IsTaken: false };

    private static Square Grown(Square square)
    {
        var all = new PairCounts();
        while (all.Contradicting <= all.Agreeing + 2
            && (IsFreeOne(square[square.Size, square.Size]) || IsItem(square.CountOf(square.Size))))
        {
            // One word among numbers is a slip, which the reader will name.
            var (item, next) = (square.Size, square.CountOf(square.Size));
            if (next.Taken > 0 || next.Words > Math.Min(1, next.Ratios) || (FollowsABreak(square) && !Joins(next, all)))
            {
                break;
            }

            square.CountOf(item, all);
            square = square with { Size = item + 1 };
        }

        while (IsItem(square.CountOf(-1)))
        {
            square = new Square(square.Grid, square.Top - 1, square.Left - 1, square.Size + 1);
        }

        return square;
    }

    /// <summary>
    /// Whether a row and a column belong to a matrix, although a slip has spoilt the 1 where they meet.
    /// </summary>
    private static bool IsItem(PairCounts pairs) =>
        pairs is { Inverse: >= LikelyPairs, Taken: 0 } && pairs.Agreeing > pairs.Contradicting;

    /// <summary>
    /// Whether more empty rows come before the next row than is usual here. Some files are double-spaced.
    /// </summary>
    private static bool FollowsABreak(Square square)
    {
        var next = square.Top + square.Size;
        return square.Grid.StepTo(next) > square.Grid.StepTo(square.Size == 1 ? next + 1 : next - 1);
    }

    private static bool Joins(PairCounts next, PairCounts all) => next.Agreeing > next.Contradicting
        || (next.Ratios > 0 && all.Agreeing + next.Contradicting == 0
            && (all.Upper + next.Upper == 0 || all.Lower + next.Lower == 0));

    private static bool IsMatrix(Square square)
    {
        if (square.IsNamedTwice)
        {
            return true;
        }

        var counts = square.Count();
        if (counts.Ratios == 0 || counts.Negative > counts.Inverse || counts.Words > counts.Inverse
            || (counts.Contradicting > 0 && (counts.Inverse == 0 || counts.Contradicting >= counts.Agreeing)))
        {
            return false;
        }

        if (counts.Inverse >= LikelyPairs)
        {
            return counts.Inverse >= ConvincingPairs || square.BeginsClear();
        }

        // With different names on its two sides it is an ordinary table, unless its numbers say more than that.
        var isTriangle = counts.Agreeing == 0 && counts.Upper * counts.Lower == 0;
        var isFullTriangle = isTriangle && counts.Ratios == square.Size * (square.Size - 1) / 2 && square.Size > 2;
        var isAllOnes = counts.Ones == counts.Ratios;
        var beginsWithIds = counts.Zeros > 0 && square.LabelColumn == square.Left
            && square.IsNumbering(a => square[a, 0]);
        var isShapely = counts.Inverse > 0 || (square.Size > 2 && !beginsWithIds && (square.OtherNames is null
            ? !isAllOnes || (square.Names is not null && counts.Zeros == 0)
            : isFullTriangle && !isAllOnes));
        return isShapely && square.BeginsClear() && square.EndsClear();
    }
}
