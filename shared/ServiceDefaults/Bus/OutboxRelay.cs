using System.Diagnostics;
using MassTransit;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Bus;

public static class OutboxRelay
{
    public static void AddOutbox<TDb>(this WebApplicationBuilder builder)
        where TDb : DbWithOutbox
    {
        builder.Services.TryAddSingleton<OutboxSignal>();
        builder.Services.AddHostedService<OutboxKeeper<TDb>>();
        builder.Services.AddHostedService<OutboxRelay<TDb>>();
    }
}

/// <summary>Publishes each outbox row at least once, and deletes it when the broker has confirmed it.</summary>
internal sealed class OutboxRelay<TDb>(
    IServiceScopeFactory scopes, IBusControl bus, OutboxSignal commits, ILogger<OutboxRelay<TDb>> logger)
    : RepeatingService(logger)
    where TDb : DbWithOutbox
{
    private const int BatchSize = 256;

    // Polling finds the rows of a replica that died before it sent them.
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    // Publish waits for as long as the broker is down, and a transaction should not stay open that long.
    private static readonly TimeSpan LongestPublish = TimeSpan.FromSeconds(10);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        // Trying while the broker is known to be away would log a failure for every event, over and over.
        if (bus.CheckHealth().Status != BusHealthStatus.Healthy)
        {
            await Task.Delay(PollInterval / 10, cancel);
            return;
        }

        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<TDb>();
        if (await RelayBatchAsync(db, cancel) < BatchSize)
        {
            await commits.Of(db.GetType()).WaitAsync(PollInterval, cancel);
        }
    }

    // Rows do not commit in the order of their ids, so a cursor would skip some: every round takes whatever is there.
    private async Task<int> RelayBatchAsync(TDb db, CancellationToken cancel)
    {
        if (db.Database.IsNpgsql())
        {
            // Row locks keep replicas from sending the same rows.
            var unclaimed = db.Outbox.FromSql(
                $"SELECT * FROM outbox ORDER BY id LIMIT {BatchSize} FOR UPDATE SKIP LOCKED");
            return await db.WriteAsync(async () => await Delete(await PublishAsync(unclaimed, cancel)), cancel);
        }

        // A SQLite transaction would keep answers waiting on the broker, and its file has no second relay.
        var sent = await PublishAsync(db.Outbox.OrderBy(row => row.Id).Take(BatchSize), cancel);
        return sent.Length == 0 ? 0 : await db.WriteAsync(() => Delete(sent), cancel);

        async Task<int> Delete(long[] ids) =>
            ids.Length == 0 ? 0 : await db.Outbox.Where(row => ids.Contains(row.Id)).ExecuteDeleteAsync(cancel);
    }

    private async Task<long[]> PublishAsync(IQueryable<OutboxMessage> pending, CancellationToken cancel)
    {
        var rows = await pending.AsNoTracking().ToListAsync(cancel);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(LongestPublish);
        await Task.WhenAll(rows.Select(async row =>
        {
            using var span = Instruments.Continue(row.TraceParent, $"send {row.Type}", ActivityKind.Producer);
            await bus.Publish(row.ToEvent(), limit.Token);
        }));
        return [.. rows.Select(row => row.Id)];
    }
}
