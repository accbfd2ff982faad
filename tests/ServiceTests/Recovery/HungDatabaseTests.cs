using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>The test stands between Steelyard and PostgreSQL, and stops passing bytes on.</summary>
public sealed class HungDatabaseTests(Installations installations) : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private volatile bool _isHung;

    public void Dispose() => _listener.Dispose();

    [Fact]
    public async Task An_answer_gets_its_503_without_waiting_for_the_limit_on_statements()
    {
        var postgres = new NpgsqlConnectionStringBuilder((await installations.DistributedAsync()).Servers.Postgres);
        _listener.Start();
        _ = AcceptAsync(postgres.Host!, postgres.Port);
        (postgres.Port, postgres.Database) = (((IPEndPoint)_listener.LocalEndpoint).Port, "hung");
        (postgres.CommandTimeout, postgres.MaxPoolSize) = (3600, 50);
        using var server = new ServeProcess();
        await server.StartAsync(new() { ["STEELYARD_JUDGMENTS_DATABASE"] = postgres.ToString() });
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var expert = await survey.InviteAsync();

        // These leave open connections in the pool. A new one would time out by itself.
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => expert.AnswerAsync(new Answer("A", "B", 2))));
        _isHung = true;

        (await expert.SendAsync(new Answer("A", "B", 3))).IsProblem(503, "unavailable");
    }

    private async Task AcceptAsync(string host, int port)
    {
        while (true)
        {
            var client = (await _listener.AcceptTcpClientAsync()).GetStream();
            var server = new TcpClient(host, port).GetStream();
            _ = Task.WhenAll(PassAsync(client, server), PassAsync(server, client));
        }
    }

    private async Task PassAsync(Stream from, Stream to)
    {
        await using var end = to;
        var buffer = new byte[8192];
        while (await from.ReadAsync(buffer) is > 0 and var count)
        {
            await to.WriteAsync(buffer.AsMemory(0, _isHung ? 0 : count));
        }
    }
}
