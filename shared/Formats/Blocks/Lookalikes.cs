namespace Steelyard.Formats.Blocks;

/// <summary>Tells a matrix of answers from the other squares that have the same outline.</summary>
internal static class Lookalikes
{
    public const string Unfilled = "a matrix that was not filled in";

    /// <returns>
    /// Null for what was plainly worked out, such as a normalised copy. A block that may be something else is passed
    /// over, and its fault says why.
    /// </returns>
    public static Block? Judge(Square square, ReadOptions options)
    {
        if (2 * square.Diagonal.Count(IsOtherNumber) > square.Size)
        {
            return null;
        }

        var reader = new MatrixReader(square, options);
        var (block, counts) = (reader.Read(), reader.Counts);
        var isTold = reader.IsWins || options.Entries is EntryMeaning.Upper or EntryMeaning.Lower;
        if (counts.Ratios == 0 && block.Fault is null)
        {
            PassOver(Unfilled, setting: null);
        }
        else if (counts is { Inverse: 0, Negative: > 0 })
        {
            block.PassedOver = "a table with negative numbers";
        }
        else if (!isTold && counts is { Inverse: 0, Mirrored: > 1 } && counts.Mirrored == counts.Contradicting)
        {
            PassOver("a table that is the same on both sides of its diagonal", ReadSetting.Triangle);
        }
        else if (!isTold && reader.HoldsCounts
            && (counts.Contradicting > 0 || square.Diagonal.Any(cell => cell.IsZero)))
        {
            (block.PassedOver, block.Fault) = ("a table of counts", reader.AskAboutWins());
        }
        else if (!reader.IsWins && counts.Contradicting > counts.Agreeing
            && (square.Diagonal.Any(IsOtherNumber) || (!isTold && counts.OnScale < counts.Ratios)))
        {
            block.PassedOver = "a table whose opposite entries are not each other's inverse";
        }
        else if (!isTold && OtherUse(square, counts) is { } use)
        {
            PassOver(use, ReadSetting.Ranges);
        }
        else
        {
            block.Fault ??= SplitEntry(square) ?? (square.IsNamedTwice ? square.Unfinished() : null);
        }

        return block;

        void PassOver(string what, ReadSetting? setting)
        {
            block.PassedOver = what;
            block.Fault = new($"{block.Range}: this looks like {what}, so it was not read.") { SettledBy = setting };
        }
    }

    private static bool IsOtherNumber(GridCell cell) => cell is { Kind: CellKind.Number, IsOne: false, IsZero: false };

    /// <summary>
    /// Entries with nothing opposite them cannot be checked, so what else they may be must be ruled out.
    /// </summary>
    private static string? OtherUse(Square square, PairCounts counts) => counts switch
    {
        { Zeros: > 0, Ratios: > 0 } when counts.Ones == counts.Ratios =>
            "a table of 0 and 1 that marks links",
        { Agreeing: 0, Ratios: > 2 } when counts.BelowOne == counts.Ratios && 2 * counts.Shares > counts.Ratios =>
            "a table of correlations",
        { Agreeing: 0, BelowOne: 0, Ratios: > 2 } when 2 * counts.AboveScale > counts.Ratios
            && !square.Diagonal.Any(cell => cell.IsOne) => "a table of distances",
        _ => null,
    };

    /// <summary>
    /// An entry such as 2,5 shifts the rest of its row, and in a triangle nothing else would show that.
    /// </summary>
    private static InvalidFileException? SplitEntry(Square square)
    {
        var (grid, _, left, size) = square;
        var overlong = Enumerable.Range(0, size).Where(a => square[a, size].IsNumber).ToList();
        return grid.Table.Separator == ',' && square.TitleOf(size) == "" && overlong.Count < size
            && square.Count().Agreeing == 0 && overlong is [var row, ..]
                ? grid.Fault(
                    square.RowOf(row),
                    left + size,
                    "there are more entries than names. Put quotation marks around one that holds the separator.",
                    ReadSetting.Ranges)
                : null;
    }
}
