using System.Globalization;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>The date or time that a spreadsheet makes of a typed 1/3 or 1:3.</summary>
internal static partial class FractionAsDate
{
    // How each month begins in English, German, French, Spanish, Italian, Dutch and Portuguese.
    private static readonly string[][] Months =
    [
        ["jan", "jän", "ene", "gen"], ["feb", "fév", "fev"], ["mar", "mär", "mrz", "mrt"], ["apr", "avr", "abr"],
        ["may", "mai", "mag", "mei"], ["jun", "juin", "giu"], ["jul", "juil", "lug"], ["aug", "aoû", "ago"],
        ["sep", "set"], ["oct", "okt", "ott", "out"], ["nov"], ["dec", "dez", "déc", "dic"],
    ];

    public static bool IsDate(string cell) => Date().IsMatch(cell);

    public static string Explain(string cell) =>
        $"{Names.Quote(cell)} is a date or a time, which is what a spreadsheet makes of a typed fraction such as 1/3. "
        + "Which fraction it was cannot be known: format the column as text and type it again.";

    /// <summary>The fraction that was typed, or else its reciprocal; null if not even that can be told.</summary>
    public static double? EitherWayUp(string cell)
    {
        var parts = Part().Matches(cell).Select(part => part.Value).Where(part => !IsYear(part)).Take(2).Select(Value);
        return parts.ToArray() is [> 0 and var one, > 0 and var other] ? one / other : null;

        static bool IsYear(string part) => part.Length >= 4 && char.IsAsciiDigit(part[0]);

        static double Value(string part) => char.IsAsciiDigit(part[0])
            ? int.Parse(part, CultureInfo.InvariantCulture)
            : 1 + Array.FindIndex(
                Months, month => month.Any(start => part.StartsWith(start, StringComparison.OrdinalIgnoreCase)));
    }

    [GeneratedRegex(@"[0-9]+|\p{L}{3,}")]
    private static partial Regex Part();

    [GeneratedRegex(
        @"^(\d{1,2}[-./ ]+\p{L}{3,5}\.?([-./ ]+\d{2,4})?|\p{L}{3,5}\.?[-./]\d{1,4}|\d{1,2}月\d{1,2}日"
        + @"|(\d{4}|\d{1,2})([-./:])\d{1,2}[-./:](\d{4}|\d{1,2})([ T][-+:.0-9A-Z ]*)?)$")]
    private static partial Regex Date();
}
