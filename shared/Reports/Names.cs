using System.Text;
using System.Text.RegularExpressions;

namespace Steelyard.Reports;

/// <summary>Names that differ only in case, spacing or Unicode form are one name.</summary>
public static partial class Names
{
    /// <summary>The name as it is shown: trimmed, single-spaced and composed.</summary>
    public static string Tidy(string name) => IsPlain(name)
        ? name
        : Spaces().Replace(Invisibles().Replace(name, ""), " ").Trim().Normalize(NormalizationForm.FormC);

    /// <summary>Equal for two spellings of the same name.</summary>
    public static string Key(string name) => IsPlain(name)
        ? name.ToUpperInvariant()
        : FullWidth().Replace(Tidy(name), wide => wide.Value.Normalize(NormalizationForm.FormKC)).ToUpperInvariant();

    /// <summary>Text in quotation marks, cut short enough for an error message.</summary>
    public static string Quote(string text) => text.Length <= 60 ? $"\"{text}\"" : $"\"{text[..60]}…\"";

    /// <summary>The first twenty names in quotation marks, and how many more there are.</summary>
    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(20).Select(Quote)) + (names.Count > 20 ? $" and {names.Count - 20} more" : "");

    /// <summary>Printable ASCII with single spaces inside it, as most names are, needs no tidying.</summary>
    private static bool IsPlain(string name)
    {
        var previous = ' ';
        foreach (var c in name)
        {
            if (c is < ' ' or > '~' || (c == ' ' && previous == ' '))
            {
                return false;
            }

            previous = c;
        }

        return previous != ' ';
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    // Compatibility form is right for these, but would make x² and x2 one name.
    [GeneratedRegex(@"[\uFF01-\uFFEE]+")]
    private static partial Regex FullWidth();

    // Soft hyphens, zero-width spaces, direction marks and byte-order marks come along when text is pasted.
    // U+FFFE is no character, and Normalize throws on it.
    [GeneratedRegex(@"[\u00AD\u200B\u200E\u200F\u2060\uFEFF\uFFFE]")]
    private static partial Regex Invisibles();
}
