using System.Text.RegularExpressions;
using RabbitMQ.Client;
using Steelyard.Contracts;
using Steelyard.ServiceTests.Compatibility;
using Steelyard.ServiceTests.Integration;
using Steelyard.ServiceTests.Operations;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>Rows that cannot be published. Each test has a server of its own, since it damages the databases.</summary>
[Collection(nameof(Disruptive))]
public sealed class OutboxTests(Installations installations) : IDisposable
{
    private const string SetAside = "outbox_set_aside";

    private static readonly string[] WithOutbox = ["judgments", "results"];
    private static readonly string Rejected = MessageAttribute.ExchangeOf<CommandRejected>();

    private readonly ServeProcess _server = new();
    private readonly string _name = $"outbox_{Guid.NewGuid():N}";
    private Dumps _databases = null!;

    public static TheoryData<string> Stores => ["SQLite", "PostgreSQL"];

    public void Dispose() => _server.Dispose();

    [Theory, MemberData(nameof(Stores))]
    public async Task Bad_rows_are_set_aside_and_catch_up_makes_good_what_they_carried(string store)
    {
        var settings = await SettingsAsync(store);
        await _server.StartAsync(new(settings) { ["STEELYARD_BROKER"] = $"amqp://127.0.0.1:{Child.FreePort()}/" });
        var survey = await CreateAsync(_server.Operator, ["A", "B", "C", "D"]);
        await (await survey.InviteAsync()).AnswerAsync(Paper);
        _server.Kill();

        // JSON can be read as infinity, but infinity cannot be written.
        await _databases.SqlAsync("judgments", """
            UPDATE outbox SET body = replace(body, '"ratio":3', '"ratio":1e999');
            UPDATE outbox SET body = '{' WHERE id = (SELECT min(id) FROM outbox WHERE body LIKE '%"ratio":2%')
            """);
        await AddRowsAsync("results", "steelyard.v1.from-a-later-release", "{}");
        await AddRowsAsync("results", Rejected, "{}");
        await using var collector = new Collector();
        await collector.StartAsync();
        await _server.StartAsync(new(settings.Concat(collector.Settings)));

        await survey.ReachesAsync(Paper);
        await AwaitRowsAsync("judgments", setAside: 2);
        await AwaitRowsAsync("results", setAside: 2);
        await Eventually.HoldsAsync(
            () => Task.Run(() => Assert.Equal([2, 2], collector.Gauge("steelyard.outbox.set_aside"))));
        Assert.All(
            ["infinity", "JSON object", "does not know", "missing required properties"],
            cause => Assert.Single(Regex.Matches(_server.Output, $"(?m)^.*{cause}.*$")));
    }

    [Theory, MemberData(nameof(Stores))]
    public async Task What_the_broker_refuses_is_set_aside_alone_and_sent_once_the_broker_takes_it(string store)
    {
        var servers = (await installations.DistributedAsync()).Servers;
        var settings = await SettingsAsync(store);
        var broker = settings["STEELYARD_BROKER"] = await servers.AddVirtualHostAsync(_name);
        await servers.LimitMessagesAsync(100_000);
        try
        {
            await _server.StartAsync(settings);
            await _server.AwaitBusAsync();

            // The broker closes the channel at the large row, which fails the rows on either side of it too.
            await AddRowsAsync("results", Rejected, Reply("before"), Reply(new string('x', 200_000)), Reply("after"));
            await AwaitRowsAsync("results", setAside: 1);
        }
        finally
        {
            await servers.LimitMessagesAsync(Servers.LargestMessage);
        }

        // A listener whose queue is full can have the broker refuse every message of a kind.
        await using var connection = await new ConnectionFactory { Uri = new(broker) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        var full = await channel.QueueDeclareAsync(
            arguments: new Dictionary<string, object?> { ["x-max-length"] = 0, ["x-overflow"] = "reject-publish" });
        await channel.QueueBindAsync(full, Rejected, "");
        await AddRowsAsync("judgments", Rejected, Reply("unwanted"));
        var survey = await CreateAsync(_server.Operator, ["A", "B", "C", "D"]);
        await (await survey.InviteAsync()).AnswerAsync(Paper);
        await survey.ReachesAsync(Paper);
        await AwaitRowsAsync("judgments", setAside: 1);
        Assert.Single(Regex.Matches(_server.Output, "larger than configured max size"));
        Assert.Single(Regex.Matches(_server.Output, "rejected by broker"));

        _server.Kill();
        await channel.QueueDeleteAsync(full);
        await using var listener = await PlainClient.ConnectAsync(broker);
        await _server.StartAsync(settings);

        await listener.AwaitAsync<CommandRejected>(reply => reply.Reason == "unwanted");
        await listener.AwaitAsync<CommandRejected>(reply => reply.Reason.Length == 200_000);
        await Task.WhenAll(WithOutbox.Select(service => AwaitRowsAsync(service, setAside: 0)));
    }

    [Theory, MemberData(nameof(Stores))]
    public async Task A_broker_that_hangs_and_then_drops_the_connection_has_no_row_set_aside(string store)
    {
        var broker = await (await installations.DistributedAsync()).Servers.AddVirtualHostAsync(_name);
        var relayed = new UriBuilder(broker);
        using var relay = new TcpRelay(relayed.Host, relayed.Port);
        relayed.Port = relay.Port;
        await _server.StartAsync(new(await SettingsAsync(store)) { ["STEELYARD_BROKER"] = $"{relayed}" });
        await _server.AwaitBusAsync();
        await using var listener = await PlainClient.ConnectAsync(broker);

        relay.Stall();
        await AddRowsAsync("results", Rejected, Reply("delayed"));
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.Contains("will keep trying", _server.Output)));
        Assert.Equal(1L, await _databases.CountAsync("results", "outbox"));
        relay.Cut();
        await Eventually.HoldsAsync(async () => (await _server.Operator.GetAsync("/health/bus")).Is(503));
        (await _server.Operator.GetAsync("/health/ready")).Is(200);
        relay.Mend();

        await listener.AwaitAsync<CommandRejected>(reply => reply.Reason == "delayed");
        await AwaitRowsAsync("results", setAside: 0);
        Assert.DoesNotContain("set aside", _server.Output);
    }

    [Theory, MemberData(nameof(Stores))]
    public async Task Rows_that_were_set_aside_are_bounded_in_age_and_number_and_answers_go_first(string store)
    {
        await _server.StartAsync(await SettingsAsync(store));
        var judgment = MessageAttribute.ExchangeOf<JudgmentRecorded>();

        await _databases.SqlAsync("judgments", $"""
            WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 10003)
            INSERT INTO {SetAside} (digest, type, body, cause, set_aside_at)
            SELECT 'row ' || i, CASE WHEN i IN (5000, 5001) THEN '{judgment}' ELSE 'unknown' END, '', '',
                CASE WHEN i = 1 THEN '2001-01-01 00:00:00' ELSE CURRENT_TIMESTAMP END
            FROM n
            """);

        await AwaitRowsAsync("judgments", setAside: 10_000);
        Assert.Equal(0L, await _databases.CountAsync("judgments", $"{SetAside} WHERE type <> 'unknown'"));
        Assert.Equal(0L, await _databases.CountAsync("judgments", $"{SetAside} WHERE digest = 'row 1'"));
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.Contains("3 events", _server.Output)));
    }

    private static string Reply(string reason) => $$"""{"commandId":null,"status":400,"reason":"{{reason}}"}""";

    private async Task<Dictionary<string, string>> SettingsAsync(string store)
    {
        _databases = new(_server, store == "SQLite" ? null : (await installations.DistributedAsync()).Servers, _name);
        return new(_databases.Settings) { ["STEELYARD_CHECKPOINT_SECONDS"] = "0.5" };
    }

    private Task<List<object>> AddRowsAsync(string service, string type, params string[] bodies) => _databases.SqlAsync(
        service,
        "INSERT INTO outbox (type, body, created_at) VALUES "
        + string.Join(", ", bodies.Select(body => $"('{type}', '{body}', CURRENT_TIMESTAMP)")));

    /// <summary>Waits until the outbox is empty, and so many rows have been set aside.</summary>
    private Task AwaitRowsAsync(string service, long setAside) => Eventually.HoldsAsync(async () =>
    {
        Assert.Equal(0L, await _databases.CountAsync(service, "outbox"));
        Assert.Equal(setAside, await _databases.CountAsync(service, SetAside));
    });
}
