using Steelyard.Formats;

namespace Steelyard.Judgments;

internal static class Text
{
    public const int LongestName = 200;

    /// <summary>Why the text will not do as a name or a title, if it will not.</summary>
    /// <param name="what">How the message begins, such as "The title".</param>
    public static string? FaultOfName(string? name, string what) => Names.Tidy(name ?? "") switch
    {
        "" => $"{what} is empty.",
        { Length: > LongestName } => $"{what} is longer than the limit of {LongestName} characters.",
        var tidy when tidy.Any(char.IsControl) => $"{what} contains a control character. Remove it.",
        _ => null,
    };
}
