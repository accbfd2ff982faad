namespace Steelyard.Formats;

/// <summary>The bounds on what files and requests may hold.</summary>
public sealed record Limits
{
    public const double SmallestRatio = 1e-9;
    public const double LargestRatio = 1e9;
    public const string RatioRange = "from 1e-9 to 1e9";
    public const string ExpertWeightRange = "from 1e-6 to 1e6";
    public const int MostCriteria = 200;

    public int MostItems { get; init; } = 100_000;

    public int MostMegabytes { get; init; } = 100;

    public static bool AllowsExpertWeight(double weight) => weight is >= 1e-6 and <= 1e6;

    public static bool AllowsRatio(double ratio) => ratio is >= SmallestRatio and <= LargestRatio;
}
