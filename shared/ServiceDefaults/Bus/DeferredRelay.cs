using System.Diagnostics;
using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// Publishes, at least once, the events that the outbox's deferred rows stand for. It works beside the usual relay, one
/// row at a time and no faster than the events are consumed, so that other events pass them.
/// </summary>
/// <param name="consumer">The service whose pace it keeps to.</param>
public abstract class DeferredRelay<TDb, TReference>(
    string consumer,
    IServiceScopeFactory scopes,
    IBusControl bus,
    OutboxSignal commits,
    Backlog backlog,
    ILogger logger)
    : RepeatingService(logger)
    where TDb : DbWithOutbox
{
    protected abstract Task<IEnumerable<object>> EventsOfAsync(TDb db, TReference reference, CancellationToken cancel);

    protected sealed override async Task RunRoundAsync(CancellationToken cancel)
    {
        await backlog.AwaitNoJamAsync(consumer, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<TDb>();
        await (bus.CheckHealth().Status == BusHealthStatus.Healthy && await RelayOldestAsync(db, cancel)
            ? backlog.AwaitRoomAsync(consumer, cancel)
            : commits.Of(db.GetType(), isDeferred: true).WaitAsync(OutboxRelay.PollInterval, cancel));
    }

    /// <summary>As in the usual relay, a lock keeps replicas apart, and SQLite's writers wait on no broker.</summary>
    private Task<bool> RelayOldestAsync(TDb db, CancellationToken cancel)
    {
        const string type = OutboxMessage.Deferred;
        if (!db.Database.IsNpgsql())
        {
            return RelayAsync(db, db.Outbox.Where(row => row.Type == type).OrderBy(row => row.Id).Take(1), cancel);
        }

        var unclaimed =
            db.Outbox.FromSql($"SELECT * FROM outbox WHERE type = {type} ORDER BY id LIMIT 1 FOR UPDATE SKIP LOCKED");
        return db.WriteAsync(() => RelayAsync(db, unclaimed, cancel), cancel);
    }

    /// <returns>Whether there was a row.</returns>
    private async Task<bool> RelayAsync(TDb db, IQueryable<OutboxMessage> oldest, CancellationToken cancel)
    {
        if (await oldest.AsNoTracking().ToListAsync(cancel) is not [var row])
        {
            return false;
        }

        var events = await EventsOfAsync(db, StoredJson.Read<TReference>(row.Body), cancel);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(OutboxSender.LongestPublish);
        var refused = await Task.WhenAll(events.Select(each => TryAsync(each, row.TraceParent, limit.Token)));

        // As rows of their own, they are tried alone and set aside like any other.
        Array.ForEach([.. refused.OfType<object>()], db.Publish);
        await db.WriteAsync(() => db.Outbox.Where(sent => sent.Id == row.Id).ExecuteDeleteAsync(cancel), cancel);
        return true;
    }

    /// <returns>The message if it is refused.</returns>
    private async Task<object?> TryAsync(object message, string? traceParent, CancellationToken cancel)
    {
        using var span = Instruments.Continue(traceParent, $"send {message.GetType().Name}", ActivityKind.Producer);
        try
        {
            await bus.PublishOrThrowAsync(message, cancel);
            return null;
        }
        catch (MessageRefusedException)
        {
            return message;
        }
    }
}
