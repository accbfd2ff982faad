using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Blocks;

/// <summary>Tells a matrix from what stands against its edges: names, numbering, sums, weights and padding.</summary>
internal static partial class Margins
{
    // Sums and weights are often those of rounded entries, and are rounded again.
    private const double Slack = 0.02;

    /// <summary>The title of a row or a column that was worked out from a matrix.</summary>
    public static bool IsWorking(string name) => Working().IsMatch(Cells.Plain(name));

    /// <summary>Takes names from the cells above and beside a square, past any that only number its items.</summary>
    public static Square WithNames(this Square square)
    {
        var (grid, top, left, _) = square;
        var column = square.IsNumbering(i => grid[top + i, left - 1]) ? left - 2 : left - 1;
        var row = square.IsNumbering(i => grid[top - 1, left + i]) ? top - 2 : top - 1;

        // numpy writes "# " before a header.
        var first = grid.TextAt(row, left) == "#" ? left + 1 : left;
        var endsATable = grid.StepTo(row + 1) > 1 && grid.StepTo(row) == 1
            && Enumerable.Range(left + 1, square.Size - 1).Any(above => !grid[row - 1, above].IsEmpty);
        var labels = NamesAt(i => (top + i, column));
        var titles = NamesAt(i => (row, first + i));
        if (endsATable && titles is not null && (labels is null || !square.Named(titles, labels).IsNamedTwice))
        {
            titles = null;
        }

        var placed = square with
        {
            LabelColumn = labels is null ? square.LabelColumn : column,
            TitleRow = titles is null ? square.TitleRow : row,
        };
        return labels is null || titles is null
            ? placed with { Names = labels ?? titles ?? square.Names }
            : placed.Named(titles, labels);

        string[]? NamesAt(Func<int, (int Row, int Column)> place)
        {
            var cells = Enumerable.Range(0, square.Size).Select(place).ToList();
            return cells.Take(2).All(cell => grid[cell.Row, cell.Column].IsText)
                ? [.. cells.Select(cell => grid.TextAt(cell.Row, cell.Column))]
                : null;
        }
    }

    /// <summary>Where the two sides differ, the fuller names are taken.</summary>
    public static Square Named(this Square square, string[] titles, string[] labels)
    {
        var alike = titles.Zip(labels).Count(pair => Names.Key(pair.First) == Names.Key(pair.Second));
        var isTwice = alike >= 2 && 2 * alike >= titles.Length;
        var (names, others) = titles.Contains("") || (!isTwice && labels.Sum(Length) > titles.Sum(Length))
            ? (labels, titles)
            : (titles, labels);
        return square with
        {
            Names = names,
            OtherNames = alike == titles.Length ? null : others,
            IsNamedTwice = isTwice,
        };

        static int Length(string name) => name.Length;
    }

    /// <summary>Without the last rows and columns, as long as they are a template's spare ones or hold sums.</summary>
    public static Square Trimmed(this Square square)
    {
        while (square.Size > 2 && (square.IsPadding(square.Size - 1) || square.IsWorkedOut(square.Size - 1)))
        {
            square = square with { Size = square.Size - 1 };
        }

        // A name that is missing from the middle leaves the others in doubt.
        return square.Names?.Take(square.Size).Any(Cells.IsGap) is true ? square with { Names = null } : square;
    }

    /// <summary>Whether no other numbers touch it on the left or above.</summary>
    public static bool BeginsClear(this Square square)
    {
        var (grid, top, left, _) = square;
        return IsClear(i => grid[top + i, left - 1]) && (grid.StepTo(top) > 1 || IsClear(i => grid[top - 1, left + i]));

        bool IsClear(Func<int, GridCell> side) => square.IsNumbering(side)
            || 2 * Enumerable.Range(0, square.Size)
                .Count(i => side(i) is { IsNumber: true, IsTaken: false }) < square.Size;
    }

    /// <summary>Whether no numbers touch it on the right or below, other than sums and weights.</summary>
    public static bool EndsClear(this Square square)
    {
        var size = square.Size;
        return IsClear(square.TitleOf(size), (a, b) => square[b, a])
            && (!square.HasRowBelow() || IsClear(square.LabelOf(size), (a, b) => square[a, b]));

        bool IsClear(string name, Func<int, int, GridCell> cells) =>
            !Enumerable.Range(0, size).Any(i => cells(size, i).IsNumber) || IsWorking(name) || AreSums(size, cells)
            || (Enumerable.Range(0, size).All(i => cells(size, i).Value is > 0 and < 1)
                && Math.Abs(Enumerable.Range(0, size).Sum(i => cells(size, i).Value) - 1) < Slack);
    }

    /// <summary>The fault of a matrix that lacks the row or the column of one more item.</summary>
    public static InvalidFileException? Unfinished(this Square square)
    {
        var (grid, top, _, size) = square;
        var (title, label) = (square.TitleOf(size), square.LabelOf(size));
        return LooksAnswered(title, (a, b) => square[b, a]) ? Fault(square.TitleRow, "a column", title, "row")
            : square.HasRowBelow() && LooksAnswered(label, (a, b) => square[a, b])
                ? Fault(top + size, "a row", label, "column")
                : null;

        bool LooksAnswered(string name, Func<int, int, GridCell> cells)
        {
            var values = Enumerable.Range(0, size).Select(i => cells(size, i)).Where(cell => cell.IsRatio).ToList();
            var areRanks = size > 2 && values.Select(cell => cell.Value).Order().SequenceEqual(
                Enumerable.Range(1, size).Select(rank => (double)rank));
            return name.Any(char.IsLetter) && !IsWorking(name) && 2 * values.Count > size && !areRanks
                && values.TrueForAll(cell => NinePointScale.Holds(cell.Value) && !cell.IsTaken)
                && Math.Abs(values.Sum(cell => cell.Value) - 1) > Slack && !AreSums(size, cells);
        }

        InvalidFileException Fault(int row, string has, string name, string lacks) => new(
            grid.NumberOf(row), $"the matrix has {has} for {Names.Quote(name)}, but no {lacks}. Add or remove it.")
        {
            SettledBy = ReadSetting.Ranges,
        };
    }

    /// <summary>Whether a line of cells counts 1, 2, 3 and so on.</summary>
    public static bool IsNumbering(this Square square, Func<int, GridCell> line) =>
        Enumerable.Range(0, square.Size).All(i => line(i) is { Kind: CellKind.Number } cell && cell.Value == i + 1);

    /// <summary>Whether a row follows at once, and is not the titles of the next matrix.</summary>
    private static bool HasRowBelow(this Square square) => square.Grid.StepTo(square.Top + square.Size) == 1
        && !Enumerable.Range(0, square.Size)
            .All(b => square.Grid.TextAt(square.Top + square.Size, square.Left + b) == square.TitleOf(b));

    private static bool IsPadding(this Square square, int item)
    {
        var counts = square.CountOf(item);
        var hasNoName = square.Names?[item] is { } name && (name == "0" || Cells.IsGap(name) || Cells.IsError(name));
        return hasNoName
            ? counts.Ratios == counts.Ones
            : counts is { Ratios: 0, Zeros: > 0 } && square[item, item].IsOne;
    }

    /// <summary>
    /// A row of column sums and a column of weights are almost each other's inverse, and meet in a 1. So they look just
    /// like one more item.
    /// </summary>
    private static bool IsWorkedOut(this Square square, int item)
    {
        var corner = square[item, item];
        var isCalledSo = IsWorking(square.TitleOf(item)) || IsWorking(square.LabelOf(item));
        var hasTotal = corner.IsNumber && !corner.IsOne;
        var isNamedTwice = square.IsNamedTwice
            && Names.Key(square.OtherNames?[item] ?? square.Names![item]) == Names.Key(square.Names![item]);

        // Sums that are whole numbers may just as well be answers.
        var isSuspect = isCalledSo || hasTotal || square.Names?[item] == ""
            || (!isNamedTwice && Enumerable.Range(0, item).Any(b => square[item, b].Value % 1 != 0));
        return (isCalledSo && hasTotal) || (isSuspect && AreSums(item, (a, b) => square[a, b]));
    }

    /// <summary>Whether each cell of a row is the sum of those above it.</summary>
    private static bool AreSums(int row, Func<int, int, GridCell> cells) => Enumerable.Range(0, row).All(
        b => Math.Abs(Enumerable.Range(0, row).Sum(a => cells(a, b).Value) / cells(row, b).Value - 1) < Slack);

    [GeneratedRegex(
        "^((col|column|row|criteria|normali[sz]ed)?(sums?|totals?|weights?|priority|priorities|priorityvector)"
        + "|eigenvector|mean|average|geomean|geometricmean|product|rank|w|ci|cr|ri|(lambda|λ)(max)?|consistency.*)$")]
    private static partial Regex Working();
}
