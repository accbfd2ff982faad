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

    public static void PrintHeader(params string[] columns)
    {
        Console.WriteLine();
        PrintRow(columns);
        PrintRow([.. columns.Select(_ => "---")]);
    }

    public static void PrintRow(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
