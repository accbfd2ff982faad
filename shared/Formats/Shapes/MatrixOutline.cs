using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

internal enum MatrixFit
{
    /// <summary>The same names stand above and beside it.</summary>
    Named,

    /// <summary>It has names on one side or none, or names that do not quite agree.</summary>
    Loose,
}

/// <summary>Where a matrix stands in a table, and what names it has.</summary>
/// <param name="Left">The column of its first entries.</param>
/// <param name="Titles">The names above it; null if it has none.</param>
/// <param name="HasLabels">Whether names stand beside it.</param>
internal sealed partial record MatrixOutline(int Left, int Size, string[]? Titles, bool HasLabels)
{
    // Fewer rows can match their titles by chance, unless they are the whole matrix.
    private const int FewestNamedRows = 3;

    // So many columns show whether a block holds entries, however wide it is.
    private const int MostColumnsSampled = 50;

    /// <summary>The matrix that begins with the first of some rows, if one does.</summary>
    public static MatrixOutline? At(ReadOnlySpan<Row> rows, MatrixFit fit)
    {
        if (rows.Length < 2)
        {
            return null;
        }

        var (top, next) = (rows[0], rows[1]);
        if (Labelled(top, rows[1..], fit) is var labelled && (labelled is not null || fit == MatrixFit.Named))
        {
            return labelled;
        }

        var start = top.Start;
        if (Entries(top, start))
        {
            // A lower triangle is widest in its last row, so only the rows can give the size.
            var left = Math.Min(start, next.Start);
            return Entries(next, left) && IsDiagonal(top[left]) && IsDiagonal(next[left + 1])
                && (top.End > left + 1 || next.End > left + 1)
                ? new(left, 0, null, HasLabels: false)
                : null;
        }

        if (top.End > start + 1 && Entries(top, start + 1) && next.Start == start && Entries(next, start + 1))
        {
            return IsDiagonal(top[start + 1]) && IsDiagonal(next[start + 2]) && !Cells.IsEntry(next[start])
                ? new(start + 1, 0, null, HasLabels: true)
                : null;
        }

        var names = NamesIn(top, start);
        return names.Length >= 2 && rows.Length > 2 && !names.Any(Cells.IsEntry) && Entries(next, next.Start)
            && next.Start >= start && IsDiagonal(next[start]) && IsDiagonal(rows[2][start + 1])
                ? new(start, names.Length, names, HasLabels: false)
                : null;
    }

    /// <summary>A row or column that people put beside a matrix, with what they worked out from it.</summary>
    public static bool IsWorking(string name) => Working().IsMatch(Cells.Plain(name));

    private static MatrixOutline? Labelled(Row top, ReadOnlySpan<Row> below, MatrixFit fit)
    {
        var side = below[0].Start;
        if (Cells.IsNumeric(top[side]) && Cells.IsEntry(top[side + 1]))
        {
            return null;
        }

        // R and pasted text leave the corner out, so that each name stands a column too far left.
        var lacksCorner = top.Start == side && Names.Key(top[side]) == Names.Key(below[0][side])
            && Names.Key(top[side + 1]) != Names.Key(top[side]) && !Cells.IsNumeric(top[side]);
        var names = NamesIn(top, lacksCorner ? side : side + 1);
        var body = below[..Math.Min(names.Length, below.Length)].ToArray();
        var labels = body.Select(row => Names.Key(row[side])).ToList();
        var size = names.Length;
        while (size > 2 && (IsWorking(names[size - 1]) || IsNotes(size - 1)) && !IsItem(size - 1))
        {
            size--;
        }

        var (keys, rows) = (names[..size].Select(Names.Key).ToHashSet(), Math.Min(size, below.Length));
        var matching = labels.Take(size).Distinct().Count(keys.Contains);
        var fits = fit == MatrixFit.Named
            ? keys.Count == size && matching == rows && rows >= Math.Min(size, FewestNamedRows)
            : matching * 2 >= rows && (matching >= 2 || top[side] == "") && !names.Any(Cells.IsGap);
        return size >= 2 && fits && HasEntries(below[..rows], side + 1, size)
            ? new(side + 1, size, names[..size], HasLabels: true)
            : null;

        bool IsNotes(int place) => body.Select(row => row[side + 1 + place]).Where(cell => !Cells.IsGap(cell)).ToList()
            is [_, ..] cells && !cells.Exists(Cells.IsEntry) && !labels.Contains(Names.Key(names[place]));

        // An item that is called Weight has a row, with 1 or nothing on the diagonal.
        bool IsItem(int place) =>
            labels.IndexOf(Names.Key(names[place])) is >= 0 and var row && IsDiagonal(body[row][side + 1 + place]);
    }

    private static bool HasEntries(ReadOnlySpan<Row> rows, int left, int size)
    {
        var width = Math.Min(size, MostColumnsSampled);
        var cells = rows.ToArray().SelectMany(row => row.Cells.Skip(left).Take(width)).ToList();
        return cells.Count(Cells.IsEntry) * 3 > cells.Count * 2;
    }

    private static string[] NamesIn(Row row, int from) => [.. row.Cells.Skip(from).TakeWhile(cell => cell != "")];

    private static bool Entries(Row row, int from) => row.Cells.Skip(from).All(Cells.IsEntry);

    private static bool IsDiagonal(string cell) => Cells.IsGap(cell) || One().IsMatch(cell);

    [GeneratedRegex(@"^1([.,]0+|/1)?$")]
    private static partial Regex One();

    [GeneratedRegex(
        "^((col|column|row|criteria|normali[sz]ed)?(sums?|totals?|weights?|priority|priorities|priorityvector)"
        + "|eigenvector|mean|average|geomean|geometricmean|product|rank|w|ci|cr|ri|(lambda|λ)(max)?|consistency.*)$")]
    private static partial Regex Working();
}
