using System.Diagnostics;
using System.Text;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>Each backlog here takes a relay four rounds. After a round it waits for room, for up to a second.</summary>
[Collection(nameof(Disruptive))]
public sealed class BacklogTests(Installations installations)
{
    [Fact]
    public async Task An_import_waits_in_the_database_while_the_worker_is_behind()
    {
        var file = Encoding.UTF8.GetBytes($"a,b,ratio\n{string.Concat(Enumerable.Repeat("A,B,2\n", 8000))}");

        var survey = await AssertWaitsAsync(
            async (_, survey) => (await survey.Organiser.PostAsync($"{survey.Path}/imports", file)).Is(200));

        await survey.RankingAsync(ranking => Assert.Equal(8000, ranking.Answers));
    }

    [Fact]
    public Task So_do_many_events_of_any_kind() => AssertWaitsAsync((system, _) => system.SqlAsync("judgments", $$"""
        INSERT INTO outbox (type, body, created_at)
        SELECT '{{MessageAttribute.ExchangeOf<CommandRejected>()}}',
            '{"commandId":null,"status":400,"reason":""}', now()
        FROM generate_series(1, 900)
        """));

    private async Task<TestSurvey> AssertWaitsAsync(Func<DistributedInstallation, TestSurvey, Task> fillOutbox)
    {
        var system = await installations.DistributedAsync();
        await system.StopAsync("ranking");
        try
        {
            // It stands for a worker that has one message in hand, and gets no further.
            await using var broker =
                await new ConnectionFactory { Uri = new(system.Servers.Broker) }.CreateConnectionAsync();
            await using var stuck = await broker.CreateChannelAsync();
            await stuck.BasicQosAsync(prefetchSize: 0, prefetchCount: 1, global: false);
            await stuck.BasicConsumeAsync("steelyard.ranking", autoAck: false, new AsyncEventingBasicConsumer(stuck));
            var survey = await TestSurvey.CreateAsync(system.Operator, ["A", "B"]);
            await survey.InviteAsync();
            await SentAsync();

            var clock = Stopwatch.StartNew();
            await fillOutbox(system, survey);
            await SentAsync();

            // A slow machine can only lengthen this.
            Assert.InRange(clock.Elapsed, TimeSpan.FromSeconds(2.9), TimeSpan.MaxValue);
            return survey;
        }
        finally
        {
            await system.StartAsync();
        }

        Task SentAsync() => Eventually.HoldsAsync(
            async () => Assert.Equal(0L, await system.SqlAsync("judgments", "SELECT count(*) FROM outbox")));
    }
}
