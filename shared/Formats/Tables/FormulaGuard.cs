namespace Steelyard.Formats.Tables;

/// <summary>
/// A spreadsheet runs a CSV cell such as =1+1, but not '=1+1. Text that already looks guarded is guarded again, so that
/// removing the guard always gives back what was written.
/// </summary>
internal static class FormulaGuard
{
    public static string Add(string text) => IsRisky(text) ? $"'{text}" : text;

    public static string Remove(string cell) => cell is ['\'', ..] && IsRisky(cell) ? cell[1..] : cell;

    private static bool IsRisky(string text) =>
        text.AsSpan().TrimStart("' \t\r\n") is ['=' or '+' or '-' or '@' or '＝' or '＋' or '－' or '＠', ..];
}
