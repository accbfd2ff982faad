using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// A database that stores events in the transaction that causes them, for a relay to publish afterwards.
/// </summary>
/// <param name="relay">Woken at each commit that adds events.</param>
public abstract class DbWithOutbox(DbContextOptions options, OutboxSignal relay, TimeProvider clock)
    : ServiceDb(options)
{
    private bool _hasNewEvents;

    public DbSet<OutboxMessage> Outbox => Set<OutboxMessage>();

    /// <summary>Adds an event, from the Contracts assembly, to the changes that are about to be written.</summary>
    public void Publish(object message)
    {
        Outbox.Add(new OutboxMessage
        {
            Type = message.GetType().Name,
            Body = StoredJson.Write(message),
            CreatedAt = clock.Now(),
        });
        _hasNewEvents = true;
    }

    protected override void OnCommitted()
    {
        if (_hasNewEvents)
        {
            relay.Signal.Set();
        }
    }
}

public sealed class OutboxMessage
{
    public long Id { get; init; }

    public required string Type { get; init; }

    public required string Body { get; init; }

    public required DateTime CreatedAt { get; init; }

    internal object ToEvent() => StoredJson.Read(
        Body,
        typeof(SurveyDefined).Assembly.GetType($"{typeof(SurveyDefined).Namespace}.{Type}", throwOnError: true)!);
}

public sealed class OutboxSignal
{
    internal Signal Signal { get; } = new();
}
