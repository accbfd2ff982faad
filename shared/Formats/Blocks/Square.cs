namespace Steelyard.Formats.Blocks;

/// <summary>Cells of a grid that may be a matrix. Its items are numbered in the order of its columns.</summary>
internal sealed record Square(Grid Grid, int Top, int Left, int Size)
{
    // A smaller square that is no matrix may overlap one that is, and costs little to look at again.
    private const int SmallestTaken = 4;

    /// <summary>At least one for each item; null if it has none.</summary>
    public string[]? Names { get; init; }

    /// <summary>The names on its other side, where they differ, as codes do from full names.</summary>
    public string[]? OtherNames { get; init; }

    /// <summary>Whether the same names stand above and beside it, at least for the most part.</summary>
    public bool IsNamedTwice { get; init; }

    /// <summary>By item, how far down its row is. Null if the rows are in the order of the columns.</summary>
    public int[]? RowOrder { get; init; }

    /// <summary>The row of the names above it; its own first row if there are none.</summary>
    public int TitleRow { get; init; } = Top;

    /// <summary>The column of the names beside it; its own first column if there are none.</summary>
    public int LabelColumn { get; init; } = Left;

    /// <summary>The text where its names meet.</summary>
    public string Corner => TitleRow < Top && LabelColumn < Left && Grid[TitleRow, LabelColumn].IsText
        && Grid.KeyAt(TitleRow, LabelColumn) != Grid.KeyAt(Top, LabelColumn)
            ? Grid.TextAt(TitleRow, LabelColumn)
            : "";

    public GridCell this[int a, int b] => Grid[RowOf(a), Left + b];

    public IEnumerable<GridCell> Diagonal => Enumerable.Range(0, Size).Select(item => this[item, item]);

    public int RowOf(int item) => Top + ((uint)item < RowOrder?.Length ? RowOrder[item] : item);

    /// <summary>
    /// The name above an item's column. This and the next also work for what stands just past the square.
    /// </summary>
    public string TitleOf(int item) => TitleRow < Top ? Grid.TextAt(TitleRow, Left + item) : "";

    public string LabelOf(int item) => LabelColumn < Left ? Grid.TextAt(RowOf(item), LabelColumn) : "";

    /// <summary>The cells that hold anything, so that a large and empty square costs little.</summary>
    public IEnumerable<(int A, int B)> Filled()
    {
        for (var a = 0; a < Size; a++)
        {
            for (var (b, end) = (0, Math.Min(Size, Grid.WidthOf(RowOf(a)) - Left)); b < end; b++)
            {
                if (!this[a, b].IsEmpty)
                {
                    yield return (a, b);
                }
            }
        }
    }

    public PairCounts Count()
    {
        var counts = new PairCounts();
        foreach (var (a, b) in Filled().Where(cell => cell.A < cell.B || this[cell.B, cell.A].IsEmpty))
        {
            counts.Add(this[Math.Min(a, b), Math.Max(a, b)], this[Math.Max(a, b), Math.Min(a, b)]);
        }

        return counts;
    }

    /// <summary>
    /// Counts the pairs of one item with those before it; or of −1, just before the square, with all.
    /// </summary>
    public PairCounts CountOf(int item, PairCounts? sofar = null)
    {
        var counts = sofar ?? new PairCounts();
        for (var other = 0; other < (item < 0 ? Size : item); other++)
        {
            counts.Add(this[other, item], this[item, other]);
        }

        return counts;
    }

    /// <summary>Keeps later searches off its cells, which is what keeps them linear.</summary>
    public void Take(bool isMatrix)
    {
        if (isMatrix || Size >= SmallestTaken)
        {
            Grid.Take(Top, isMatrix ? LabelColumn : Left, Top + Size - 1, Left + Size - 1);
        }
    }
}
