using System.Globalization;
using Spectre.Console;

namespace Steelyard.Rank;

/// <summary>Plain text for a person to read. It has no colours or boxes, so it can be pasted anywhere.</summary>
internal static class Terminal
{
    private const int WidestAlignedCell = 50;

    public static void Print(IEnumerable<string> lines) =>
        Console.WriteLine(string.Join(Environment.NewLine, lines.Select(Printable)));

    /// <summary>Text from a file, without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '\uFFFD' : c));

    /// <summary>Lines up the cells. A column in which only the header has anything is left out.</summary>
    /// <param name="alignment">An l or an r for each column; the last goes for any further ones.</param>
    public static IEnumerable<string> Table(string alignment, string[] header, IEnumerable<string[]> body)
    {
        string[][] rows = [header, .. body];
        var columns = Enumerable.Range(0, header.Length)
            .Where(column => rows.Skip(1).Any(row => row[column] != ""))
            .Select(column => (column, Width: Math.Min(WidestAlignedCell, rows.Max(row => row[column].GetCellWidth()))))
            .ToList();
        return rows.Select(
            row => string.Concat(columns.Select(c => $"  {Pad(row[c.column], c.column, c.Width)}")).TrimEnd());

        // Chinese and Japanese characters take two cells of the screen.
        string Pad(string text, int column, int width)
        {
            var gap = new string(' ', Math.Max(0, width - text.GetCellWidth()));
            return alignment[Math.Min(column, alignment.Length - 1)] == 'r' ? gap + text : text + gap;
        }
    }

    public static string Percentage(double? share) => Format(share, share is > 0 and < 0.00005 ? "0.0e0%" : "0.00%");

    public static string Rounded(double? share) => Format(share, "0%");

    public static string Number(double? value) => Format(value, value is > 0 and < 0.005 or > 1e6 ? "0.0e0" : "0.##");

    public static string Index(double? value) => Format(value, "0.00");

    public static string Count(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";

    private static string Format(double? value, string format) =>
        value?.ToString(format, CultureInfo.InvariantCulture) ?? "";
}
