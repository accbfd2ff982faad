using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>What the first cells under each title are like. They are the evidence for what the title means.</summary>
internal sealed class ColumnSamples(Row[] rows)
{
    // A longer cell with a digit in it is a comment, and not a mistyped number.
    private const int LongestNumber = 20;

    // A slider may run a step past the scale.
    private const int LargestStep = NinePointScale.Top + 1;

    /// <summary>Without the gaps.</summary>
    public List<string> this[int column] => [.. rows.Select(row => row[column]).Where(cell => !Cells.IsGap(cell))];

    /// <returns>Null for a column that is empty.</returns>
    public bool? HoldsNumbers(int column) => this[column] is [_, ..] cells
        ? cells.Exists(cell => Cells.IsNumeric(cell) || (cell.Length <= LongestNumber && cell.Any(char.IsDigit)))
        : null;

    public bool HoldsWords(int column) =>
        this[column] is [_, ..] cells && 2 * cells.Count(WordedAnswers.AreIn) > cells.Count;

    /// <summary>
    /// Whether nearly all the numbers are steps of a scale: 1 to 9, their inverses or their negatives.
    /// </summary>
    public bool FitScale(IEnumerable<int> columns)
    {
        var values = Values(columns);
        var steps = values.Count(v => NinePointScale.Holds(v) || (v % 1 == 0 && Math.Abs(v) <= LargestStep));
        return 10 * steps >= 9 * values.Count;
    }

    /// <summary>Whether the numbers are such as 3 and 1/5, as no quantity's are.</summary>
    public bool AreRatios(List<int> columns) => Values(columns).TrueForAll(NinePointScale.Holds) && columns.Exists(
        column => Values([column]) is var values && values.Exists(value => value < 0.5)
            && (values.Exists(value => value > 1) || this[column].Exists(cell => cell.Contains('/'))));

    public List<double> Values(IEnumerable<int> columns) =>
    [
        .. columns.SelectMany(column => this[column]).Where(Cells.IsNumeric)
            .Select(cell => NumberParser.WithPoint.TryParse(cell.Replace(',', '.')) ?? double.NaN),
    ];
}
