using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// A database that stores events in the transaction that causes them, for a relay to publish afterwards.
/// </summary>
/// <param name="relay">Woken at each commit that adds events.</param>
public abstract class DbWithOutbox(DbContextOptions options, OutboxSignal relay, TimeProvider clock)
    : ServiceDb(options)
{
    private static readonly BulkInsert<OutboxMessage> Insert = new BulkInsert<OutboxMessage>("outbox")
        .With("type", row => row.Type)
        .With("body", row => row.Body)
        .With("created_at", row => row.CreatedAt)
        .With("trace_parent", row => row.TraceParent);

    private bool _hasNewEvents;

    public DbSet<OutboxMessage> Outbox => Set<OutboxMessage>();

    public DbSet<SetAsideMessage> OutboxSetAside => Set<SetAsideMessage>();

    /// <summary>Adds an event, from the Contracts assembly, to the changes that are about to be written.</summary>
    public void Publish(object message) => Outbox.Add(RowOf(message, Instruments.TraceParent));

    /// <summary>Writes many events at once, each with its own trace, within the caller's transaction.</summary>
    public Task PublishNowAsync(IEnumerable<(object Message, string? TraceParent)> events) =>
        Insert.RunAsync(this, [.. events.Select(each => RowOf(each.Message, each.TraceParent))]);

    protected override void OnCommitted()
    {
        if (_hasNewEvents)
        {
            relay.Of(GetType()).Set();
        }
    }

    private OutboxMessage RowOf(object message, string? traceParent)
    {
        _hasNewEvents = true;
        return new OutboxMessage
        {
            Type = StoredMessages.NameOf(message),
            Body = StoredJson.Write(message),
            CreatedAt = clock.Now(),
            TraceParent = traceParent,
        };
    }
}

public sealed class OutboxMessage
{
    public long Id { get; init; }

    /// <summary>See <see cref="StoredMessages"/>.</summary>
    public required string Type { get; init; }

    public required string Body { get; init; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>Lets the trace of the request that caused the event go on with it.</summary>
    public string? TraceParent { get; init; }
}

/// <summary>Services that share a process each have a relay of their own.</summary>
public sealed class OutboxSignal
{
    private readonly ConcurrentDictionary<Type, Signal> _signals = [];

    internal Signal Of(Type database) => _signals.GetOrAdd(database, _ => new Signal());
}
