using System.Text.RegularExpressions;

namespace Steelyard.Formats.Tables;

/// <summary>Titles about one of a row's two items, such as A_was_chosen or away_score.</summary>
internal static partial class SidedTitle
{
    private const int LongestTitle = 60;

    /// <returns>True if the title names the first side, false if the second, and null if neither or both.</returns>
    public static bool? IsFirst(string title) =>
        Words().Replace(title, " ") is var words && First().IsMatch(words) != Second().IsMatch(words)
            ? First().IsMatch(words)
            : null;

    /// <returns>As <see cref="IsFirst"/>, for a title that says which side won; otherwise null.</returns>
    public static bool? OfWin(string title) => About(title, Win());

    public static bool? OfScore(string title) => About(title, Score());

    private static bool? About(string title, Regex subject) =>
        title.Length <= LongestTitle && subject.IsMatch(title) ? IsFirst(title) : null;

    // The places between words, in snake_case, camelCase and score1 alike.
    [GeneratedRegex(@"_|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)")]
    private static partial Regex Words();

    [GeneratedRegex(@"\b(a|1|left|first|home)\b", RegexOptions.IgnoreCase)]
    private static partial Regex First();

    [GeneratedRegex(@"\b(b|2|right|second|away)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Second();

    [GeneratedRegex("(win(s|ner)?|won|chosen?|selected|preferred)(?-i)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Win();

    [GeneratedRegex("(scores?|goals|points|pts)(?-i)(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex Score();
}
