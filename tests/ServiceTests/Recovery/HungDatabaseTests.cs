using System.Text;
using Npgsql;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>The test stands between Steelyard and PostgreSQL, and stops passing bytes on.</summary>
public class HungDatabaseTests(Installations installations)
{
    [Fact]
    public async Task A_request_gets_its_503_wherever_it_had_got_to_and_a_slow_one_is_left_alone()
    {
        var system = await installations.DistributedAsync();
        var postgres = new NpgsqlConnectionStringBuilder(system.Servers.Postgres);
        using var relay = new TcpRelay(postgres.Host!, postgres.Port);

        // Without these limits, only the watch on the database can end a request.
        (postgres.Port, postgres.Database) = (relay.Port, "hung");
        (postgres.CommandTimeout, postgres.Timeout) = (3600, 1000);
        using var server = new ServeProcess();
        await server.StartAsync(new() { ["STEELYARD_JUDGMENTS_DATABASE"] = postgres.ToString() });
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var expert = await survey.InviteAsync();

        var locking = system.SqlAsync("hung", "BEGIN; LOCK answer_log; SELECT pg_sleep(11); COMMIT");
        await Eventually.HoldsAsync(async () => Assert.Equal(1L, await system.SqlAsync(
            "hung", "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep' AND datname = 'hung'")));
        await Task.WhenAll(expert.AnswerAsync(new Answer("A", "B", 2)), locking);

        relay.Edit = bytes =>
        {
            if (Encoding.Latin1.GetString(bytes.Span).Contains("INSERT INTO answer_log"))
            {
                relay.Stall();
            }

            return bytes;
        };
        (await expert.SendAsync(new Answer("A", "B", 3), "key")).IsProblem(503, "unavailable");
        Assert.All(
            await Task.WhenAll(server.Operator.GetAsync(survey.Path), server.Operator.GetAsync("/health/ready")),
            reply => reply.IsProblem(503));
        (await server.Operator.GetAsync($"{survey.Path}/ranking")).Is(200);

        relay.Edit = bytes => bytes;
        relay.Mend();
        await Eventually.HoldsAsync(async () => (await expert.SendAsync(new Answer("A", "B", 3), "key")).Is(201));
        Assert.Equal(2L, await system.SqlAsync("hung", "SELECT count(*) FROM answer_log"));
    }
}
