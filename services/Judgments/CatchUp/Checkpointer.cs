using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.CatchUp;

/// <summary>
/// Tells the other services how far every survey's log reaches, and which sessions have ended. It remembers nothing
/// about what they have seen, so the same mechanism heals a lost message, a restarted bus and an emptied database.
/// </summary>
internal sealed class Checkpointer(
    IServiceScopeFactory scopes, IBus bus, Settings settings, TimeProvider clock, ILogger<Checkpointer> logger)
    : RepeatingService(logger)
{
    private const int InAMessage = 500;

    private readonly CheckpointSelector _selector = new();

    private TimeSpan Interval => TimeSpan.FromSeconds(settings.CheckpointSeconds);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        // Set back a little, to leave out events that are still on their way.
        var asOf = clock.Now() - Interval / 3;
        foreach (var message in await ReadAsync(asOf, cancel))
        {
            // Checkpoints expire, so that they do not pile up for a service that is down.
            await bus.PublishOrThrowAsync(message, cancel, timeToLive: 10 * Interval);
        }

        await Task.Delay(Interval, clock, cancel);
    }

    private async Task<List<object>> ReadAsync(DateTime asOf, CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var db = scope.ServiceProvider.GetRequiredService<JudgmentsDb>();

        // An event that is waiting to be sent is not lost, and must not be reported as missing.
        if (await db.Outbox.AnyAsync(waiting => waiting.CreatedAt < asOf, cancel))
        {
            return [];
        }

        var all = await db.Surveys
            .Select(survey => new SurveyCheckpoint(
                survey.Id,
                survey.Revision,
                survey.Revision + db.Experts.Where(e => e.SurveyId == survey.Id).Sum(e => e.Version)))
            .ToListAsync(cancel);
        var ended = await db.EndedSessions.AsNoTracking().Where(s => s.ExpiresAt > asOf).ToListAsync(cancel);
        return
        [
            .. _selector.Choose(all).Chunk(InAMessage).Select(surveys => new LogCheckpointed(asOf, surveys)),
            .. ended.Chunk(InAMessage).Select(sessions => new SessionsEnded(sessions)),
        ];
    }
}
