using MassTransit;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.Results.Streaming;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Results.Surveys;

/// <summary>
/// Keeps the sessions that were signed out of, so that Results refuses them without asking Judgments.
/// </summary>
internal sealed class SessionKeeper(ResultsDb db, LiveRankings live, TimeProvider clock) : IConsumer<SessionsEnded>
{
    public async Task Consume(ConsumeContext<SessionsEnded> context)
    {
        if (await db.KeepEndedAsync(context.Message.Sessions, clock.Now(), context.CancellationToken))
        {
            live.LookForChanges();
        }
    }
}
