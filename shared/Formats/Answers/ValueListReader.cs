using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>A measured value or a fixed weight of one child of a criterion.</summary>
public sealed record GivenValue(string Criterion, string Item, double Value, bool LowerIsBetter)
{
    /// <summary>In a row with no item, which is a point on the criterion's curve: what that value is worth.</summary>
    public double? Score { get; init; }
}

/// <summary>
/// Reads a table of criterion, item and value. A column "better" may say "lower", as for a price. A criterion that has
/// rows with a score and no item is measured along those points, and its values may then be any figures.
/// </summary>
public static class ValueListReader
{
    private const int MostValues = 200_000;

    private static readonly Column Value = new("value", "value", "weight");
    private static readonly Column Better = new("better", "better");
    private static readonly Column Score = new("score", "score");

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static IReadOnlyList<GivenValue> Read(Stream file, ReadOptions options) => TableSource.Read(
        FileContent.Read(file, options.Limits),
        options,
        warnings: [],
        sheets => Read(Find(sheets.SelectMany(readings => readings), options)
            ?? throw new InvalidFileException("begin with the header criterion,item,value.")));

    internal static HeadedTable? Find(IEnumerable<Table> tables, ReadOptions options) => tables
        .SelectMany(table => table.Head, (table, row) => new HeadedTable(table, new Header(row), options))
        .FirstOrDefault(table => new[] { Column.Criterion, Column.Item, Value }.All(table.Header.Has));

    internal static List<GivenValue> Read(HeadedTable table)
    {
        var header = table.Header;
        var (criterion, item) = (header.Find(Column.Criterion)!.Value, header.Find(Column.Item)!.Value);
        var (better, value) = (header.Find(Better), header.Find(Value)!.Value);
        var score = header.Find(Score);
        var numbers = table.NumbersIn(value, score ?? value);
        var measured = table.Rows.Where(IsPoint).Select(row => Names.Key(row[criterion])).ToHashSet();
        var seen = new HashSet<(string, string)>();
        var directions = new Dictionary<string, string>();
        var values = new List<GivenValue>();
        foreach (var row in table.Rows)
        {
            table.RefuseShiftedCells(row, value);
            var name = IsPoint(row) ? "" : table.NameIn(row, item);
            var given = new GivenValue(table.NameIn(row, criterion), name, numbers.Parse(row, value, "value"), false)
            {
                Score = IsPoint(row) ? numbers.Parse(row, score!.Value, "score") : null,
            };
            var (key, direction) = (Names.Key(given.Criterion), row[better].ToLowerInvariant());
            var fault = direction switch
            {
                not ("" or "lower" or "higher") => "column \"better\" must say lower or higher, or be empty.",
                not "" when !directions.TryAdd(key, direction) && directions[key] != direction =>
                    $"an earlier row says that {directions[key]} is better under this criterion.",
                _ when measured.Contains(key) && !Curves.AllowsFigure(given.Value) =>
                    $"the value must be {Curves.FigureRange}.",
                _ when !measured.Contains(key) && !(given.Value > 0 && double.IsFinite(given.Value)) =>
                    "the value must be above 0. For other figures, add a column \"score\", and rows with no item that "
                    + "say which values score 0 and 1.",
                _ when name != "" && !seen.Add((key, Names.Key(name))) =>
                    "this item already has a value under this criterion.",
                _ when values.Count == MostValues => $"this passes the limit of {MostValues} values.",
                _ => null,
            };
            values.Add(fault is null ? given : throw new InvalidFileException(row.Number, fault));
        }

        return values.ConvertAll(
            v => v with { LowerIsBetter = directions.GetValueOrDefault(Names.Key(v.Criterion)) == "lower" });

        bool IsPoint(Row row) => row[item] == "" && row[score] != "";
    }
}
