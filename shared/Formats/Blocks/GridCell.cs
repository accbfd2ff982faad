using System.Globalization;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Blocks;

internal enum CellKind : byte
{
    Empty,

    /// <summary>A mark for "not answered", such as NA.</summary>
    Gap,
    Number,

    /// <summary>What a spreadsheet makes of a typed fraction. Its value may be the wrong way up.</summary>
    Date,

    /// <summary>A formula that failed, or whose result was not stored.</summary>
    Error,

    /// <summary>Meant as a number, but unreadable or ambiguous.</summary>
    BadNumber,
    Text,
}

/// <summary>One cell of a <see cref="Grid"/>, in 16 bytes. The default is an empty one.</summary>
/// <param name="Value">Text has one too if it reads both ways, as X3 does.</param>
/// <param name="Text">The number of its text in the grid; 0 if that was not kept.</param>
/// <param name="Decimals">How many it was written with, and so how far it may have been rounded; 0 if exact.</param>
/// <param name="IsTaken">Whether it has been found to be part of a block.</param>
internal readonly record struct GridCell(double Value, int Text, CellKind Kind, byte Decimals, bool IsTaken)
{
    // A program may have kept only the seven digits of single precision.
    private const double Rounding = 1e-6;

    // From here on, what follows a mark may be a group of thousands.
    private const double LeastGrouped = 1000;

    // More than a double holds, and within a byte.
    private const int MostDecimals = 20;

    public bool IsEmpty => Kind == CellKind.Empty;

    public bool IsText => Kind == CellKind.Text;

    /// <summary>Text that cannot be an entry of a matrix.</summary>
    public bool IsWord => IsText && Value == 0;

    public bool IsNumber => Kind is CellKind.Number or CellKind.Date or CellKind.BadNumber;

    public bool IsRatio => Value > 0;

    public bool IsZero => Kind == CellKind.Number && Value == 0;

    public bool IsOne => !IsText && Math.Abs(Value - 1) < Rounding;

    /// <summary>Whether it is 1/2, 1/3 or the like, as nearly as it was written.</summary>
    public bool IsUnitFraction => Value is > 0 and < 1 && IsInverseOf(Plain(CellKind.Number, Math.Round(1 / Value)));

    private bool IsDate => Kind == CellKind.Date && Value != 1;

    // With two decimals or more, people also cut a number short: 0.16 for 1/6.
    private (double Low, double High) Bounds => Decimals == 0
        ? (Value * (1 - Rounding), Value * (1 + Rounding))
        : (Value - Unit / 2 - Value * Rounding, Value + (Decimals > 1 ? Unit : Unit / 2) + Value * Rounding);

    private double Unit => Math.Pow(10, -Decimals);

    public static GridCell Of(string cell, NumberParser numbers)
    {
        if (cell == "" || Cells.IsGap(cell) || Cells.IsError(cell))
        {
            return Plain(cell == "" ? CellKind.Empty : Cells.IsGap(cell) ? CellKind.Gap : CellKind.Error);
        }

        if (NumberParser.Evident(cell) is { } evident)
        {
            return Plain(CellKind.Number, evident) with { Decimals = DecimalsOf(cell, evident) };
        }

        if (FractionAsDate.IsDate(cell))
        {
            return FractionAsDate.EitherWayUp(cell) is { } typed ? Plain(CellKind.Date, typed)
                : Plain(cell.Any(char.IsLetter) ? CellKind.Text : CellKind.BadNumber);
        }

        return !Cells.IsNumeric(cell) ? Plain(CellKind.Text)
            : numbers.TryParse(cell) is not { } value ? Plain(CellKind.BadNumber)
            : char.IsLetter(cell[0]) ? Plain(CellKind.Text, value)
            : Plain(CellKind.Number, value) with { Decimals = DecimalsOf(cell, value) };
    }

    /// <summary>The ratio that this entry and the opposite one state together; null if they state none.</summary>
    public double? With(GridCell opposite)
    {
        if (IsDate)
        {
            return !opposite.IsRatio || opposite.Kind == CellKind.Date ? null
                : opposite.IsInverseOf(this) ? Value
                : opposite.IsInverseOf(this with { Value = 1 / Value }) ? 1 / Value
                : null;
        }

        return opposite.IsDate ? 1 / opposite.With(this)
            : !opposite.IsRatio ? Value
            : !IsInverseOf(opposite) ? null
            : Value >= opposite.Value ? Value
            : 1 / opposite.Value;
    }

    private static GridCell Plain(CellKind kind, double value = 0) => new(value, 0, kind, 0, IsTaken: false);

    private static byte DecimalsOf(string cell, double value)
    {
        var after = cell.AsSpan(cell.AsSpan().IndexOfAny('.', ',') + 1);
        var digits = after.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : after.Length;
        var exponent = 0;
        var hasExponent = after[digits..] is ['e' or 'E', .. var power]
            && int.TryParse(power, CultureInfo.InvariantCulture, out exponent);
        var isDecimal = value < LeastGrouped && after.Length < cell.Length && (digits == after.Length || hasExponent);
        return isDecimal ? (byte)Math.Clamp((long)digits - exponent, 0, MostDecimals) : default;
    }

    private bool IsInverseOf(GridCell other) =>
        Bounds.Low * other.Bounds.Low <= 1 && Bounds.High * other.Bounds.High >= 1;
}
