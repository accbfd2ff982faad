using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Says what a table lacks, when it has none of the shapes.</summary>
internal static class UnknownShape
{
    private const string Neither = "this is neither a matrix nor a column for each pair";

    private static readonly Column[][] Usual =
    [
        [Column.A, Column.B, Column.Ratio], [Column.A, Column.B, Column.Choice, Column.Multiplier],
        [Column.Winner, Column.Loser],
    ];

    public static InvalidFileException Explain(Table[] readings, ReadOptions options)
    {
        // The likeliest header has the most known titles, and then the most cells under the likeliest separator.
        var (table, header) = readings.Where(table => table.Separator != ' ')
            .SelectMany(table => table.Head, (table, row) => (Table: table, Header: new Header(row, options.Columns)))
            .DefaultIfEmpty()
            .MaxBy(
                one => (Usual.Max(columns => columns.Count(c => one.Header?.Has(c) is true)), one.Header?.Row.Filled));
        if (header is null)
        {
            // Reading strictly refuses a first row that is past the limits.
            _ = readings[0].Rows().FirstOrDefault();
            return new InvalidFileException("the file is empty.");
        }

        if (readings.All(AnswerFile.IsResult))
        {
            return new InvalidFileException("this holds Steelyard's results, not the answers that they came from.");
        }

        var samples = new ColumnSamples([.. table.Head.Where(row => row.Number > header.Row.Number)]);
        var nearest = Usual.MaxBy(columns => columns.Count(header.Has))!;
        var absent = options.Columns.Where(c => c.Value != "" && !header.Has(new Column(c.Key))).ToList();
        var missing = absent.Count > 0
            ? absent.Select(column => column.Value)
            : nearest.Where(column => !header.Has(column)).Select(column => column.Role);
        var lacks = $"there is no column called {string.Join(" or ", missing.Select(Names.Quote))}, and {Neither}.";
        var numeric = Enumerable.Range(0, header.Row.End)
            .Where(column => samples[column] is [_, ..] cells && cells.TrueForAll(Cells.IsNumeric)).ToList();
        if (absent.Count == 0 && header.Has(Column.A) && header.Has(Column.B))
        {
            return header.Ambiguity(lacks + Candidates(header, samples, numeric));
        }

        var joined = numeric.ConvertAll(column => header.Row[column])
            .FindAll(title => title.Split('_') is [not "", .., not ""]);
        var titles = joined is [var first, ..]
            ? $" Titles such as {Names.Quote(first)} were not taken for pairs: their halves do not compare a set of "
                + "names with one another."
            : "";
        if (absent.Count > 0 || MayHoldItems(table, header))
        {
            return header.Ambiguity($"{lacks}{titles} Begin with a header such as a,b,ratio, or assign the columns.");
        }

        var mayBePairs = joined.Count > 0
            && samples.FitScale(numeric.Where(column => joined.Contains(header.Row[column])))
            && joined.TrueForAll(title => title.Split('_') is [var a, var b] && PairEvidence.AreNames(new(0, a, b)));
        return header.Ambiguity(
            $"no comparisons were found. There is no header such as a,b,ratio, and {Neither}.{titles}",
            mayBePairs ? ReadSetting.Joiner : null);
    }

    /// <summary>Where the two items are plain, the columns that could say how they compare.</summary>
    private static string Candidates(Header header, ColumnSamples samples, List<int> numeric)
    {
        var sides = header.Candidates(Column.A).Concat(header.Candidates(Column.B)).ToList();
        var others = numeric.Except(sides).Where(column => !samples[column].Exists(FractionAsDate.IsDate)).ToList();
        var items = $" The items seem to be in {Titles([.. sides.Order()])}.";
        if (others.FindAll(column => samples.Values([column]).Exists(value => value < 0)) is [var signed, ..])
        {
            return $"{items} If {Titles([signed])} holds their answers, on a signed scale or a slider, "
                + "give it the role ratio.";
        }

        var among = others.Count > 0 ? $", if it is among {Titles(others)}" : "";
        return $"{items} Assign the column that holds the answers{among}.";

        string Titles(List<int> columns) => Names.List(columns.ConvertAll(column => header.Row[column]));
    }

    /// <summary>Whether two columns could name the items of each row: both hold text, or the same ids.</summary>
    private static bool MayHoldItems(Table table, Header header)
    {
        var rows = table.Head.Where(row => row.Number > header.Row.Number).DefaultIfEmpty(header.Row).ToList();
        var full = Enumerable.Range(0, header.Row.End)
            .Where(column => rows.TrueForAll(row => row[column] != ""))
            .ToList();
        return full.Count(column => rows.TrueForAll(row => !Cells.IsNumeric(row[column]))) > 1
            || full.Zip(full.Skip(1)).Any(two => rows.TrueForAll(row => row[two.First] != row[two.Second])
                && rows.Select(row => row[two.First]).Intersect(rows.Select(row => row[two.Second])).Any());
    }
}
