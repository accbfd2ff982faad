using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>One cell of a matrix. The default is a gap.</summary>
/// <param name="Decimals">How many it was written with, and so how far it may have been rounded; 0 if exact.</param>
/// <param name="IsDate">Whether a spreadsheet made a date of it, so that the value may be the wrong way up.</param>
internal readonly partial record struct MatrixEntry(double Value, byte Decimals, bool IsDate)
{
    // A program may have kept only the seven digits of single precision.
    private const double Rounding = 1e-6;

    // From here on, what follows a mark may be a group of thousands.
    private const double LeastGrouped = 1000;

    // More than a double holds, and within a byte.
    private const int MostDecimals = 20;

    public bool IsGap => Value == 0;

    // With two decimals or more, people also cut a number short: 0.16 for 1/6.
    private (double Low, double High) Bounds => Decimals == 0
        ? (Value * (1 - Rounding), Value * (1 + Rounding))
        : (Value - Unit / 2 - Value * Rounding, Value + (Decimals > 1 ? Unit : Unit / 2) + Value * Rounding);

    private double Unit => Math.Pow(10, -Decimals);

    public static MatrixEntry In(Row row, int column, NumberParser numbers)
    {
        var cell = row[column];
        if (Cells.IsGap(cell))
        {
            return default;
        }

        if (FractionAsDate.IsDate(cell) && FractionAsDate.EitherWayUp(cell) is { } typed)
        {
            return new MatrixEntry(typed, 0, IsDate: true);
        }

        var value = numbers.Parse(row, column, "entry");
        var decimals = value < LeastGrouped ? DecimalPart().Match(cell).Groups[1].Length : 0;
        return AnswerCollector.FaultOfRatio(value) is { } fault
            ? throw row.Fault(column, value == 0 ? "0 is no ratio. Leave a gap empty, or write ? there." : fault)
            : new MatrixEntry(value, (byte)Math.Min(decimals, MostDecimals), IsDate: false);
    }

    /// <summary>The ratio that this entry and the opposite one state together; null if they state none.</summary>
    public double? With(MatrixEntry opposite)
    {
        if (IsDate && Value != 1)
        {
            return opposite.IsGap || opposite.IsDate ? null
                : opposite.IsReciprocalOf(new(Value, 0, false)) ? Value
                : opposite.IsReciprocalOf(new(1 / Value, 0, false)) ? 1 / Value
                : null;
        }

        return opposite.IsDate && opposite.Value != 1 ? 1 / opposite.With(this)
            : opposite.IsGap ? Value
            : !IsReciprocalOf(opposite) ? null
            : Value >= opposite.Value ? Value
            : 1 / opposite.Value;
    }

    private bool IsReciprocalOf(MatrixEntry other) =>
        Bounds.Low * other.Bounds.Low <= 1 && Bounds.High * other.Bounds.High >= 1;

    [GeneratedRegex(@"^\d*[.,](\d+)$")]
    private static partial Regex DecimalPart();
}
