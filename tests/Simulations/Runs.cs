using Steelyard.Pairwise.Estimation;

namespace Steelyard.Simulations;

internal static class Runs
{
    public static T[] Repeat<T>(int count, Func<Random, T> run)
    {
        // Consecutive seeds give related streams, so the seeds are drawn too.
        var source = new Random(1);
        var seeds = Enumerable.Range(0, count).Select(_ => source.Next()).ToArray();
        return [.. seeds.AsParallel().AsOrdered().Select(seed => run(new Random(seed)))];
    }

    /// <summary>The share of the intervals that hold their true weight.</summary>
    public static double Covered(IEnumerable<Interval> intervals, IEnumerable<double> truth) =>
        intervals.Zip(truth, (bounds, weight) => bounds.Low <= weight && weight <= bounds.High ? 1 : 0).Average();

    /// <summary>The share of all weight that is on the wrong item.</summary>
    public static double Distance(IEnumerable<double> weights, IEnumerable<double> truth) =>
        weights.Zip(truth, (found, weight) => Math.Abs(found - weight) / 2).Sum();

    public static void PrintHeader(params string[] columns)
    {
        Console.WriteLine();
        PrintRow(columns);
        PrintRow([.. columns.Select(_ => "---")]);
    }

    public static void PrintRow(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
