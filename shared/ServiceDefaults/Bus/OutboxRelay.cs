using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

public static class OutboxRelay
{
    // Polling finds the rows of a replica that died before it sent them.
    internal static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    /// <param name="consumer">The service whose pace a backlog keeps to, if any.</param>
    public static void AddOutbox<TDb>(this WebApplicationBuilder builder, string? consumer = null)
        where TDb : DbWithOutbox
    {
        builder.Services.TryAddSingleton<OutboxSignal>();
        builder.Services.AddHostedService<OutboxKeeper<TDb>>();
        builder.Services.AddHostedService(root =>
            ActivatorUtilities.CreateInstance<OutboxRelay<TDb>>(root, new OutboxRelay<TDb>.Pace(consumer)));
        builder.Services.AddHostedService<SetAsideKeeper<TDb>>();
    }
}

/// <summary>
/// Publishes each outbox row at least once, and deletes it when the broker has confirmed it. A row that is refused is
/// set aside, so that it holds up neither the others nor the checkpoints.
/// </summary>
internal sealed partial class OutboxRelay<TDb>(
    OutboxRelay<TDb>.Pace pace,
    Backlog backlog,
    IServiceScopeFactory scopes,
    IBusControl bus,
    OutboxSignal commits,
    TimeProvider clock,
    ILogger<OutboxRelay<TDb>> logger)
    : RepeatingService(logger)
    where TDb : DbWithOutbox
{
    private const int BatchSize = 256;

    // After each full batch, a few of the newest rows go. So a new answer does not wait behind a rebuild's events.
    private const int NewestBetween = 24;

    private readonly OutboxSender _sender = OutboxSender.To(bus);

    private bool _takesNewest;

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        // Trying while the broker is known to be away would only hold a transaction open.
        if (bus.CheckHealth().Status != BusHealthStatus.Healthy)
        {
            await Task.Delay(OutboxRelay.PollInterval / 10, cancel);
            return;
        }

        await (pace.Consumer is null ? Task.CompletedTask : backlog.AwaitNoJamAsync(pace.Consumer, cancel));
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<TDb>();
        var (deliveries, setAside) = await RelayBatchAsync(db, cancel);
        Array.ForEach(setAside, row => LogSetAside(logger, row.Type, row.Digest, row.Cause));
        Array.ForEach(deliveries, delivery => delivery.ThrowIfUnconfirmed());
        var isEmpty = deliveries.Length < (_takesNewest ? NewestBetween : BatchSize);
        _takesNewest = !isEmpty && !_takesNewest;
        if (isEmpty)
        {
            await commits.Of(db.GetType()).WaitAsync(OutboxRelay.PollInterval, cancel);
        }
        else if (_takesNewest && pace.Consumer is { } consumer)
        {
            // In the outbox a new event can pass the backlog, and in a queue it cannot.
            await backlog.AwaitRoomAsync(consumer, cancel);
        }
    }

    // Rows do not commit in the order of their ids, so a cursor would skip some: every round takes whatever is there.
    private async Task<(Delivery[], SetAsideMessage[])> RelayBatchAsync(TDb db, CancellationToken cancel)
    {
        if (db.Database.IsNpgsql())
        {
            // Row locks keep replicas from sending the same rows.
            var unclaimed = _takesNewest
                ? db.Outbox.FromSql($"""
                    SELECT * FROM outbox WHERE type <> {OutboxMessage.Deferred}
                    ORDER BY id DESC LIMIT {NewestBetween} FOR UPDATE SKIP LOCKED
                    """)
                : db.Outbox.FromSql($"""
                    SELECT * FROM outbox WHERE type <> {OutboxMessage.Deferred}
                    ORDER BY id LIMIT {BatchSize} FOR UPDATE SKIP LOCKED
                    """);
            return await db.WriteAsync(() => RelayAsync(db, unclaimed, cancel), cancel);
        }

        // A SQLite transaction would keep answers waiting on the broker, and its file has no second relay.
        var own = db.Outbox.Where(row => row.Type != OutboxMessage.Deferred);
        var rows = _takesNewest
            ? own.OrderByDescending(row => row.Id).Take(NewestBetween)
            : own.OrderBy(row => row.Id).Take(BatchSize);
        return await RelayAsync(db, rows, cancel);
    }

    /// <returns>What came of each row, and those that have been set aside for the first time.</returns>
    private async Task<(Delivery[], SetAsideMessage[])> RelayAsync(
        TDb db, IQueryable<OutboxMessage> pending, CancellationToken cancel)
    {
        var deliveries = await _sender.SendAsync(await pending.AsNoTracking().ToListAsync(cancel), cancel);
        long[] done = [.. deliveries.Where(each => each.IsSent || each.IsRefused).Select(each => each.Row.Id)];
        return (deliveries, done is [] ? [] : await db.WriteAsync(RemoveAsync, cancel));

        async Task<SetAsideMessage[]> RemoveAsync()
        {
            await db.Outbox.Where(row => done.Contains(row.Id)).ExecuteDeleteAsync(cancel);
            var refused = Array.FindAll(deliveries, each => each.IsRefused);
            return await SetAsideMessage.AddAsync(db, refused, clock.Now(), cancel);
        }
    }

    [LoggerMessage(LogLevel.Error, "An event ({Type}) cannot be published, and is set aside as {Digest}: {Cause}")]
    private static partial void LogSetAside(ILogger logger, string type, string digest, string cause);

    internal sealed record Pace(string? Consumer);
}
