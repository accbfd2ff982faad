using System.Globalization;

namespace Steelyard.Reports;

/// <summary>For the sentences in a report, which read the same on every machine.</summary>
internal static class Wording
{
    public static CultureInfo Plain => CultureInfo.InvariantCulture;

    public static string Amount(double amount) => amount.ToString("#,0.##", Plain);

    public static string Count(long number, string noun) =>
        string.Create(Plain, $"{number:N0} {noun}{(number == 1 ? "" : "s")}");
}
