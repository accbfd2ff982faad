using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

public static class OutboxRelay
{
    public static void AddOutbox<TDb>(this WebApplicationBuilder builder)
        where TDb : DbWithOutbox
    {
        builder.Services.TryAddSingleton<OutboxSignal>();
        builder.Services.AddHostedService<OutboxKeeper<TDb>>();
        builder.Services.AddHostedService<OutboxRelay<TDb>>();
        builder.Services.AddHostedService<SetAsideKeeper<TDb>>();
    }
}

/// <summary>
/// Publishes each outbox row at least once, and deletes it when the broker has confirmed it. A row that is refused is
/// set aside, so that it holds up neither the others nor the checkpoints.
/// </summary>
internal sealed partial class OutboxRelay<TDb>(
    IServiceScopeFactory scopes,
    IBusControl bus,
    OutboxSignal commits,
    TimeProvider clock,
    ILogger<OutboxRelay<TDb>> logger)
    : RepeatingService(logger)
    where TDb : DbWithOutbox
{
    private const int BatchSize = 256;

    // Polling finds the rows of a replica that died before it sent them.
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    private readonly OutboxSender _sender = OutboxSender.To(bus);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        // Trying while the broker is known to be away would only hold a transaction open.
        if (bus.CheckHealth().Status != BusHealthStatus.Healthy)
        {
            await Task.Delay(PollInterval / 10, cancel);
            return;
        }

        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<TDb>();
        var (deliveries, setAside) = await RelayBatchAsync(db, cancel);
        Array.ForEach(setAside, row => LogSetAside(logger, row.Type, row.Digest, row.Cause));
        Array.ForEach(deliveries, delivery => delivery.ThrowIfUnconfirmed());
        if (deliveries.Length < BatchSize)
        {
            await commits.Of(db.GetType()).WaitAsync(PollInterval, cancel);
        }
    }

    // Rows do not commit in the order of their ids, so a cursor would skip some: every round takes whatever is there.
    private async Task<(Delivery[], SetAsideMessage[])> RelayBatchAsync(TDb db, CancellationToken cancel)
    {
        if (db.Database.IsNpgsql())
        {
            // Row locks keep replicas from sending the same rows.
            var unclaimed = db.Outbox.FromSql(
                $"SELECT * FROM outbox ORDER BY id LIMIT {BatchSize} FOR UPDATE SKIP LOCKED");
            return await db.WriteAsync(() => RelayAsync(db, unclaimed, cancel), cancel);
        }

        // A SQLite transaction would keep answers waiting on the broker, and its file has no second relay.
        return await RelayAsync(db, db.Outbox.OrderBy(row => row.Id).Take(BatchSize), cancel);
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
}
