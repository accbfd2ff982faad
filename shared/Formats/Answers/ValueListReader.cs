using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>A measured value or a fixed weight of one child of a criterion.</summary>
public sealed record GivenValue(string Criterion, string Item, double Value, bool LowerIsBetter);

/// <summary>Reads a table of criterion, item and value. A column "better" may say "lower", as for a price.</summary>
public static class ValueListReader
{
    private const int MostValues = 200_000;

    private static readonly Column Item = new("item", "item", "alternative");
    private static readonly Column Value = new("value", "value", "weight");
    private static readonly Column Better = new("better", "better");

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static IReadOnlyList<GivenValue> Read(Stream file, ReadOptions options) => TableSource.Read(
        FileContent.Read(file, options.Limits),
        options,
        warnings: [],
        sheets => Read(Find(sheets.SelectMany(readings => readings), options)
            ?? throw new InvalidFileException("begin with the header criterion,item,value.")));

    internal static HeadedTable? Find(IEnumerable<Table> tables, ReadOptions options) => tables
        .SelectMany(table => table.Head, (table, row) => new HeadedTable(table, new Header(row), options))
        .FirstOrDefault(table => new[] { Column.Criterion, Item, Value }.All(table.Header.Has));

    internal static List<GivenValue> Read(HeadedTable table)
    {
        var header = table.Header;
        var (criterion, item) = (header.Find(Column.Criterion)!.Value, header.Find(Item)!.Value);
        var (better, value) = (header.Find(Better), header.Find(Value)!.Value);
        var numbers = table.NumbersIn(value);
        var seen = new HashSet<(string, string)>();
        var directions = new Dictionary<string, string>();
        var values = new List<GivenValue>();
        foreach (var row in table.Rows)
        {
            table.RefuseShiftedCells(row, value);
            var given = new GivenValue(
                table.NameIn(row, criterion), table.NameIn(row, item), numbers.Parse(row, value, "value"), false);
            var (key, direction) = (Names.Key(given.Criterion), row[better].ToLowerInvariant());
            var fault = direction switch
            {
                not ("" or "lower" or "higher") => "column \"better\" must say lower or higher, or be empty.",
                not "" when !directions.TryAdd(key, direction) && directions[key] != direction =>
                    $"an earlier row says that {directions[key]} is better under this criterion.",
                _ when !(given.Value > 0 && double.IsFinite(given.Value)) => "the value must be above 0.",
                _ when !seen.Add((key, Names.Key(given.Item))) => "this item already has a value under this criterion.",
                _ when values.Count == MostValues => $"this passes the limit of {MostValues} values.",
                _ => null,
            };
            values.Add(fault is null ? given : throw new InvalidFileException(row.Number, fault));
        }

        return values.ConvertAll(
            v => v with { LowerIsBetter = directions.GetValueOrDefault(Names.Key(v.Criterion)) == "lower" });
    }
}
