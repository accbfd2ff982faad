using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Reads who won from columns of numbers: flags of 1 and 0, or two scores.</summary>
internal static class Outcomes
{
    /// <returns>Null if the column names the winner or its side, and so is for <see cref="Verdicts"/>.</returns>
    public static Func<Row, Verdict>? Of(HeadedTable table, Column verdict, (int A, int B) items)
    {
        var header = table.Header;
        if (verdict == Column.ScoreA)
        {
            return Scores(table, header.Find(Column.ScoreA)!.Value, header.Find(Column.ScoreB)!.Value);
        }

        if (verdict == Column.WonA || verdict == Column.WonB)
        {
            return Flags(header.Find(Column.WonA), header.Find(Column.WonB), header.Find(Column.Tie));
        }

        // A column of ones alone has always named the first side, and a column of ids may hold 0 and 1.
        var column = header.Find(verdict)!.Value;
        if (!table.Rows.All(row => IsFlag(row[column]) || Cells.IsGap(row[column]))
            || table.Rows.All(row => row[column] is "1" or "1.0" or "1,0" || Cells.IsGap(row[column]))
            || table.Rows.All(
                row => Cells.IsGap(row[column]) || row[column] == row[items.A] || row[column] == row[items.B]))
        {
            return null;
        }

        return SidedTitle.IsFirst(header.Row[column]) switch
        {
            true => Flags(column, null, null),
            false => Flags(null, column, null),
            null => throw header.Ambiguity(
                $"{Names.Quote(header.Row[column])} holds 0 and 1, and so names no side. Give it the role won_a if 1 "
                + "means that the first item won, or won_b if it means the second."),
        };
    }

    private static bool IsFlag(string cell) =>
        IsHalf(cell) || cell.ToLowerInvariant() is "0" or "1" or "0.0" or "1.0" or "true" or "false";

    private static bool IsHalf(string cell) => cell is "0.5" or "0,5";

    /// <summary>With one flag, false means that the other side won. With two, neither or both mean a tie.</summary>
    private static Func<Row, Verdict> Flags(int? a, int? b, int? tie) => row =>
    {
        if (IsHalf(row[a]) || IsHalf(row[b]) || IsSet(tie))
        {
            return Verdict.Tie;
        }

        var (first, second) = (a is null ? !IsSet(b) : IsSet(a), b is null ? !IsSet(a) : IsSet(b));
        return Cells.IsGap(row[a]) && Cells.IsGap(row[b]) ? Verdict.None
            : first != second ? (first ? Verdict.Left : Verdict.Right)
            : tie is null ? Verdict.Tie
            : Verdict.None;

        bool IsSet(int? column) => !Cells.IsGap(row[column]) && Cells.IsTrue(row, column!.Value);
    };

    private static Func<Row, Verdict> Scores(HeadedTable table, int a, int b)
    {
        var numbers = table.NumbersIn(a, b);
        return row => Cells.IsGap(row[a]) && Cells.IsGap(row[b])
            ? Verdict.None
            : numbers.Parse(row, a, "score").CompareTo(numbers.Parse(row, b, "score")) switch
            {
                > 0 => Verdict.Left,
                < 0 => Verdict.Right,
                _ => Verdict.Tie,
            };
    }
}
