namespace Steelyard.Formats.Tables;

/// <summary>
/// Reads up to 15 digits with at most one point, several times as fast as the general parser. The digits and the power
/// of ten are then both exact, so one division gives the correctly rounded value (Clinger).
/// </summary>
internal static class ShortDecimal
{
    private const int MostCharacters = 15;

    public static bool TryParse(ReadOnlySpan<byte> cell, out double value)
    {
        var (digits, scale, hasPoint) = (0L, 1L, false);
        value = 0;
        if (cell is not [>= (byte)'0' and <= (byte)'9', ..] || cell.Length > MostCharacters)
        {
            return false;
        }

        foreach (var c in cell)
        {
            if (char.IsAsciiDigit((char)c))
            {
                (digits, scale) = (10 * digits + (c - '0'), hasPoint ? 10 * scale : scale);
            }
            else if (c == '.' && !hasPoint)
            {
                hasPoint = true;
            }
            else
            {
                return false;
            }
        }

        value = (double)digits / scale;
        return true;
    }
}
