using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A row for each respondent and a column for each pair, as survey tools export them.</summary>
internal sealed class Respondents(Table table, Header header, PairTitles titles) : Layout(table, header)
{
    // So much of a table is turned just to see whether it has pairs down its side.
    private const int MostRowsTurned = 500;
    private const int MostColumnsTurned = 4000;

    private static readonly Column Who = new(
        Column.Expert.Role,
        [.. Column.Expert.Titles, "name", "yourname", "id", "responseid", "emailaddress", "email", "username"]);

    private readonly PairTitles _titles = titles;

    public override FileShape Shape => FileShape.Respondents;

    public int PairCount => _titles.Pairs.Count;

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

            if (new PairTitles(row, table.Head[(index + 1)..], options) is { IsHeader: true } found
                && found.Pairs.Count >= (best?.PairCount ?? 0))
            {
                best = new Respondents(table, new Header(row, options.Columns), found);
            }
        }

        return best;
    }

    /// <summary>
    /// Whether some cells would be read as answers, were this the sheet's table. One pair is too little to go on.
    /// </summary>
    public bool Covers(CellRange range) =>
        PairCount == 1 || _titles.Columns.Any(column => range.Left <= column && column <= range.Right);

    /// <summary>Finds the table whose pairs run down the side, with a column for each respondent.</summary>
    public static Respondents? FindTurned(Table[] readings, ReadOptions options)
    {
        var table = readings.Where(
            table => table.Separator != ' ' && table.Head.Length > 1 && table.Head[^1].Number <= MostRowsTurned)
            .FirstOrDefault(table => table.Head.Max(row => row.End) <= MostColumnsTurned
                && Find(new TurnedTable(table.Name, table.Head), options) is { PairCount: > 1 });
        if (table is null || Find(new TurnedTable(table.Name, table.Rows()), options) is not { } turned)
        {
            return null;
        }

        // A row above the pairs names the respondents, whatever stands in its corner: the nearest of words, or the
        // first.
        var row = turned.Header.Row;
        var respondents = turned.Table.Head.Where(column => column.Number > row.Number).ToList();
        var filled = Enumerable.Range(0, turned._titles.Pairs[0].Column)
            .Where(above => respondents.TrueForAll(one => one[above] != "")).ToList();
        if (respondents.Count < 2 || filled.Count == 0 || turned.Header.Has(Who))
        {
            return turned;
        }

        var names = filled.LastOrDefault(above => !Cells.IsEntry(respondents[0][above]), filled[0]);
        var assigned = new Dictionary<string, string> { [Who.Role] = $"{names + 1}" };
        return new(turned.Table, new Header(row, assigned), turned._titles);
    }

    public override void Read(AnswerCollector found, Part part)
    {
        if ((Header.HasAssigned ? _titles.Fault : "a column that was assigned is not here.") is { } fault)
        {
            throw Header.Ambiguity(fault);
        }

        var table = new HeadedTable(Table, Header, found.Options);
        var experts = new ExpertColumns(table, Who, isEachRowOne: true);
        var criterionAt = Header.Find(Column.Criterion);
        var pairs = _titles.Pairs.FindAll(pair => !Header.Used.ContainsValue(pair.Column));
        int[] columns = [.. pairs.Select(pair => pair.Column)];
        var numbers = NumberParser.For(Table, table.Rows, row => Within(row), found.Options);
        var (ratios, ratings) =
            (new Ratios(numbers, found, _titles.HasStrengths), new DirectRatings(table, _titles.Ratings));
        if (!Header.Row.IsTurned)
        {
            found.Note(Header, [.. _titles.Columns, .. _titles.Ratings.Select(rating => rating.Column)]);
        }
        else if (table.Above.FirstOrDefault(column => column.Filled > pairs.Count / 2) is { Cells: not null } unread)
        {
            found.Warnings.Add($"What stands in {unread.Place()}, beside the pairs, was not read.");
        }

        found.Warnings.AddRange(_titles.Warnings(Header));
        part = part.Under(table.Above);

        // By criterion, as it is written, the numbers of each column's criterion and items.
        var numbered = new Dictionary<string, List<Answer>>();
        foreach (var (index, row) in table.Rows.Where(row => !PairTitles.IsExportCode(row)).Index())
        {
            if (Cells.IsTotal(row[row.Start]))
            {
                found.Tally("A row of totals or means is no respondent, and was left out", row.Place());
                continue;
            }

            var column = -1;
            try
            {
                table.RefuseShiftedCells(row, _titles.HasStrengths ? [] : Within(row));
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
                    if (!Cells.IsGap(row[column]) && ratios.In(row, column, pairs[p].A, pairs[p].B) is { } ratio)
                    {
                        expert ??= experts.In(row, part.Expert, found, place: index + 1);
                        found.Add(blanks[p] with { Expert = expert.Value, Ratio = ratio });
                    }
                }

                ratings.Add(row);
            }
            catch (InvalidFileException unplaced) when (!unplaced.HasPlace)
            {
                throw unplaced.At(column < 0 ? row.Place() : row.Place(column));
            }
        }

        ratios.Words.RequireAllKnown();
        ratings.AddTo(found);

        int[] Within(Row row) =>
            Array.BinarySearch(columns, row.Cells.Length) is var at && (at < 0 ? ~at : at) is var count
                && count < columns.Length ? columns[..count] : columns;
    }

    private bool IsAnswer(Row row) => _titles.Columns.Any(column => Cells.IsNumeric(row[column]));

    private static Answer Blank(PairTitle pair, string under, AnswerCollector found)
    {
        var criterion = found.Criterion(pair.Criterion ?? under);
        return new Answer(criterion, 0, found.Item(criterion, pair.A), found.Item(criterion, pair.B), 1);
    }
}
