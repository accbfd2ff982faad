using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Exports;

/// <summary>An entry of a survey's log, in names.</summary>
/// <param name="Criterion">Empty in a flat survey.</param>
/// <param name="Ratio">Null where the entry takes an answer back or passes over a pair.</param>
public sealed record AnswerRow(FileExpert Expert, string Criterion, string A, string B, double? Ratio)
{
    public DateTime? RecordedAt { get; init; }

    public string? Comment { get; init; }

    /// <summary>
    /// For a rating, whose B is empty. In a row whose A is empty too, it is a level that nobody chose.
    /// </summary>
    public (string Name, double? Score)? Level { get; init; }

    /// <summary>What the expert did, such as answer, revise or retract.</summary>
    public string Action { get; init; } = "answer";

    public bool IsInForce { get; init; } = true;
}

/// <summary>All that a ranking is made from.</summary>
public sealed record NamedAnswers(IEnumerable<AnswerRow> Rows, IReadOnlyList<GivenValue> Values)
{
    /// <summary>Those of the rated criteria.</summary>
    public IReadOnlyList<(string Criterion, string Name, double? Score)> Levels { get; init; } = [];

    public static NamedAnswers Of(AnswerList file) => new(
        file.Answers
            .Select(a => new AnswerRow(
                file.Experts[a.Expert], file.Criteria[a.Criterion], file.Items[a.A], file.Items[a.B], a.Ratio))
            .Concat(
                from rating in file.Ratings
                let level = file.Levels[rating.Level]
                select new AnswerRow(
                    file.Experts[rating.Expert], file.Criteria[level.Criterion], file.Items[rating.Item], "", null)
                {
                    Level = (level.Name, level.Score),
                }),
        file.Values)
    {
        Levels = [.. file.Levels.Select(level => (file.Criteria[level.Criterion], level.Name, level.Score))],
    };
}

/// <summary>Answers as tables that the reader takes back, with the same ranking.</summary>
public static class AnswerTables
{
    private static readonly string[] Columns =
    [
        "expert", "criterion", "a", "b", "ratio", "group", "expert_weight", "expert_excluded", "recorded_at", "comment",
    ];

    private static readonly string[] RatingColumns = ["level", "score"];

    public static ExportTable Current(NamedAnswers answers)
    {
        if (answers.Levels is [])
        {
            return new(Columns, answers.Rows.Select(Cells));
        }

        var chosen = answers.Rows.Select(row => (row.Criterion, row.Level?.Name));
        var unused = answers.Levels.ExceptBy(chosen, level => (level.Criterion, (string?)level.Name))
            .Select(
                level => new AnswerRow(new(""), level.Criterion, "", "", null) { Level = (level.Name, level.Score) });
        return new(
            [.. Columns, .. RatingColumns],
            answers.Rows.Concat(unused).Select(object?[] (row) => [.. Cells(row), .. RatingCells(row)]));
    }

    /// <summary>Every entry. The reader counts only those that are in force.</summary>
    public static ExportTable History(IEnumerable<AnswerRow> rows, bool hasRatings = false) => new(
        [.. Columns, "action", "in_force", .. hasRatings ? RatingColumns : []],
        rows.Select(
            object?[] (row) => [.. Cells(row), row.Action, row.IsInForce, .. hasRatings ? RatingCells(row) : []]));

    internal static ExportTable Of(IReadOnlyList<GivenValue> values) => values.Any(value => value.Score is not null)
        ? new(["criterion", "item", "value", "better", "score"], values.Select(object?[] (v) => [.. Cells(v), v.Score]))
        : new(["criterion", "item", "value", "better"], values.Select(Cells));

    private static object?[] Cells(GivenValue v) =>
        [v.Criterion, v.Item, v.Value, v.LowerIsBetter ? "lower" : "higher"];

    private static object?[] Cells(AnswerRow row) =>
    [
        row.Expert.Name, row.Criterion, row.A, row.B, row.Ratio, row.Expert.Group, row.Expert.Weight,
        row.Expert.IsExcluded, row.RecordedAt, row.Comment,
    ];

    private static object?[] RatingCells(AnswerRow row) => [row.Level?.Name, row.Level?.Score];
}
