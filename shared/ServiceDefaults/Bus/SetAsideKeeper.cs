using System.Diagnostics.Metrics;
using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// Bounds, counts and tries again the outbox rows that were set aside. Each process tries a row as soon as it sees it,
/// so during an upgrade a newer replica sends what an older one could not read.
/// </summary>
internal sealed partial class SetAsideKeeper<TDb>(
    IServiceScopeFactory scopes,
    IBusControl bus,
    Settings settings,
    TimeProvider clock,
    ILogger<SetAsideKeeper<TDb>> logger)
    : RepeatingService(logger)
    where TDb : DbWithOutbox
{
    // The broker may have been mended since. But each try can reach some listeners again, so tries are rare.
    private static readonly TimeSpan RetryInterval = TimeSpan.FromMinutes(10);

    private readonly Gauge<long> _count = Instruments.Meter.CreateGauge<long>(
        "steelyard.outbox.set_aside", "{event}", "Events that could not be published");

    private readonly OutboxSender _sender = OutboxSender.To(bus);
    private readonly Dictionary<string, long> _triedAt = [];

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await Task.Delay(OutboxKeeper<TDb>.Interval(settings), clock, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<TDb>();
        var digests = await KeepWithinBoundsAsync(db, cancel);
        _count.Record(digests.Count, OutboxKeeper<TDb>.Which);

        var expired = _triedAt.Where(tried => clock.GetElapsedTime(tried.Value) >= RetryInterval);
        expired.Select(tried => tried.Key).ToList().ForEach(digest => _triedAt.Remove(digest));
        foreach (var digest in digests.Where(digest => !_triedAt.ContainsKey(digest)))
        {
            if (bus.CheckHealth().Status == BusHealthStatus.Healthy)
            {
                await RetryAsync(db, digest, cancel);
                _triedAt[digest] = clock.GetTimestamp();
            }
        }
    }

    /// <returns>The digests of the rows that stay.</returns>
    private async Task<List<string>> KeepWithinBoundsAsync(TDb db, CancellationToken cancel)
    {
        // Where some must go, answers' events go first, since catch-up sends them again from the log.
        var rows = await db.OutboxSetAside
            .OrderBy(row => StoredMessages.OfAnswers.Contains(row.Type))
            .ThenByDescending(row => row.SetAsideAt)
            .Select(row => new { row.Digest, row.SetAsideAt })
            .ToListAsync(cancel);
        var cutOff = clock.Now() - Messaging.LongestSetAside;
        var kept = rows.Where(row => row.SetAsideAt > cutOff).Take(Messaging.MostSetAside).ToList();
        if (rows.Except(kept).Select(row => row.Digest).ToArray() is [_, ..] surplus
            && await DeleteAsync(db, surplus, cancel) is > 0 and var dropped)
        {
            LogDropped(logger, dropped);
        }

        return kept.ConvertAll(row => row.Digest);
    }

    private async Task RetryAsync(TDb db, string digest, CancellationToken cancel)
    {
        // Another replica may have sent it meanwhile.
        if (await db.OutboxSetAside.AsNoTracking().SingleOrDefaultAsync(r => r.Digest == digest, cancel) is not { } row)
        {
            return;
        }

        var delivery = (await _sender.SendAsync([row.ToOutboxRow()], cancel)).Single();
        delivery.ThrowIfUnconfirmed();
        if (delivery.IsSent)
        {
            await DeleteAsync(db, [digest], cancel);
            LogSent(logger, digest);
        }
    }

    private static Task<int> DeleteAsync(TDb db, string[] digests, CancellationToken cancel) => db.WriteAsync(
        () => db.OutboxSetAside.Where(row => digests.Contains(row.Digest)).ExecuteDeleteAsync(cancel), cancel);

    [LoggerMessage(LogLevel.Information, "The event that was set aside as {Digest} has now been published.")]
    private static partial void LogSent(ILogger logger, string digest);

    [LoggerMessage(LogLevel.Warning, "{Events} events that were set aside are dropped, as too old or too many.")]
    private static partial void LogDropped(ILogger logger, int events);
}
