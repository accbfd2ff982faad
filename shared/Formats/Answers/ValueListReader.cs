using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>A measured value or a fixed weight of one child of a criterion.</summary>
public sealed record GivenValue(string Criterion, string Item, double Value, bool LowerIsBetter);

/// <summary>Reads a table of criterion, item and value. A column "better" may say "lower", as for a price.</summary>
public static class ValueListReader
{
    private static readonly Column Item = new("item", "alternative");
    private static readonly Column Value = new("value", "weight");
    private static readonly Column Better = new("better");

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static IReadOnlyList<GivenValue> Read(Stream file, Limits? limits = null)
    {
        var table = new HeadedTable(file, limits ?? new Limits(), AnswerListReader.Criterion, Item, Value);
        var (criterion, item) = (AnswerListReader.Criterion.Find(table.Header)!.Value, Item.Find(table.Header)!.Value);
        var (better, numberIn) = (Better.Find(table.Header), table.NumbersIn(Value.Find(table.Header)!.Value, "value"));
        var seen = new HashSet<(string, string)>();
        var directions = new Dictionary<string, string>();
        var values = new List<GivenValue>();
        foreach (var row in table.Rows)
        {
            var given = new GivenValue(table.NameIn(row, criterion), table.NameIn(row, item), numberIn(row), false);
            var (key, direction) = (Names.Key(given.Criterion), row[better].ToLowerInvariant());
            var fault = direction switch
            {
                not ("" or "lower" or "higher") => "column \"better\" must say lower or higher, or be empty.",
                not "" when !directions.TryAdd(key, direction) && directions[key] != direction =>
                    $"an earlier row says that {directions[key]} is better under this criterion.",
                _ when !(given.Value > 0 && double.IsFinite(given.Value)) => "the value must be above 0.",
                _ when !seen.Add((key, Names.Key(given.Item))) => "this item already has a value under this criterion.",
                _ => null,
            };
            values.Add(fault is null ? given : throw new InvalidFileException(row.Number, fault));
        }

        return values.ConvertAll(
            v => v with { LowerIsBetter = directions.GetValueOrDefault(Names.Key(v.Criterion)) == "lower" });
    }
}
