using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>Where a list of answers keeps what, as its header row says.</summary>
internal sealed record AnswerColumns(Row Header, int A, int B, int Ratio, int? Expert, int? Criterion)
{
    // Titles are compared by their letters and digits alone. Within a list, the first that a file has is taken.
    private static readonly string[] TitlesOfA = ["a", "itema", "optiona", "item1", "left", "first"];
    private static readonly string[] TitlesOfB = ["b", "itemb", "optionb", "item2", "right", "second"];
    private static readonly string[] TitlesOfRatio = ["ratio", "aoverb", "value"];
    private static readonly string[] TitlesOfExpert = ["expert", "judge", "juror", "worker", "respondent"];
    private static readonly string[] TitlesOfCriterion = ["criterion", "node"];

    /// <summary>The columns, if the row is a complete header.</summary>
    public static AnswerColumns? From(Row row) =>
        MissingFrom(row).Length > 0
            ? null
            : new(
                row,
                Find(row, TitlesOfA)!.Value,
                Find(row, TitlesOfB)!.Value,
                Find(row, TitlesOfRatio)!.Value,
                Find(row, TitlesOfExpert),
                Find(row, TitlesOfCriterion));

    /// <summary>The necessary columns that the row does not name.</summary>
    public static string[] MissingFrom(Row row) =>
    [
        .. new[] { TitlesOfA, TitlesOfB, TitlesOfRatio }
            .Where(titles => !row.Cells.Select(Plain).Intersect(titles).Any())
            .Select(titles => titles[0]),
    ];

    /// <summary>Whether the row is the header again, as in a file joined from several.</summary>
    public bool IsRepeatedBy(Row row) =>
        row[Ratio].Equals(Header[Ratio], StringComparison.OrdinalIgnoreCase)
        && Plain(row[A]) == Plain(Header[A])
        && Plain(row[B]) == Plain(Header[B]);

    private static int? Find(Row row, string[] titles)
    {
        var cells = Array.ConvertAll(row.Cells, Plain);
        if (titles.FirstOrDefault(cells.Contains) is not { } title)
        {
            return null;
        }

        var column = Array.IndexOf(cells, title);
        return column == Array.LastIndexOf(cells, title)
            ? column
            : throw new InvalidFileException(
                row.Number, $"two columns are called {Names.Quote(row[column])}. Rename or remove one.");
    }

    private static string Plain(string title) => string.Concat(title.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
