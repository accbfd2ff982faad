using Npgsql;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>The test stands between Steelyard and PostgreSQL, and stops passing bytes on.</summary>
public class HungDatabaseTests(Installations installations)
{
    [Fact]
    public async Task An_answer_gets_its_503_without_waiting_for_the_limit_on_statements()
    {
        var postgres = new NpgsqlConnectionStringBuilder((await installations.DistributedAsync()).Servers.Postgres);
        using var relay = new TcpRelay(postgres.Host!, postgres.Port);
        (postgres.Port, postgres.Database) = (relay.Port, "hung");
        (postgres.CommandTimeout, postgres.MaxPoolSize) = (3600, 50);
        using var server = new ServeProcess();
        await server.StartAsync(new() { ["STEELYARD_JUDGMENTS_DATABASE"] = postgres.ToString() });
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var expert = await survey.InviteAsync();

        // These leave open connections in the pool. A new one would time out by itself.
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => expert.AnswerAsync(new Answer("A", "B", 2))));
        relay.Hang();

        (await expert.SendAsync(new Answer("A", "B", 3))).IsProblem(503, "unavailable");
    }
}
