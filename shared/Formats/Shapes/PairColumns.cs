using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>The columns that make a row an answer.</summary>
/// <param name="Verdict">Says which of the two won; null where that is the first, or a ratio says.</param>
/// <param name="Number">The ratio or the multiplier; null for votes.</param>
internal sealed record PairColumns(FileShape Shape, Column A, Column B, Column? Verdict, Column? Number)
{
    /// <returns>Null unless the row is the header of such a table.</returns>
    public static PairColumns? Of(Header header)
    {
        var verdict = First(Column.Choice, Column.Winner);
        var number = verdict is null ? First(Column.Ratio) : First(Column.Multiplier, Column.Ratio);
        var hasSides = header.Has(Column.A) && header.Has(Column.B);
        if (header.Has(Column.Winner) && header.Has(Column.Loser) && !header.IsAssigned(Column.A)
            && !(hasSides && number == Column.Ratio && !header.IsAssigned(Column.Winner)))
        {
            return new(number is null ? FileShape.Votes : FileShape.Choices, Column.Winner, Column.Loser, null, number);
        }

        // A flag or a score says who won only where nothing plainer does.
        Column[] outcomes = header.Has(Column.ScoreA) && header.Has(Column.ScoreB)
            ? [Column.WonA, Column.WonB, Column.ScoreA]
            : [Column.WonA, Column.WonB];
        if (hasSides && First(outcomes) is { } outcome && (header.IsAssigned(outcome) || (verdict ?? number) is null))
        {
            (verdict, number) = (outcome, First(Column.Multiplier));
        }

        return !hasSides || (verdict ?? number) is null ? null
            : number == Column.Ratio ? new(FileShape.List, Column.A, Column.B, null, number)
            : new(number is null ? FileShape.Votes : FileShape.Choices, Column.A, Column.B, verdict, number);

        Column? First(params Column[] columns) =>
            Array.Find(columns, header.IsAssigned) ?? Array.Find(columns, header.Has);
    }

    public bool AreFilled(Header header) =>
        new[] { A, B, Verdict, Number }.OfType<Column>().All(column => header.Row[header.Find(column)] != "");

    /// <summary>Whether what was taken for a header is the first answer of a file that has none.</summary>
    public bool IsAnswer(Header header, Table table)
    {
        if (Number is not null)
        {
            return Cells.IsEntry(header.Row[header.Find(Number)]);
        }

        var (first, a, b) = (header.Row, header.Find(A), header.Find(B));
        string[] names = [Names.Key(first[a]), Names.Key(first[b])];
        return table.Rows(isStrict: false).Any(
            row =>
                row.Number > first.Number && (names.Contains(Names.Key(row[a])) || names.Contains(Names.Key(row[b]))));
    }
}
