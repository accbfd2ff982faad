using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace Steelyard.ServiceDefaults.Telemetry;

/// <summary>Steelyard's own spans and metrics. They cost next to nothing while nothing listens.</summary>
public static class Instruments
{
    public const string Name = "Steelyard";

    private static readonly InstrumentAdvice<double> MillisecondsToMinutes = new()
    {
        HistogramBucketBoundaries = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60, 300],
    };

    public static ActivitySource Spans { get; } = new(Name);

    public static Meter Meter { get; } = new(Name);

    /// <summary>The W3C traceparent of the work in hand, if it is being traced.</summary>
    public static string? TraceParent => Activity.Current is { Recorded: true } span ? span.Id : null;

    public static Histogram<double> Seconds(string name, string description) =>
        Meter.CreateHistogram(name, "s", description, tags: null, MillisecondsToMinutes);

    /// <summary>Starts a span in the given trace. Work that belongs to none, such as a checkpoint, gets none.</summary>
    public static Activity? Continue(string? traceParent, string name, ActivityKind kind) =>
        ActivityContext.TryParse(traceParent, traceState: null, isRemote: true, out var parent)
            ? Spans.StartActivity(name, kind, parent)
            : null;
}
