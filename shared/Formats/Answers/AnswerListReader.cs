using Steelyard.Formats.Rankings;
using Steelyard.Formats.Tables;
using Steelyard.Pairwise;

namespace Steelyard.Formats.Answers;

/// <summary>
/// Reads a table with a row for each answer: a, b and ratio, and optionally expert, group and criterion.
/// </summary>
public static class AnswerListReader
{
    internal static readonly Column Criterion = new("criterion", "node");

    private static readonly Column A = new("a", "itema", "optiona", "item1", "left", "first");
    private static readonly Column B = new("b", "itemb", "optionb", "item2", "right", "second");
    private static readonly Column Ratio = new("ratio", "aoverb", "value");
    private static readonly Column Expert = new("expert", "judge", "juror", "worker", "respondent");
    private static readonly Column Group = new("group", "expertgroup");

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static AnswerList Read(Stream file, Limits? limits = null)
    {
        limits ??= new Limits();
        var table = new HeadedTable(file, limits, A, B, Ratio);
        var header = table.Header;
        var (columnA, columnB, columnOfRatio) =
            (A.Find(header)!.Value, B.Find(header)!.Value, Ratio.Find(header)!.Value);
        var (columnOfExpert, columnOfCriterion) = (Expert.Find(header), Criterion.Find(header));
        var columnOfGroup = columnOfExpert is null ? null : Group.Find(header);

        var numberIn = table.NumbersIn(columnOfRatio, "ratio");
        var (items, experts, criteria) = (new NameIndex(), new NameIndex(), new NameIndex());
        var groups = new Dictionary<int, string>();
        var answers = new List<(int, Judgment)>();
        foreach (var row in table.Rows)
        {
            var (ratio, a, b) = (RatioIn(row), ItemIn(row, columnA), ItemIn(row, columnB));
            if (a == b)
            {
                throw new InvalidFileException(
                    row.Number, $"{Names.Quote(items.InOrder[a])} is compared with itself. Correct or remove the row.");
            }

            var expert = experts.NumberOf(row[columnOfExpert]);
            if (row[columnOfGroup] is not "" and var group
                && !groups.TryAdd(expert, Names.Tidy(group))
                && Names.Key(groups[expert]) != Names.Key(group))
            {
                throw new InvalidFileException(
                    row.Number,
                    $"this expert is already in the group {Names.Quote(groups[expert])}, and can be in only one.");
            }

            answers.Add((criteria.NumberOf(row[columnOfCriterion]), new Judgment(a, b, ratio, expert)));
        }

        return answers.Count > 0
            ? new AnswerList(
                items.InOrder,
                criteria.InOrder,
                [.. experts.InOrder.Select((name, expert) => new NamedExpert(name, groups.GetValueOrDefault(expert)))],
                answers,
                [.. table.Warnings, .. items.Lookalikes()])
            : throw new InvalidFileException($"there are no answers below the header in row {header.Number}.");

        int ItemIn(Row row, int column)
        {
            var item = items.NumberOf(table.NameIn(row, column));
            return item < limits.MostItems
                ? item
                : throw new InvalidFileException(row.Number, $"this passes the limit of {limits.MostItems} items.");
        }

        double RatioIn(Row row)
        {
            var ratio = numberIn(row);
            if (Limits.AllowsRatio(ratio))
            {
                return ratio;
            }

            var fault = ratio <= 0
                ? "is not above 0. If b matters 3 times as much as a, write 1/3."
                : $"is outside the limit: ratios run {Limits.RatioRange}.";
            throw new InvalidFileException(row.Number, $"the ratio {Names.Quote(row[columnOfRatio])} {fault}");
        }
    }
}
