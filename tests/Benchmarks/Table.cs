namespace Steelyard.Benchmarks;

/// <summary>Prints Markdown, a row at a time.</summary>
internal static class Table
{
    public static bool HasFailed { get; private set; }

    public static void Header(params string[] titles)
    {
        Row(titles);
        Row([.. titles.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Milliseconds(double seconds) =>
        $"{Math.Round(1000 * seconds, Math.Clamp(2 - (int)Math.Floor(Math.Log10(1000 * seconds)), 0, 4))}";

    /// <summary>A difference that must be within 1e-9, or the run fails.</summary>
    public static string Error(double error)
    {
        HasFailed |= !(error <= 1e-9);
        return error <= 1e-9 ? $"{error:0e0}" : $"{error:0e0}, WRONG";
    }

    /// <summary>The largest difference between two sets of log-weights, but for an added constant.</summary>
    public static double Gap(IEnumerable<double> first, IEnumerable<double> second)
    {
        var gaps = first.Zip(second, (x, y) => x - y).ToList();
        return gaps.Max() - gaps.Min();
    }
}
