using System.Diagnostics;
using System.Runtime.Intrinsics.X86;
using System.Text.Json;
using Steelyard.Pairwise;

namespace Steelyard.Benchmarks;

/// <param name="Route">The quickest of those that the peer tried.</param>
/// <param name="Error">How far our log-weights are from the peer's most careful ones.</param>
internal sealed record Peer(string Route, double Seconds, double Error)
{
    /// <summary>Debian's own, which sees Debian's packages. It writes no compiled files into the checkout.</summary>
    public static string[] Python(string script) =>
        ["/usr/bin/python3", "-B", Path.GetFullPath($"tests/Benchmarks/peer/{script}")];

    public static string Versions() => Ask("blas").Route;

    /// <param name="task">"weights" or "inverse".</param>
    public static Peer Measure(string task, Panel panel)
    {
        var path = Path.GetTempFileName();
        try
        {
            using (var file = new BinaryWriter(File.Create(path)))
            {
                List<Judgment> judgments = [.. panel.Judgments];
                file.Write(panel.ItemCount);
                file.Write(judgments.Count);
                judgments.ForEach(judgment => file.Write(judgment.A));
                judgments.ForEach(judgment => file.Write(judgment.B));
                judgments.ForEach(judgment => file.Write(judgment.Ratio));
                GeometricMeanMethod.Solve(panel.Graph).LogWeights.ToList().ForEach(file.Write);
            }

            return Ask(task, path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    /// <returns>What the command printed.</returns>
    public static string Run(params string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };

        // OpenBLAS may not know a processor that is newer than itself, so it is told to use its widest kernels.
        if (Avx2.IsSupported)
        {
            start.Environment["OPENBLAS_CORETYPE"] = Avx512F.IsSupported ? "SkylakeX" : "Haswell";
        }

        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{string.Join(' ', command)} exited with {process.ExitCode}.");
    }

    private static Peer Ask(params string[] arguments) =>
        JsonSerializer.Deserialize<Peer>(Run([.. Python("measure.py"), .. arguments]), JsonSerializerOptions.Web)!;
}
