using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Steelyard.Benchmarks;

/// <summary>Hands one case at a time to BenchmarkDotNet, so that its peer can run straight after it.</summary>
public class Timed
{
    private static Func<object> s_work = () => 0;

    private readonly Func<object> _work = s_work;

    [Benchmark]
    public object Work() => _work();

    /// <returns>The median time, garbage collection included, and the mean memory allocated.</returns>
    internal static (double Seconds, long Bytes) Run(Func<object> work)
    {
        s_work = work;
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(6).WithIterationCount(11)
            .WithUnrollFactor(1).WithMinInvokeCount(1).WithGcForce(false).WithEvaluateOverhead(false);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(new AccumulationLogger()).WithOptions(ConfigOptions.DisableLogFile)
            .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "artifacts"));

        // BenchmarkDotNet would keep an exception to its log.
        work();
        var report = BenchmarkRunner.Run<Timed>(config).Reports.Single();
        return (
            report.ResultStatistics!.Median / 1e9,
            report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0);
    }
}
