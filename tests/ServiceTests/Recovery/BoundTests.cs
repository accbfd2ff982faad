using Microsoft.Data.Sqlite;
using Steelyard.Contracts;
using Steelyard.ServiceTests.Integration;

namespace Steelyard.ServiceTests.Recovery;

[Collection(nameof(Disruptive))]
public class BoundTests(Installations installations)
{
    [Theory]
    [InlineData("SQLite")]
    [InlineData("PostgreSQL")]
    public async Task A_stuck_outbox_is_cut_to_its_bound_and_no_answer_is_lost(string store)
    {
        using var server = new ServeProcess();
        var settings = new Dictionary<string, string>
        {
            ["STEELYARD_CHECKPOINT_SECONDS"] = "0.2",
            ["STEELYARD_MAX_OUTBOX"] = "10",
        };
        var postgres = store == "SQLite" ? null : await installations.DistributedAsync();
        if (postgres is not null)
        {
            settings["STEELYARD_JUDGMENTS_DATABASE"] = $"{postgres.Servers.Postgres};Database=bounded";
        }

        await server.StartAsync(new(settings) { ["STEELYARD_BROKER"] = $"amqp://127.0.0.1:{Child.FreePort()}/" });
        var survey = await TestSurvey.CreateAsync(server.Operator, Enumerable.Range(0, 31).Select(i => $"{i}"));
        Answer[] answers = [.. Enumerable.Range(0, 30).Select(i => new Answer($"{i}", $"{i + 1}", 1 + i % 2))];
        await (await survey.InviteAsync()).AnswerAsync(answers);

        await Eventually.HoldsAsync(async () => Assert.Equal(10L, await CountAsync()));
        server.Kill();
        await server.StartAsync(settings);

        await survey.ReachesAsync(answers);

        async Task<object?> CountAsync()
        {
            const string sql = "SELECT count(*) FROM outbox";
            await using var sqlite = new SqliteConnection(
                $"Data Source={server.Data}/judgments.db;Pooling=false");
            await sqlite.OpenAsync();
            await using var count = new SqliteCommand(sql, sqlite);
            return await (postgres?.SqlAsync("bounded", sql) ?? count.ExecuteScalarAsync());
        }
    }

    [Fact]
    public async Task Old_receipts_go_and_their_answers_are_still_not_doubled()
    {
        var system = await installations.DistributedAsync();
        await using var client = await PlainClient.ConnectAsync(system.Servers.Broker);
        var survey = await TestSurvey.CreateAsync(system.Operator, ["A", "B"]);
        var recent = await client.AcceptedAsync("add-expert", new AddExpert(Guid.NewGuid(), survey.Id, "E"));
        var old = new SubmitAnswers(
            Guid.NewGuid(), survey.Id, recent.ExpertId!.Value, [new(survey.Items["A"], survey.Items["B"], 2)]);
        await client.AcceptedAsync("submit-answers", old);
        await system.SqlAsync(
            "judgments", $"UPDATE receipts SET created_at = now() - interval '8 days' WHERE id = '{old.CommandId}'");

        using (var replica = (await system.StartReplicaAsync("judgments")).Process)
        {
            await Eventually.HoldsAsync(async () => Assert.Equal(0L, await CountAsync(old.CommandId)));
        }

        await client.PublishAsync("submit-answers", old);

        var replies = await client.AwaitAsync<CommandAccepted>(reply => reply.CommandId == old.CommandId, 2);
        Assert.Equal(replies[0].AnswerIds, replies[1].AnswerIds);
        Assert.Equal(1L, await CountAsync(recent.CommandId));

        Task<object?> CountAsync(Guid id) =>
            system.SqlAsync("judgments", $"SELECT count(*) FROM receipts WHERE id = '{id}'");
    }
}
