using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Reads cells that say how many times the left item outweighs the right, on a signed scale or not.</summary>
internal sealed class Ratios(NumberParser numbers, AnswerCollector found)
{
    // The days from 2010 to 2040, as a spreadsheet counts them.
    private const int FirstDay = 40_179;
    private const int LastDay = 51_136;

    // A multiple of this is more likely a round number that somebody meant.
    private const int RoundNumber = 50;

    /// <summary>The ratio in a cell of UTF-8, if there is nothing to turn round, settle or warn of.</summary>
    public double? Ordinary(ReadOnlySpan<byte> cell) =>
        found.Options.Sign is null && numbers.Evident(cell) is > 0 and <= FirstDay and var ratio ? ratio : null;

    public double In(Row row, int column)
    {
        var (value, sign) = (numbers.Parse(row, column, "ratio"), found.Options.Sign);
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
            throw row.Fault(
                column, $"{Names.Quote(row[column])} is not on a signed scale, where 1 or -1 means equal and 2 twice.");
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
}
