namespace Steelyard.Formats;

/// <summary>The bounds on what files and requests may hold.</summary>
public sealed record Limits
{
    public const double SmallestRatio = 1e-9;
    public const double LargestRatio = 1e9;
    public const string RatioRange = "from 1e-9 to 1e9";
    public const string ExpertWeightRange = "from 1e-6 to 1e6";
    public const int MostCriteria = 200;
    public const int MostLevels = 12;

    internal const int MostColumns = 16_384;
    internal const int LongestRow = 1_000_000;
    internal const int DeepestNesting = 64;

    // Most sheets are read a row at a time. This bounds those that are held whole, and the first rows of the others.
    internal const int MostCellsHeld = 2_000_000;
    internal const int MostSheets = 1000;

    // Projects and models are parsed whole, into many times their size.
    internal const int MostProjectMegabytes = 10;

    public int MostItems { get; init; } = 100_000;

    public int MostExperts { get; init; } = 1_000_000;

    public int MostAnswers { get; init; } = 4_000_000;

    /// <summary>Of a file, and of a workbook once unpacked.</summary>
    public int MostMegabytes { get; init; } = 100;

    public long MostBytes => Math.Min(MostMegabytes * 1_000_000L, 2_000_000_000);

    public static bool AllowsExpertWeight(double weight) => weight is >= 1e-6 and <= 1e6;

    public static bool AllowsRatio(double ratio) => ratio is >= SmallestRatio and <= LargestRatio;
}
