using System.Globalization;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>Reads a table of item and cost. A currency's sign beside a cost is passed over.</summary>
public static class CostListReader
{
    private static readonly Column Item = new("item", [.. Column.Item.Titles, "name"]);
    private static readonly Column Cost = new("cost", "cost", "costs", "price");

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static IReadOnlyDictionary<string, double> Read(Stream file, ReadOptions options) => TableSource.Read(
        FileContent.Read(file, options.Limits),
        options,
        warnings: [],
        sheets => Read(
            sheets.SelectMany(readings => readings)
                .SelectMany(table => table.Head, (table, row) => new HeadedTable(table, new Header(row), options))
                .FirstOrDefault(table => table.Header.Has(Item) && table.Header.Has(Cost))
                ?? throw new InvalidFileException("begin with the header item,cost."),
            options.Limits));

    private static Dictionary<string, double> Read(HeadedTable table, Limits limits)
    {
        var (item, cost) = (table.Header.Find(Item)!.Value, table.Header.Find(Cost)!.Value);
        var numbers = table.NumbersIn(cost);
        var (costs, seen) = (new Dictionary<string, double>(), new HashSet<string>());
        foreach (var row in table.Rows)
        {
            table.RefuseShiftedCells(row, cost);
            var name = table.NameIn(row, item);
            var amount = numbers.Parse(row with { Cells = Array.ConvertAll(row.Cells, Bare) }, cost, "cost");
            var fault = !Terms.AllowsMoney(amount) ? $"the cost must be {Terms.MoneyRange}."
                : !seen.Add(Names.Key(name)) ? "this item already has a cost."
                : costs.Count == limits.MostItems ? $"this passes the limit of {limits.MostItems} items."
                : null;
            costs[name] = fault is null ? amount : throw new InvalidFileException(row.Number, fault);
        }

        return costs;

        static string Bare(string cell) =>
            string.Concat(cell.Where(c => char.GetUnicodeCategory(c) != UnicodeCategory.CurrencySymbol)).Trim();
    }
}
