namespace Steelyard.Formats.Answers;

/// <summary>
/// The scale from 1/9 to 9. People answer on it and formulas do not, which tells answers from other numbers.
/// </summary>
internal static class NinePointScale
{
    public const int Top = 9;

    // Writing 0.16 for 1/6 misses by this much.
    private const double LargestRounding = 0.007;

    // Rounding 1/7 to 0.15 misses by 5%.
    private const double LargestMismatch = 0.06;

    public static bool Holds(double ratio) => ratio >= 1
        ? ratio <= Top + 1e-6 && Math.Abs(ratio - Math.Round(ratio)) < 1e-6
        : ratio > 0.1 && Math.Abs(ratio - 1 / Math.Round(1 / ratio)) < LargestRounding;

    /// <summary>
    /// Whether a person might have typed the ratio or its inverse: it is on the scale, or has one decimal.
    /// </summary>
    public static bool IsRound(double ratio) =>
        Holds(Math.Min(ratio, 1 / ratio)) || HasOneDecimal(ratio) || HasOneDecimal(1 / ratio);

    public static bool AreInverse(double one, double other) => Math.Abs(one * other - 1) <= LargestMismatch;

    private static bool HasOneDecimal(double number) =>
        number >= 0.1 && Math.Abs(number - Math.Round(number, 1)) < 1e-6;
}
