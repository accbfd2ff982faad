using Steelyard.Formats.Answers;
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
    private const int MostRanges = 1000;

    /// <summary>Each as <see cref="ChosenRange.Parse"/> takes it.</summary>
    public IReadOnlyList<string>? Ranges { get; init; }

    public string? Entries { get; init; }

    /// <summary>Each like Much more=5.</summary>
    public IReadOnlyList<string>? Meanings { get; init; }

    public double? SliderEnd { get; init; }

    public string? Joiner { get; init; }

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
        Ranges = (Ranges ?? []).Count <= MostRanges
            ? [.. (Ranges ?? []).Select(ChosenRange.Parse)]
            : throw new InvalidFileException($"there are more than the limit of {MostRanges} ranges."),
        Entries = Pick(
            Entries,
            "way to take entries",
            ("upper", EntryMeaning.Upper),
            ("lower", EntryMeaning.Lower),
            ("wins", EntryMeaning.Wins)),
        Meanings = (Meanings ?? []).Select(Meaning).Reverse().DistinctBy(meaning => meaning.Words).ToDictionary(),
        SliderEnd = SliderEnd is null or (> 0 and < double.PositiveInfinity)
            ? SliderEnd
            : throw new InvalidFileException("the end of a slider must be a number above 0."),
        Joiner = Joiner is "" ? null : Joiner,
    };

    private (string Words, double? Ratio) Meaning(string text)
    {
        var mark = text.LastIndexOf('=');
        var meaning = mark > 0
            ? text[(mark + 1)..].Trim()
            : throw new InvalidFileException($"{Names.Quote(text)} gives no meaning. Write it like Much more=5.");
        var ratio = meaning == "skip" ? (double?)null : NumberParser.WithPoint.Parse(meaning, "meaning");
        return ratio is { } given && AnswerCollector.FaultOfRatio(given) is { } fault
            ? throw new InvalidFileException(fault).At(Names.Quote(text))
            : (Names.Key(text[..mark]), ratio);
    }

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
