using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A row for each respondent and a column for each pair, as survey tools export them.</summary>
internal sealed class Respondents(Table table, Header header, PairTitles titles) : Layout(table)
{
    private static readonly Column Who = new(
        Column.Expert.Role,
        [.. Column.Expert.Titles, "name", "yourname", "id", "responseid", "emailaddress", "email", "username"]);

    public override FileShape Shape => FileShape.Respondents;

    public int PairCount => titles.Pairs.Count;

    public override int FirstRow => header.Row.Number;

    /// <summary>
    /// Some tools write a row of codes above the row of questions. No header is sought past an answer.
    /// </summary>
    public static Respondents? Find(Table table, ReadOptions options)
    {
        Respondents? best = null;
        foreach (var (index, row) in table.Head.Index())
        {
            if (best?.IsAnswer(row) is true)
            {
                break;
            }

            if (new PairTitles(row, table.Head[(index + 1)..]) is { IsHeader: true } found
                && found.Pairs.Count >= (best?.PairCount ?? 0))
            {
                best = new Respondents(table, new Header(row, options.Columns), found);
            }
        }

        return best;
    }

    public override void Read(AnswerCollector found, Part part)
    {
        if ((header.HasAssigned ? titles.Fault : "a column that was assigned is not here.") is { } fault)
        {
            throw header.Ambiguity(fault);
        }

        var table = new HeadedTable(Table, header, found.Options);
        var experts = new ExpertColumns(table, Who, isEachRowOne: true);
        var criterionAt = header.Find(Column.Criterion);
        var pairs = titles.Pairs.FindAll(pair => !header.Used.ContainsValue(pair.Column));
        int[] columns = [.. pairs.Select(pair => pair.Column)];
        var ratios = new Ratios(NumberParser.For(Table, table.Rows, row => Within(row), found.Options), found);
        found.Note(header, columns);
        found.Warnings.AddRange(titles.Warnings);
        part = part.Under(table.Above);

        // By criterion, as it is written, the numbers of each column's criterion and items.
        var numbered = new Dictionary<string, List<Answer>>();
        foreach (var (index, row) in table.Rows.Index())
        {
            if (Cells.IsTotal(row[row.Start]))
            {
                found.Tally("A row of totals or means is no respondent, and was left out", $"row {row.Number}");
                continue;
            }

            var column = -1;
            try
            {
                table.RefuseShiftedCells(row, Within(row));
                var (under, expert) = (row[criterionAt] is "" ? part.Criterion : row[criterionAt], (int?)null);
                if (!numbered.TryGetValue(under, out var blanks))
                {
                    blanks = pairs.ConvertAll(pair => Blank(pair, under, found));
                    numbered[under] = numbered.Count <= 2 * Limits.MostCriteria
                        ? blanks
                        : throw new InvalidFileException("the criteria are spelt in too many ways.");
                }

                for (var p = 0; p < columns.Length && (column = columns[p]) < row.Cells.Length; p++)
                {
                    if (!Cells.IsGap(row[column]))
                    {
                        expert ??= experts.In(row, part.Expert, found, place: index + 1);
                        found.Add(blanks[p] with { Expert = expert.Value, Ratio = ratios.In(row, column) });
                    }
                }
            }
            catch (InvalidFileException unplaced) when (!unplaced.HasPlace)
            {
                throw unplaced.At(column < 0 ? $"row {row.Number}" : row.Place(column));
            }
        }

        int[] Within(Row row) =>
            Array.BinarySearch(columns, row.Cells.Length) is var at && (at < 0 ? ~at : at) is var count
                && count < columns.Length ? columns[..count] : columns;
    }

    private bool IsAnswer(Row row) => titles.Pairs.Exists(pair => Cells.IsNumeric(row[pair.Column]));

    private static Answer Blank(PairTitle pair, string under, AnswerCollector found)
    {
        var criterion = found.Criterion(pair.Criterion ?? under);
        return new Answer(criterion, 0, found.Item(criterion, pair.A), found.Item(criterion, pair.B), 1);
    }
}
