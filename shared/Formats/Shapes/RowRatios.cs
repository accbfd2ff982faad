using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Finds how many times a row's first item outweighs its second, from whichever columns say so.</summary>
internal sealed class RowRatios
{
    private readonly FileShape _shape;
    private readonly double _winRatio;
    private readonly int _number;
    private readonly int? _tie;
    private readonly NumberParser _numbers;
    private readonly Verdicts? _verdicts;

    public RowRatios(HeadedTable table, PairColumns columns, AnswerCollector found)
    {
        var header = table.Header;
        (_shape, _winRatio) = (columns.Shape, found.Options.WinRatio);
        _number = columns.Number is null ? -1 : At(columns.Number);
        _numbers = table.NumbersIn(_number);
        Ratios = new Ratios(_numbers, found);
        _verdicts = columns.Verdict is null ? null : new(table, At(columns.A), At(columns.B), At(columns.Verdict));
        _tie = columns.A == Column.Winner ? header.Find(Column.Tie) : null;
        if (_shape == FileShape.Votes)
        {
            found.Warnings.Add(
                $"These are votes: a win counts as a ratio of {AnswerCollector.Show(_winRatio)}, and a tie as 1.");
        }
        else if (_shape == FileShape.List && (header.Has(Column.Choice) || header.Has(Column.Winner))
            && !header.IsAssigned(Column.Ratio) && Cells.Plain(header.Row[_number]) != "aoverb"
            && table.Rows.All(row => Cells.IsGap(row[_number]) || Ratios.In(row, _number) >= 1))
        {
            throw header.Ambiguity(
                $"{Names.Quote(header.Row[_number])} could be the ratio of the first item to the second, or the "
                + "multiplier of whichever was chosen. Call it a_over_b or multiplier.");
        }

        int At(Column column) => header.Find(column)!.Value;
    }

    public Ratios Ratios { get; }

    /// <returns>Null for a pair that was left unanswered.</returns>
    public double? Of(Row row)
    {
        if (_shape == FileShape.List)
        {
            // An empty cell is refused: it is as likely to be a row that was cut short.
            return row[_number] != "" && Cells.IsGap(row[_number]) ? null : Ratios.In(row, _number);
        }

        var verdict = _verdicts?.In(row) ?? (_tie is { } tie && Cells.IsTrue(row, tie) ? Verdict.Tie : Verdict.Left);
        var times = _shape == FileShape.Votes || Cells.IsGap(row[_number])
            ? (double?)null
            : _numbers.Parse(row, _number, "multiplier");
        return (verdict, times) switch
        {
            (Verdict.None, null) => null,
            (Verdict.Tie or Verdict.None, null or 1) => 1,
            (Verdict.Tie, _) => throw row.Fault(_number, "the two are called equal, so this must be 1 or empty."),
            (Verdict.None, _) => throw row.Fault(_number, "there is a multiplier, but no choice of an item."),
            (_, null) when _shape != FileShape.Votes =>
                throw row.Fault(_number, "the multiplier is empty. Say how many times more the chosen item matters."),
            (_, < 1) => throw row.Fault(_number, "the multiplier must be at least 1, since the chosen item wins."),
            (Verdict.Left, _) => times ?? _winRatio,
            _ => 1 / (times ?? _winRatio),
        };
    }
}
