using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>The shapes that have a row for each answer: lists, choices with multipliers, and votes.</summary>
/// <remarks>Under a header that has a level too, a row with no second item is a rating.</remarks>
internal sealed class PairRows(Table table, Header header, PairColumns columns) : Layout(table, header)
{
    public override FileShape Shape => columns.Shape;

    public static PairRows? Find(Table table, ReadOptions options)
    {
        // Columns that are assigned by number fit a title row too, but that is narrower than the rows below it.
        var isByNumber = options.Columns.Values.Any(title => title != "" && title.All(char.IsAsciiDigit));
        var found = table.Head.Select(row => new Header(row, options.Columns))
            .Where(header => header.HasAssigned)
            .Select(header => (Header: header, Columns: PairColumns.Of(header)))
            .FirstOrDefault(found => found.Columns is { } columns && (!isByNumber || columns.AreFilled(found.Header)));
        if (found.Columns is null)
        {
            return null;
        }

        var (row, first) = (found.Header.Row, found.Header);
        if (isByNumber && found.Columns.IsAnswer(first, table))
        {
            var titles = row.Cells.Select((_, column) => $"Column {Row.Letters(column)}");
            first = new Header(new Row(row.Number - 1, [.. titles]), options.Columns);
        }

        return new PairRows(table, first, found.Columns);
    }

    public override void Read(AnswerCollector found, Part part)
    {
        var table = new HeadedTable(Table, Header, found.Options);
        var (a, b) = (Header.Find(columns.A)!.Value, Header.Find(columns.B)!.Value);
        if (columns.A == Column.Winner && !Header.IsAssigned(Column.Winner) && !Header.IsAssigned(Column.Loser)
            && IsId(a) != IsId(b))
        {
            throw Header.Ambiguity("the winner and the loser must both be given by name, or both by id.");
        }

        var ratioIn = new RowRatios(table, columns, found);
        var experts = new ExpertColumns(table, Column.Expert, isEachRowOne: false);
        var (criterionAt, validAt) = (Header.Find(Column.Criterion), Header.Find(Column.Valid));
        var countAt = Shape == FileShape.Votes ? Header.Find(Column.Count) : null;
        var counts = countAt is null ? null : table.NumbersIn(countAt.Value);
        if (Header.Used.GroupBy(used => used.Value).FirstOrDefault(roles => roles.Count() > 1) is { } twice)
        {
            throw Header.Ambiguity($"one column cannot be both {string.Join(" and ", twice.Select(u => u.Key))}.");
        }

        found.Note(Header);
        found.Expect(Table.LikelyRows);
        part = part.Under(table.Above);
        int[] numbers = columns.Number is null ? [] : [Header.Find(columns.Number)!.Value];
        var shortcut = Shape == FileShape.List && KnownNameRows.Suit(Header)
            ? new KnownNameRows(Header, part, ratioIn.Ratios, found)
            : null;
        var hasDiagonal = false;
        var ratings = RatingColumns.AreIn(Header) ? new Lazy<RatingColumns>(() => new(table)) : null;
        foreach (var row in shortcut is null ? table.Rows : table.RowsLeftBy(shortcut.TryTake))
        {
            try
            {
                table.RefuseShiftedCells(row, numbers);
                if (validAt is null || Cells.IsTrue(row, validAt.Value))
                {
                    Add(row);
                }
                else
                {
                    found.Tally($"Left out, as {Names.Quote(Header.Row[validAt])} is not TRUE", row.Place());
                }
            }
            catch (InvalidFileException fault) when (!fault.HasPlace)
            {
                throw fault.At(row.Place());
            }
        }

        if (ratings is { IsValueCreated: true })
        {
            found.Note(Header);
        }

        ratioIn.Ratios.Words.RequireAllKnown();
        if (hasDiagonal && found.RemoveMirrors() is > 0 and var mirrors)
        {
            found.Warnings.Add(
                $"This is a whole matrix as a list, so {mirrors} rows that only invert another count once with it.");
        }

        bool IsId(int column) => Cells.Plain(Header.Row[column]).EndsWith("id", StringComparison.Ordinal);

        void Add(Row row)
        {
            var under = row[criterionAt] is "" ? part.Criterion : row[criterionAt];
            if (ratings is not null && row[b] == "")
            {
                ratings.Value.Add(row, under, row[a], () => experts.In(row, part.Expert, found), found);
                return;
            }

            var criterion = found.Criterion(under);
            var pair = (A: found.Item(criterion, table.NameIn(row, a)), B: found.Item(criterion, table.NameIn(row, b)));
            if (ratioIn.Of(row) is not { } ratio)
            {
                found.Tally("Not answered, so left out", row.Place());
                return;
            }

            // A matrix that was written as a list keeps its diagonal, which says nothing.
            if (pair.A == pair.B && ratio == 1 && Shape == FileShape.List)
            {
                hasDiagonal = true;
                return;
            }

            var answer = new Answer(criterion, experts.In(row, part.Expert, found), pair.A, pair.B, ratio);
            var count = counts?.Parse(row, countAt!.Value, "count") ?? 1;
            if (count < 0 || count % 1 != 0)
            {
                throw row.Fault(countAt!.Value, "the count must be a whole number of votes.");
            }

            for (var i = 0; i < count; i++)
            {
                found.Add(answer);
            }
        }
    }
}
