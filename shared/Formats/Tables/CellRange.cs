using System.Globalization;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>
/// A rectangle of cells, such as B2:F6. Rows count from 1 and columns from 0, and both ends are in it.
/// </summary>
internal readonly partial record struct CellRange(int Top, int Left, int Bottom, int Right)
{
    /// <returns>Null unless the text is two corners, or one cell.</returns>
    public static CellRange? Parse(string? text)
    {
        if (Corners().Match(text ?? "") is not { Success: true } match)
        {
            return null;
        }

        var columns = match.Groups["column"].Captures.Select(letters => ColumnOf(letters.Value)).ToList();
        var rows = match.Groups["row"].Captures.Select(r => int.Parse(r.Value, CultureInfo.InvariantCulture)).ToList();
        return new(rows.Min(), columns.Min(), rows.Max(), columns.Max());
    }

    public static int ColumnOf(IEnumerable<char> letters) =>
        letters.Aggregate(0, (sum, letter) => sum * 26 + char.ToUpperInvariant(letter) - 'A' + 1) - 1;

    public bool Holds(CellRange other) =>
        Top <= other.Top && Left <= other.Left && Bottom >= other.Bottom && Right >= other.Right;

    public override string ToString() => $"{Row.Letters(Left)}{Top}:{Row.Letters(Right)}{Bottom}";

    [GeneratedRegex(
        @"^\$?(?<column>[A-Za-z]{1,3})\$?(?<row>[1-9][0-9]{0,8})"
        + @"(:\$?(?<column>[A-Za-z]{1,3})\$?(?<row>[1-9][0-9]{0,8}))?\z")]
    private static partial Regex Corners();
}
