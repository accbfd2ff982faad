using Steelyard.Formats.Tables;

namespace Steelyard.Formats;

/// <summary>The reader's options in words, as the command line and the API both take them.</summary>
/// <param name="Columns">Each like ratio=Score.</param>
public sealed record ReadChoices(
    string? Sign = null,
    double? WinRatio = null,
    IReadOnlyList<string>? Columns = null,
    string? Sheet = null,
    string? Each = null,
    string? DecimalMark = null,
    string? Encoding = null)
{
    /// <exception cref="InvalidFileException">A choice makes no sense.</exception>
    public ReadOptions ToOptions(Limits limits) => new()
    {
        Limits = limits,
        Sign = Pick(
            Sign,
            "sign convention",
            ("negative-left", SignConvention.NegativeLeft),
            ("negative-right", SignConvention.NegativeRight)),
        WinRatio = WinRatio is null or (> 1 and <= Limits.LargestRatio)
            ? WinRatio ?? ReadOptions.UsualWinRatio
            : throw new InvalidFileException("the win ratio must be above 1, and at most 1e9."),
        Columns = Assignments(),
        Sheet = Sheet,
        Each = Pick(Each, "kind of part", ("expert", PartMeaning.Expert), ("criterion", PartMeaning.Criterion)),
        DecimalMark = Pick(DecimalMark, "decimal mark", ("point", '.'), ("comma", ',')),
        Encoding = Encoding,
    };

    private Dictionary<string, string> Assignments()
    {
        var assigned = new Dictionary<string, string>();
        foreach (var text in Columns ?? [])
        {
            if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var role, var title]
                || !Column.Roles.Contains(role.ToLowerInvariant()))
            {
                throw new InvalidFileException(
                    $"{Names.Quote(text)} assigns no column. Write ROLE=TITLE or ROLE=NUMBER, where the role is one "
                    + $"of {string.Join(", ", Column.Roles)}.");
            }

            if (!assigned.TryAdd(role.ToLowerInvariant(), title))
            {
                throw new InvalidFileException($"the role {Names.Quote(role)} is assigned twice.");
            }
        }

        return assigned;
    }

    private static T? Pick<T>(string? word, string what, params (string Word, T Value)[] known)
        where T : struct =>
        word is null ? null
        : Array.FindIndex(known, k => k.Word == word) is >= 0 and var found ? known[found].Value
        : throw new InvalidFileException(
            $"there is no {what} {Names.Quote(word)}. Choose {string.Join(" or ", known.Select(k => k.Word))}.");
}
