using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Exports;

/// <summary>An entry of a survey's log, in names.</summary>
/// <param name="Criterion">Empty in a flat survey.</param>
/// <param name="Ratio">Null where the entry takes an answer back or passes over a pair.</param>
public sealed record AnswerRow(FileExpert Expert, string Criterion, string A, string B, double? Ratio)
{
    public DateTime? RecordedAt { get; init; }

    public string? Comment { get; init; }

    /// <summary>What the expert did, such as answer, revise or retract.</summary>
    public string Action { get; init; } = "answer";

    public bool IsInForce { get; init; } = true;
}

/// <summary>All that a ranking is made from.</summary>
public sealed record NamedAnswers(IEnumerable<AnswerRow> Rows, IReadOnlyList<GivenValue> Values)
{
    public static NamedAnswers Of(AnswerList file) => new(
        file.Answers.Select(a => new AnswerRow(
            file.Experts[a.Expert], file.Criteria[a.Criterion], file.Items[a.A], file.Items[a.B], a.Ratio)),
        file.Values);
}

/// <summary>Answers as tables that the reader takes back, with the same ranking.</summary>
public static class AnswerTables
{
    private static readonly string[] Columns =
    [
        "expert", "criterion", "a", "b", "ratio", "group", "expert_weight", "expert_excluded", "recorded_at", "comment",
    ];

    public static ExportTable Current(NamedAnswers answers) =>
        new(Columns, answers.Rows.Select(Cells));

    /// <summary>Every entry. The reader counts only those that are in force.</summary>
    public static ExportTable History(IEnumerable<AnswerRow> rows) => new(
        [.. Columns, "action", "in_force"],
        rows.Select(object?[] (row) => [.. Cells(row), row.Action, row.IsInForce]));

    internal static ExportTable Of(IEnumerable<GivenValue> values) => new(
        ["criterion", "item", "value", "better"],
        values.Select(object?[] (v) => [v.Criterion, v.Item, v.Value, v.LowerIsBetter ? "lower" : "higher"]));

    private static object?[] Cells(AnswerRow row) =>
    [
        row.Expert.Name, row.Criterion, row.A, row.B, row.Ratio, row.Expert.Group, row.Expert.Weight,
        row.Expert.IsExcluded, row.RecordedAt, row.Comment,
    ];
}
