using MassTransit;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.UnitTests.Services;

public class BacklogTests
{
    [Fact]
    public async Task A_relay_waits_for_as_long_as_the_bus_in_memory_has_its_hands_full()
    {
        var (backlog, cancel) = (new Backlog(), TestContext.Current.CancellationToken);
        var done = new TaskCompletionSource();
        var consumer = Pipe.ExecuteAsync<ConsumeContext>(_ => done.Task);
        var inHand = Enumerable.Range(0, 255).Select(_ => backlog.CountAsync(null!, consumer)).ToList();
        Assert.True(backlog.AwaitNoJamAsync(cancel).IsCompleted);

        inHand.Add(backlog.CountAsync(null!, consumer));
        var relay = backlog.AwaitNoJamAsync(cancel);
        await Task.Delay(50, cancel);
        Assert.False(relay.IsCompleted);

        done.SetResult();
        await Task.WhenAll([relay, .. inHand]);
    }
}
