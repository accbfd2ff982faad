using Steelyard.Pairwise;

namespace Steelyard.Benchmarks;

/// <summary>From a list of answers to weights. Ours also checks the answers and ranks the items.</summary>
internal static class Weights
{
    private const int MostItemsForM = 1000;

    public static void Measure(string filter)
    {
        Table.Header("graph", "items", "ms", "SciPy, ms", "its route", "times as fast", "bytes", "error");
        var cases =
            from shape in (string[])["random", "chain", "chain, answered twice", "star", "complete"]
            from n in (int[])[10, 100, 1000, 10_000, 100_000]
            where (shape != "complete" || n <= 1000) && $"{shape} {n}.".Contains(filter)
            select (shape, n);
        foreach (var (shape, n) in cases)
        {
            var judgments = new Graphs(n).Of(shape);
            var (seconds, bytes) = Timed.Run(() => GeometricMeanMethod.Solve(new Panel(n, judgments).Graph).Weights);

            var panel = new Panel(n, judgments);
            var peer = Peer.Measure("weights", panel);
            var fromPaper = n > MostItemsForM ? 0 : Table.Gap(
                GeometricMeanMethod.SolveWithM(panel.Graph), GeometricMeanMethod.Solve(panel.Graph).LogWeights);
            Table.Row(
                shape,
                $"{n:N0}",
                Table.Milliseconds(seconds),
                Table.Milliseconds(peer.Seconds),
                peer.Route,
                $"{peer.Seconds / seconds:0.0}",
                $"{bytes / (n + judgments.Length)}",
                Table.Error(Math.Max(peer.Error, fromPaper)));
        }
    }
}
