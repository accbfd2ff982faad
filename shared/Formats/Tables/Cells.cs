using System.Text;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>What a cell looks like, before it is known what it is for.</summary>
internal static partial class Cells
{
    /// <summary>Stands for a nested JSON value, or a formula whose result the workbook does not hold.</summary>
    public const string Unreadable = "#NO VALUE";

    private static readonly HashSet<string> Gaps =
        new(["", "?", "NA", "N/A", "-", "–", "—", "*", "null"], StringComparer.OrdinalIgnoreCase);

    public static string Trim(string cell) =>
        cell.Trim().Trim('\uFEFF', '\u200B', '\u200E', '\u200F', '\u2060').Trim();

    public static bool IsGap(string cell) => Gaps.Contains(cell);

    /// <summary>What a spreadsheet shows for a formula that failed.</summary>
    public static bool IsError(string cell) =>
        cell is Unreadable or "#REF!" or "#NAME?" or "#VALUE!" or "#DIV/0!" or "#NUM!" or "#N/A";

    /// <summary>Whether it was meant as a number, even if it turns out to be a bad one.</summary>
    public static bool IsNumeric(string cell) => Numeric().IsMatch(cell) || FractionAsDate.IsDate(cell);

    public static bool IsEntry(string cell) => IsGap(cell) || IsNumeric(cell) || IsError(cell);

    /// <summary>The label of a row that sums up the others.</summary>
    public static bool IsTotal(string cell) => Total().IsMatch(cell);

    /// <summary>Its letters and digits alone, in lower case.</summary>
    public static string Plain(string cell) =>
        string.Concat(cell.Where(char.IsLetterOrDigit)).Normalize(NormalizationForm.FormKC).ToLowerInvariant();

    /// <summary>TRUE or FALSE, as spreadsheets in several languages write them. An empty cell is false.</summary>
    public static bool IsTrue(Row row, int column) => row[column].ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "1" or "1.0" or "wahr" or "vrai" or "verdadero" or "vero" or "waar" => true,
        "" or "false" or "f" or "no" or "n" or "0" or "0.0" or "falsch" or "faux" or "falso" or "onwaar" => false,
        _ => throw row.Fault(column, $"{Names.Quote(row[column])} must be TRUE or FALSE."),
    };

    [GeneratedRegex(@"^['=xX×\s]*[-−–+]?[.,]?\p{N}[\p{N}\s.,'’/:⁄∕]*([eE][-+]?\d+)?[xX×]?$")]
    private static partial Regex Numeric();

    [GeneratedRegex(
        @"^((grand |sub-?)?totals?|sum(me)?|gesamt|(geo(metric)? ?)?mean|average|avg|median|mittelwert|moyenne):?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Total();
}
