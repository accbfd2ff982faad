using System.Diagnostics;
using System.Diagnostics.Metrics;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.Ranking.Solving;

/// <summary>
/// Remembers, for telemetry, the events that no published ranking reflects yet. One solve answers a whole burst, so its
/// span goes on with the trace of the first and links to the others.
/// </summary>
internal sealed class Arrivals(TimeProvider clock)
{
    // Beyond this many, a burst is only sampled.
    private const int MostForASolve = 1000;
    private const int MostLinks = 128;

    private static readonly Histogram<double> Delay = Instruments.Seconds(
        "steelyard.answer_to_ranking.delay", "From the recording of an answer to the sending of a ranking with it");

    private readonly Dictionary<Guid, List<Arrival>> _waiting = [];
    private readonly Lock _lock = new();

    /// <param name="recordedAt">Null for an event that is not an answer.</param>
    public void Note(Guid surveyId, DateTimeOffset? recordedAt)
    {
        lock (_lock)
        {
            var waiting = _waiting[surveyId] = _waiting.GetValueOrDefault(surveyId) ?? [];
            if (waiting.Count < MostForASolve)
            {
                waiting.Add(new Arrival(clock.GetUtcNow(), recordedAt, Activity.Current?.Context));
            }
        }
    }

    public void Forget(Guid surveyId) => Take(surveyId, DateTimeOffset.MaxValue);

    /// <param name="readAt">When the reading of the survey began. What came later waits for the next solve.</param>
    public async Task AnswerAsync(Guid surveyId, DateTimeOffset readAt, Func<Task> publish)
    {
        var answered = Take(surveyId, readAt);
        var traces = answered.Select(arrival => arrival.Trace).OfType<ActivityContext>()
            .Where(trace => trace.TraceFlags.HasFlag(ActivityTraceFlags.Recorded))
            .ToList();
        using var span = traces is [var first, ..]
            ? Instruments.Spans.StartActivity(
                "solve",
                ActivityKind.Internal,
                first,
                tags: [new("steelyard.survey.id", $"{surveyId}")],
                links: traces.Skip(1).Take(MostLinks).Select(trace => new ActivityLink(trace)),
                readAt)
            : null;
        await publish();
        foreach (var recordedAt in answered.Select(arrival => arrival.RecordedAt).OfType<DateTimeOffset>())
        {
            Delay.Record(Math.Max(0, (clock.GetUtcNow() - recordedAt).TotalSeconds));
        }
    }

    private List<Arrival> Take(Guid surveyId, DateTimeOffset until)
    {
        lock (_lock)
        {
            _waiting.Remove(surveyId, out var waiting);
            if (waiting?.FindAll(arrival => arrival.At > until) is [_, ..] later)
            {
                _waiting[surveyId] = later;
            }

            return waiting?.FindAll(arrival => arrival.At <= until) ?? [];
        }
    }

    private sealed record Arrival(DateTimeOffset At, DateTimeOffset? RecordedAt, ActivityContext? Trace);
}
