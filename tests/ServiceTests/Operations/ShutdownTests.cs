using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace Steelyard.ServiceTests.Operations;

[Collection(nameof(Disruptive))]
public class ShutdownTests(Installations installations)
{
    [Theory]
    [InlineData("judgments")]
    [InlineData("web")]
    public async Task An_answer_that_is_half_sent_at_SIGTERM_is_still_taken(string service)
    {
        var system = await installations.DistributedAsync();
        var survey = await TestSurvey.CreateAsync(system.Operator, ["A", "B"]);
        var expert = await survey.InviteAsync();
        var (replica, address) = await system.StartReplicaAsync(service, "bus");
        using var process = replica;
        using var client = new TcpClient(address.Host, address.Port);
        using var reader = new StreamReader(client.GetStream());
        var body = $$"""{"a": "{{survey.Items["A"]}}", "b": "{{survey.Items["B"]}}", "ratio": 3}""";

        // The server says "continue" once the request is in the hands of the code that reads it.
        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(
            $"POST {survey.Path}/answers HTTP/1.1\r\nHost: {address.Authority}\r\nExpect: 100-continue\r\n"
            + $"Authorization: Bearer {expert.Caller.Token}\r\n"
            + $"Content-Type: application/json\r\nContent-Length: {body.Length}\r\n\r\n"));
        Assert.Equal("HTTP/1.1 100 Continue", await reader.ReadLineAsync());
        await replica.TerminateAsync();
        await Eventually.HoldsAsync(() => Assert.ThrowsAsync<SocketException>(async () =>
        {
            using var another = new TcpClient();
            await another.ConnectAsync(address.Host, address.Port);
        }));
        await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(body));

        Assert.Contains("HTTP/1.1 201", await reader.ReadToEndAsync());
        await AssertStopsQuietlyAsync(replica);
        await survey.ReachesAsync(new Answer("A", "B", 3));
    }

    [Theory]
    [InlineData("event")]
    [InlineData("checkpoint")]
    public async Task A_message_that_the_broker_has_yet_to_confirm_at_SIGTERM_is_no_failure(string kind)
    {
        var system = await installations.DistributedAsync();
        var name = $"unconfirmed_{kind}";
        var broker = new UriBuilder(await system.Servers.AddVirtualHostAsync(name));
        using var relay = new TcpRelay(broker.Host, broker.Port);
        broker.Port = relay.Port;
        var address = new Uri($"http://127.0.0.1:{Child.FreePort()}");
        var settings = new Dictionary<string, string>
        {
            ["STEELYARD_ADMIN_KEY"] = Installation.OperatorKey,
            ["STEELYARD_BROKER"] = $"{broker}",
            ["STEELYARD_CHECKPOINT_SECONDS"] = kind == "checkpoint" ? "0.1" : "3600",
            ["STEELYARD_JUDGMENTS_DATABASE"] = $"{system.Servers.Postgres};Database={name}",
            ["STEELYARD_SESSION_KEY"] = DistributedInstallation.SessionKey,
            ["STEELYARD_PUBLIC_URL"] = $"{address}",
        };
        using var judgments = Child.Product("Steelyard.Judgments", [$"--urls={address}"], settings);
        await judgments.AwaitHealthAsync(address, "bus");
        var survey = await TestSurvey.CreateAsync(new Caller(address, Installation.OperatorKey), ["A", "B"]);
        await Eventually.HoldsAsync(async () => Assert.Equal(0L, await UnsentAsync()));
        var withheld = WithholdConfirmationsAsync(relay);
        await (kind == "event" ? survey.InviteAsync() : Task.CompletedTask);
        await withheld;

        await judgments.TerminateAsync();

        await AssertStopsQuietlyAsync(judgments);
        Assert.Equal(kind == "event" ? 1L : 0L, await UnsentAsync());

        Task<object?> UnsentAsync() => system.SqlAsync(name, "SELECT count(*) FROM outbox");
    }

    [Theory]
    [InlineData("results")]
    [InlineData("web")]
    public async Task An_open_stream_does_not_hold_up_a_stop(string service)
    {
        var system = await installations.DistributedAsync();
        var survey = await TestSurvey.CreateAsync(system.Operator, ["A", "B"]);
        await survey.ReachesAsync();

        // With this much time to finish its requests, a host that waited for the stream would outlast the test.
        system.ExtraSettings["STEELYARD_SHUTDOWN_SECONDS"] = "3600";
        var (replica, address) = await system.StartReplicaAsync(service, "bus");
        system.ExtraSettings.Clear();
        using var process = replica;
        var viewer = system.Operator with { Address = address };
        await using var stream = viewer.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();
        Assert.True(await stream.MoveNextAsync());

        await replica.TerminateAsync();

        await AssertStopsQuietlyAsync(replica);
    }

    [Fact]
    public async Task A_service_stops_cleanly_while_it_waits_for_its_database()
    {
        var settings = new Dictionary<string, string>
        {
            ["STEELYARD_BROKER"] = $"amqp://127.0.0.1:{Child.FreePort()}/",
            ["STEELYARD_RANKING_DATABASE"] = $"Host=127.0.0.1;Port={Child.FreePort()};Database=ranking;Username=x",
        };
        using var ranking = Child.Product("Steelyard.Ranking", ["--urls=http://127.0.0.1:0"], settings);
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.Contains("Waiting for the ranking", ranking.Output)));

        await ranking.TerminateAsync();

        await AssertStopsQuietlyAsync(ranking);
    }

    private static async Task AssertStopsQuietlyAsync(Child process)
    {
        await process.SucceedAsync().WaitAsync(Eventually.Patience);
        var log = process.Output + process.Errors;
        Assert.False(log.Contains("Exception"), log);
    }

    /// <summary>From now on, RabbitMQ seems to confirm no message, though it works in every other way.</summary>
    /// <returns>A task that ends when the first confirmation has been withheld.</returns>
    private static Task WithholdConfirmationsAsync(TcpRelay relay)
    {
        // AMQP's basic.ack: its kind, channel and length, class 60 and method 80, a number and a flag, and the end.
        var confirmation = new Regex(@"(?s)\x01..\x00\x00\x00\x0D\x00\x3C\x00\x50.{9}\xCE");
        var withheld = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        relay.Edit = bytes =>
        {
            var rest = Encoding.Latin1.GetBytes(confirmation.Replace(Encoding.Latin1.GetString(bytes.Span), ""));
            _ = rest.Length < bytes.Length && withheld.TrySetResult();
            return rest;
        };
        return withheld.Task.WaitAsync(Eventually.Patience);
    }
}
