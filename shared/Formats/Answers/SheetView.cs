using Steelyard.Formats.Blocks;
using Steelyard.Formats.Shapes;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <param name="Number">As a spreadsheet numbers it.</param>
/// <param name="Cells">From column A on.</param>
public sealed record SheetRow(int Number, IReadOnlyList<string> Cells);

/// <summary>Some rows of a sheet as the reader sees them, for a person to pick cells from.</summary>
/// <param name="Sheets">All that are not hidden. A text file has one, with an empty name.</param>
/// <param name="Rows">Those that hold anything.</param>
/// <param name="NextRow">Where the sheet goes on, if it does.</param>
/// <param name="IsWider">Whether some of the rows have more columns than are given.</param>
public sealed record SheetView(
    IReadOnlyList<string> Sheets, string Sheet, IReadOnlyList<SheetRow> Rows, int? NextRow, bool IsWider)
{
    private const int MostRows = 150;
    private const int MostColumns = 80;
    private const int LongestCell = 60;
    private const int LongestUncut = 2000;

    /// <param name="sheet">By default, the first.</param>
    /// <param name="isUncut">Gives cells as long as a description may be, for a page that takes them in.</param>
    /// <exception cref="InvalidFileException">The file has no cells, or is past a limit.</exception>
    public static SheetView Of(
        ArraySegment<byte> bytes, ReadOptions options, string? sheet, int firstRow, bool isUncut = false) =>
        TableSource.Read(bytes, options, warnings: [], sheets =>
        {
            var readings = sheets.FirstOrDefault(one => Names.Key(one[0].Name) == Names.Key(sheet ?? ""), sheets[0]);
            var table = Layout.Find(readings, options)?.Table
                ?? BlockSearch.Of(readings, options, isHeadOnly: true).Grid.Table;
            var rows = table.Rows(isStrict: false).SkipWhile(row => row.Number < firstRow).Take(MostRows + 1)
                .Select(row => (Shown: Short(row, isUncut ? LongestUncut : LongestCell), row.End))
                .ToList();
            return new SheetView(
                [.. sheets.Select(one => one[0].Name)],
                table.Name,
                [.. rows.Take(MostRows).Select(row => row.Shown)],
                rows.Count > MostRows ? rows[^1].Shown.Number : null,
                rows.Exists(row => row.End > MostColumns));
        });

    private static SheetRow Short(Row row, int longest) =>
        new(row.Number, [.. row.Cells.Take(Math.Min(row.End, MostColumns)).Select(cell => Short(cell, longest))]);

    private static string Short(string cell, int longest) => cell.Length <= longest
        ? cell
        : $"{cell[..(char.IsHighSurrogate(cell[longest - 1]) ? longest - 1 : longest)]}…";
}
