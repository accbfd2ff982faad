using RabbitMQ.Client;
using Steelyard.Contracts;
using Steelyard.ServiceTests.Integration;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>Only the distributed system has parts that can fail one at a time.</summary>
[Collection(nameof(Disruptive))]
public sealed class OutageTests(Installations installations) : IAsyncLifetime
{
    private DistributedInstallation _system = null!;
    private TestSurvey _survey = null!;
    private TestExpert _expert = null!;

    public async ValueTask InitializeAsync()
    {
        _system = await installations.DistributedAsync();
        _survey = await CreateAsync(_system.Operator, ["A", "B", "C", "D"]);
        _expert = await _survey.InviteAsync();
    }

    public async ValueTask DisposeAsync() => await _system.StartAsync();

    [Fact]
    public async Task With_the_broker_down_Judgments_starts_and_asks_and_keeps_the_answers()
    {
        await _system.Servers.StopAsync(Server.RabbitMq);
        var (replica, address) = await _system.StartReplicaAsync("judgments");
        var given = new List<Answer>();
        using (replica)
        {
            var expert = _expert with { Caller = _expert.Caller with { Address = address } };
            while (given.Count < 3)
            {
                given.Add((await expert.NextAsync())!);
                await expert.AnswerAsync(given[^1]);
            }
        }

        (await _system.Anyone.GetAsync("/health/ready")).Is(200);
        await _system.StartAsync();

        await _survey.ReachesAsync([.. given]);
    }

    [Fact]
    public async Task Events_that_the_broker_loses_are_made_good()
    {
        await _system.StopAsync("ranking", "results");
        await _expert.AnswerAsync(Paper);
        (await _system.Operator.GetAsync($"{_survey.Path}/ranking")).IsProblem(503, "unavailable");
        await Eventually.HoldsAsync(
            async () => Assert.Equal(0L, await _system.SqlAsync("judgments", "SELECT count(*) FROM outbox")));

        await using var broker =
            await new ConnectionFactory { Uri = new(_system.Servers.Broker) }.CreateConnectionAsync();
        await using var channel = await broker.CreateChannelAsync();
        Assert.True(await channel.QueuePurgeAsync("steelyard.ranking") >= 3);
        await channel.QueuePurgeAsync("steelyard.results");
        await _system.StartAsync();

        await _survey.ReachesAsync(Paper);
    }

    [Fact]
    public async Task With_the_database_down_no_answer_is_acknowledged_and_a_command_waits()
    {
        await using var client = await PlainClient.ConnectAsync(_system.Servers.Broker);
        await _system.Servers.StopAsync(Server.Postgres);
        var accepting = client.AcceptedAsync("add-expert", new AddExpert(Guid.NewGuid(), _survey.Id, "E"));

        (await _expert.SendAsync(Paper[0], "key")).IsProblem(503, "unavailable");
        (await _system.Anyone.GetAsync("/health/ready")).Is(503);
        (await _system.Anyone.GetAsync("/health/live")).Is(200);

        // For longer than an event is tried before it is set aside.
        await Task.Delay(TimeSpan.FromSeconds(7));
        Assert.False(accepting.IsCompleted);
        await _system.StartAsync();
        await accepting;

        await Eventually.HoldsAsync(async () => (await _expert.SendAsync(Paper[0], "key")).Is(201));
        await _survey.ReachesAsync(Paper[0]);
    }

    [Fact]
    public async Task A_stream_on_one_replica_sees_what_other_replicas_solve_and_store()
    {
        using var worker = (await _system.StartReplicaAsync("ranking", "bus")).Process;
        var (results, address) = await _system.StartReplicaAsync("results", "bus");
        using (results)
        {
            var viewer = _system.Operator with { Address = address };
            await using var stream = viewer.StreamAsync($"{_survey.Path}/ranking/stream").GetAsyncEnumerator();
            foreach (var (earlier, answer) in Paper.Index())
            {
                await _expert.AnswerAsync(answer);
                do
                {
                    Assert.True(await stream.MoveNextAsync());
                }
                while ((int)stream.Current["answers"]! <= earlier);
            }
        }

        await _survey.ReachesAsync(Paper);
    }
}
