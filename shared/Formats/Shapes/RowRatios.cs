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
    private readonly (int A, int B) _items;
    private readonly Func<Row, Verdict>? _verdicts;

    public RowRatios(HeadedTable table, PairColumns columns, AnswerCollector found)
    {
        var header = table.Header;
        (_shape, _winRatio) = (columns.Shape, found.Options.WinRatio);
        _number = columns.Number is null ? -1 : At(columns.Number);
        Ratios = new Ratios(table.NumbersIn(_number), found);
        _items = (At(columns.A), At(columns.B));
        _verdicts = columns.Verdict is not { } verdict ? null
            : Outcomes.Of(table, verdict, _items)
                ?? new Verdicts(table, _items.A, _items.B, At(verdict), found.Options).In;
        _tie = columns.A == Column.Winner ? header.Find(Column.Tie) : null;
        if (_shape == FileShape.Votes)
        {
            found.NoteVotes();
        }
        else if (_shape == FileShape.List && (header.Has(Column.Choice) || header.Has(Column.Winner))
            && !header.IsAssigned(Column.Ratio) && Cells.Plain(header.Row[_number]) != "aoverb"
            && table.Rows.All(row => Cells.IsGap(row[_number]) || RatioIn(row) >= 1))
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
            return row[_number] != "" && Cells.IsGap(row[_number]) ? null : RatioIn(row);
        }

        var verdict = _verdicts?.Invoke(row)
            ?? (_tie is { } tie && Cells.IsTrue(row, tie) ? Verdict.Tie : Verdict.Left);
        return _shape == FileShape.Votes
            ? verdict switch
            {
                Verdict.Left => _winRatio,
                Verdict.Right => 1 / _winRatio,
                Verdict.Tie => 1,
                _ => null,
            }
            : Ratios.Multiplied(verdict, row, _number);
    }

    private double? RatioIn(Row row) => Ratios.In(row, _number, row[_items.A], row[_items.B]);
}
