using MassTransit;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>A part that waits for the rest of its message.</summary>
[PrimaryKey(nameof(MessageId), nameof(Number))]
public sealed record WaitingPart(string MessageId, int Number, byte[] Data, DateTime ReceivedAt);

/// <summary>
/// Puts together the messages that came in <see cref="MessageParts"/>, and hands them to their consumers. Replicas
/// share a queue, so the parts meet in the service's database. If one is lost, catch-up has the message sent again.
/// </summary>
internal sealed class PartJoiner<TDb>(TDb db, Inbox<TDb> inbox, IServiceProvider scope, TimeProvider clock)
    : IConsumer<MessagePart>, IConsumer<InternalPart>
    where TDb : ServiceDb
{
    private static readonly BulkInsert<WaitingPart> Insert =
        new BulkInsert<WaitingPart>("waiting_parts") { OnConflict = "ON CONFLICT (message_id, number) DO NOTHING" }
            .With("message_id", part => part.MessageId)
            .With("number", part => part.Number)
            .With("data", part => part.Data)
            .With("received_at", part => part.ReceivedAt);

    public Task Consume(ConsumeContext<MessagePart> context) => JoinAsync(context.Message, context);

    public Task Consume(ConsumeContext<InternalPart> context) => JoinAsync(context.Message.Part, context);

    private async Task JoinAsync(MessagePart part, ConsumeContext context)
    {
        if (inbox.DeliveryOf(part.Exchange) is not { } deliver)
        {
            return;
        }

        var cancel = context.CancellationToken;
        await db.WriteAsync(StoreAsync, cancel);

        // This comes after the commit, so of two replicas that store the last two parts, at least one sees them all.
        var waiting = db.WaitingParts.Where(each => each.MessageId == part.MessageId);
        if (await waiting.CountAsync(cancel) == part.Count
            && await waiting.OrderBy(each => each.Number).Select(each => each.Data).ToListAsync(cancel) is var data
            && data.Count == part.Count)
        {
            await deliver(data, scope, context);
            await db.WriteAsync(() => waiting.ExecuteDeleteAsync(cancel), cancel);
        }

        async Task<MessagePart> StoreAsync()
        {
            await Insert.RunAsync(db, [new(part.MessageId, part.Number, part.Data, clock.Now())], cancel);
            return part;
        }
    }
}

/// <summary>Drops the parts whose message never became whole.</summary>
internal sealed class PartSweeper<TDb>(
    IServiceScopeFactory scopes, TimeProvider clock, ILogger<PartSweeper<TDb>> logger)
    : RepeatingService(logger)
    where TDb : ServiceDb
{
    // A message's parts are published one straight after another.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await Task.Delay(LongestWait / 10, clock, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var (db, cutOff) = (scope.ServiceProvider.GetRequiredService<TDb>(), clock.Now() - LongestWait);
        var stale = db.WaitingParts.Where(part => part.ReceivedAt < cutOff);
        if (await stale.AnyAsync(cancel))
        {
            await db.WriteAsync(() => stale.ExecuteDeleteAsync(cancel), cancel);
        }
    }
}
