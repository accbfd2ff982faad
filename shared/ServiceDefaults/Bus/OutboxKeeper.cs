using System.Diagnostics.Metrics;
using Microsoft.EntityFrameworkCore;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// Measures the outbox, and bounds it while it is stuck. Only answers' events are dropped: they are nearly all of it,
/// and catch-up sends them again from the log.
/// </summary>
internal sealed partial class OutboxKeeper<TDb>(
    IServiceScopeFactory scopes, Settings settings, TimeProvider clock, ILogger<OutboxKeeper<TDb>> logger)
    : RepeatingService(logger)
    where TDb : DbWithOutbox
{
    // More at once would keep answers waiting on one long transaction.
    private const int MostDroppedInARound = 100_000;

    internal static readonly KeyValuePair<string, object?> Which = new("outbox", typeof(TDb).Name);

    private readonly Gauge<long> _size =
        Instruments.Meter.CreateGauge<long>("steelyard.outbox.size", "{event}", "Events that wait to be sent");

    private readonly Gauge<double> _lag =
        Instruments.Meter.CreateGauge<double>("steelyard.outbox.lag", "s", "How long the oldest event has waited");

    private long? _oldestBefore;

    internal static TimeSpan Interval(Settings settings) => TimeSpan.FromSeconds(2 * settings.CheckpointSeconds);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await Task.Delay(Interval(settings), clock, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<TDb>();
        var oldest = await db.Outbox.OrderBy(row => row.Id).Select(row => new { row.Id, row.CreatedAt })
            .FirstOrDefaultAsync(cancel);
        var size = oldest is null ? 0 : await db.Outbox.CountAsync(cancel);
        _size.Record(size, Which);
        _lag.Record(oldest is null ? 0 : (clock.Now() - oldest.CreatedAt).TotalSeconds, Which);

        // A large import that is on its way out is left alone. The newest go, so that the oldest stays put.
        if (size > settings.MostInOutbox && oldest!.Id == _oldestBefore)
        {
            var surplus = db.Outbox
                .Where(row => StoredMessages.OfAnswers.Contains(row.Type))
                .OrderByDescending(row => row.Id)
                .Take(Math.Min(size - settings.MostInOutbox, MostDroppedInARound));
            if (await db.WriteAsync(() => surplus.ExecuteDeleteAsync(cancel), cancel) is > 0 and var dropped)
            {
                LogDropped(logger, dropped);
            }
        }

        _oldestBefore = oldest?.Id;
    }

    [LoggerMessage(LogLevel.Warning, "The outbox is full. {Events} events will be sent from the log later instead.")]
    private static partial void LogDropped(ILogger logger, int events);
}
