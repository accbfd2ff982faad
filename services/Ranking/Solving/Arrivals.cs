using System.Diagnostics;
using System.Diagnostics.Metrics;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.Ranking.Solving;

/// <param name="RecordedAt">Null for an event that is not an answer.</param>
internal sealed record Arrival(DateTimeOffset? RecordedAt, ActivityContext? Trace);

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

    private readonly Dictionary<Guid, List<(long Batch, Arrival Arrival)>> _waiting = [];
    private readonly Lock _lock = new();

    public void Note(Guid surveyId, long batch, Arrival arrival)
    {
        lock (_lock)
        {
            var waiting = _waiting[surveyId] = _waiting.GetValueOrDefault(surveyId) ?? [];
            if (waiting.Count < MostForASolve)
            {
                waiting.Add((batch, arrival));
            }
        }
    }

    public void Forget(Guid surveyId) => Take(surveyId, long.MaxValue);

    /// <param name="batch">The last that the ranking reflects. Later ones wait for the next solve.</param>
    public async Task AnswerAsync(Guid surveyId, long batch, DateTimeOffset began, Func<Task> publish)
    {
        var answered = Take(surveyId, batch);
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
                began)
            : null;
        await publish();
        foreach (var recordedAt in answered.Select(arrival => arrival.RecordedAt).OfType<DateTimeOffset>())
        {
            Delay.Record(Math.Max(0, (clock.GetUtcNow() - recordedAt).TotalSeconds));
        }
    }

    private List<Arrival> Take(Guid surveyId, long until)
    {
        lock (_lock)
        {
            _waiting.Remove(surveyId, out var waiting);
            if (waiting?.FindAll(each => each.Batch > until) is [_, ..] later)
            {
                _waiting[surveyId] = later;
            }

            return waiting?.FindAll(each => each.Batch <= until).ConvertAll(each => each.Arrival) ?? [];
        }
    }
}
