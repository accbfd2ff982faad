using MassTransit;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.UnitTests.Services;

public class BacklogTests
{
    [Fact]
    public async Task A_sender_waits_for_as_long_as_its_consumer_on_the_bus_in_memory_has_its_hands_full()
    {
        var (backlog, cancel) = (new Backlog(), TestContext.Current.CancellationToken);
        var done = new TaskCompletionSource();
        var consumer = Pipe.ExecuteAsync<ConsumeContext>(_ => done.Task);
        var count = backlog.CounterOf("steelyard.results", atOnce: 3);
        backlog.CounterOf("steelyard.ranking", atOnce: 3);
        List<Task> inHand = [count(null!, consumer), count(null!, consumer)];
        Assert.True(backlog.AwaitNoJamAsync("results", cancel).IsCompleted);

        inHand.Add(count(null!, consumer));
        Assert.True(backlog.AwaitNoJamAsync("ranking", cancel).IsCompleted);
        var relay = backlog.AwaitNoJamAsync("results", cancel);
        await Task.Delay(50, cancel);
        Assert.False(relay.IsCompleted);

        done.SetResult();
        await Task.WhenAll([relay, .. inHand]);
    }
}
