using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Reads cells that say how many times the left item outweighs the right, on a signed scale or not.</summary>
/// <param name="hasStrengths">Whether each answer is a side in one cell and a strength in the next.</param>
internal sealed class Ratios(NumberParser numbers, AnswerCollector found, bool hasStrengths = false)
{
    // The days from 2010 to 2040, as a spreadsheet counts them.
    private const int FirstDay = 40_179;
    private const int LastDay = 51_136;

    // A multiple of this is more likely a round number that somebody meant.
    private const int RoundNumber = 50;

    public WordedAnswers Words { get; } = new(found, areSides: hasStrengths);

    /// <summary>The ratio in a cell of UTF-8, if there is nothing to turn round, settle or warn of.</summary>
    public double? Ordinary(ReadOnlySpan<byte> cell) =>
        found.Options is { Sign: null, SliderEnd: null } && numbers.Evident(cell) is > 0 and <= FirstDay and var ratio
            ? ratio
            : null;

    /// <returns>Null for words that mean no answer.</returns>
    public double? In(Row row, int column, string a, string b)
    {
        if (!hasStrengths)
        {
            return WordedAnswers.AreIn(row[column]) ? Words.RatioIn(row, column, a, b) : NumberIn(row, column);
        }

        var side = WordedAnswers.AreIn(row[column]) ? Verdicts.Of(Words.RatioIn(row, column, a, b))
            : Verdicts.OfWord(row[column]) ?? throw row.Fault(column, $"{Names.Quote(row[column])} names no side.");

        // A form may demand a strength even of somebody who has called the two equal.
        return side == Verdict.Tie ? 1 : Multiplied(side, row, column + 1);
    }

    /// <summary>The ratio of a choice and the multiplier in a column; null if there is neither.</summary>
    public double? Multiplied(Verdict verdict, Row row, int column)
    {
        var times = Cells.IsGap(row[column]) ? null
            : WordedAnswers.AreIn(row[column]) ? Words.StrengthIn(row, column)
            : numbers.Parse(row, column, "multiplier");
        return (verdict, times) switch
        {
            (Verdict.None, null) => null,
            (Verdict.Tie or Verdict.None, null or 1) => 1,
            (Verdict.Tie, _) => throw row.Fault(column, "the two are called equal, so this must be 1 or empty."),
            (Verdict.None, _) => throw row.Fault(column, "there is a multiplier, but no choice of an item."),
            (_, null) =>
                throw row.Fault(column, "the multiplier is empty. Say how many times more the chosen item matters."),
            (_, < 1) => throw row.Fault(column, "the multiplier must be at least 1, since the chosen item wins."),
            (Verdict.Left, _) => times,
            _ => 1 / times,
        };
    }

    private double NumberIn(Row row, int column)
    {
        var (value, sign) = (numbers.Parse(row, column, "ratio"), found.Options.Sign);
        if (found.Options.SliderEnd is { } end)
        {
            value = OnSlider(row, column, value, end);
        }

        if (sign is null && value <= -1)
        {
            throw new InvalidFileException(
                $"{Names.Quote(row[column])} is not above 0. If the second item matters 3 times as much, write 1/3. "
                + "If the scale is signed, the file does not say which side a negative number favours.")
            {
                SettledBy = ReadSetting.Sign,
            }.At(row.Place(column));
        }

        if (sign is not null && Math.Abs(value) < 1)
        {
            throw new InvalidFileException(
                $"{Names.Quote(row[column])} is not on a signed scale, where 1 or -1 means equal and 2 twice. It may "
                + "be on "
                + "a slider, where 0 means equal.")
            {
                SettledBy = ReadSetting.Slider,
            }.At(row.Place(column));
        }

        if (value is > FirstDay and < LastDay && value % 1 == 0 && value % RoundNumber != 0)
        {
            found.Tally("A ratio looks like a date shown as a number, and was taken as it stands", row.Place(column));
        }

        var ratio = sign is null || value < 0 == (sign == SignConvention.NegativeLeft)
            ? (sign is null ? value : Math.Abs(value))
            : 1 / Math.Abs(value);
        return AnswerCollector.FaultOfRatio(ratio) is { } fault ? throw row.Fault(column, fault) : ratio;
    }

    /// <summary>The steps are even, so that a slider to 8 gives 1, 2 … 9 and one to 4 gives 1, 3 … 9.</summary>
    private double OnSlider(Row row, int column, double value, double end) =>
        found.Options.Sign is null
            ? throw new InvalidFileException("the file does not say which side of the slider a negative number is on.")
            {
                SettledBy = ReadSetting.Sign,
            }.At(row.Place(column))
        : Math.Abs(value) > end
            ? throw new InvalidFileException($"{Names.Quote(row[column])} is past the end of the slider.")
            {
                SettledBy = ReadSetting.Slider,
            }.At(row.Place(column))
        : Math.CopySign(1 + (NinePointScale.Top - 1) * Math.Abs(value) / end, value);
}
