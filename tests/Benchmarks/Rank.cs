using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using Steelyard.Contracts;

namespace Steelyard.Benchmarks;

/// <summary>`steelyard rank` and the peer's script in turn, as whole processes that print to a file.</summary>
internal static class Rank
{
    private const int N = 100_000;
    private const int Runs = 9;

    public static void Measure(string filter)
    {
        var folder = Directory.CreateTempSubdirectory("steelyard-benchmark-");
        try
        {
            Measure(folder.FullName, filter);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static void Measure(string folder, string filter)
    {
        var answers = Path.Combine(folder, "answers.csv");
        var rows = new Graphs(N).Of("random", experts: 1000)
            .Select(j => $"expert {j.Expert},item {j.A},item {j.B},{j.Ratio:0.0000}");
        File.WriteAllLines(answers, rows.Prepend("expert,a,b,ratio"));

        string[] ours =
            ["dotnet", Path.GetFullPath("services/Steelyard/bin/Release/net10.0/steelyard.dll"), "rank", answers];
        (string Name, string[] Command)[] all = [("`steelyard rank`", ours), ("with `--json`", [.. ours, "--json"])];
        List<(string Name, string[] Command)> commands =
        [
            .. all.Where(command => command.Name.Contains(filter)),
            ("pandas and SciPy", [.. Peer.Python("rank.py"), answers]),
        ];
        var runs = Enumerable.Range(0, Runs).SelectMany(_ => commands)
            .ToLookup(command => command.Name, command => Time(command.Command, folder));
        var (peer, error) = (Median(runs[commands[^1].Name]), Table.Error(Difference(all[1].Command, folder)));

        Table.Header("process", "seconds", "times as fast", "peak MB", "share of memory");
        foreach (var (name, (seconds, peak)) in runs.Select(run => (run.Key, Median(run))))
        {
            var (speed, share) = (peer.Seconds / seconds, peak / peer.Peak);
            Table.Row(name, $"{seconds:0.00}", $"{speed:0.00}", $"{peak:0}", $"{share:0.00}");
        }

        Console.WriteLine($"The largest difference between the two's log-weights is {error}.");
    }

    private static (double Seconds, double Peak) Time(string[] command, string folder)
    {
        var began = Stopwatch.GetTimestamp();
        Peer.Run(["sh", "-c", """/usr/bin/time -o "$0/peak" -f %M "$@" >"$0/out" 2>"$0/err" """, folder, .. command]);
        var seconds = Stopwatch.GetElapsedTime(began).TotalSeconds;
        return (seconds, Number(File.ReadAllText(Path.Combine(folder, "peak"))) * 1024 / 1e6);
    }

    /// <summary>Between our log-weights and those that the peer has just printed.</summary>
    private static double Difference(string[] command, string folder)
    {
        var theirs = File.ReadLines(Path.Combine(folder, "out")).Select(line => line.Split(','))
            .ToDictionary(cells => cells[1], cells => Math.Log(Number(cells[2])));
        var ours = JsonSerializer.Deserialize<RankingDocument>(Peer.Run(command), JsonSerializerOptions.Web)!.Items;

        // Tied items take the weight of the first of them, which the peer's do not.
        var firsts = ours.GroupBy(item => item.Rank).Select(tie => tie.MaxBy(item => theirs[item.Name])!);
        return ours.Count == N ? firsts.Max(item => Math.Abs(Math.Log(item.Weight) - theirs[item.Name])) : double.NaN;
    }

    private static (double Seconds, double Peak) Median(IEnumerable<(double Seconds, double Peak)> runs) => (
        runs.Select(run => run.Seconds).Order().ElementAt(Runs / 2),
        runs.Select(run => run.Peak).Order().ElementAt(Runs / 2));

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
