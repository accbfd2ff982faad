using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using MassTransit;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Steelyard.Load;

/// <summary>What the store and the bus can do with nothing of Steelyard in the way.</summary>
/// <param name="Rate">Transactions a second, each of an answer's row and its outbox row.</param>
/// <param name="Commit">In milliseconds, one such transaction alone.</param>
/// <param name="Hop">In milliseconds, from publishing a message to consuming it.</param>
internal sealed partial record Floors(double Rate, double Commit, double Hop)
{
    private const string Inserts = """
        INSERT INTO floor_log (id, survey_id, expert_id, judgment_id, revision, a, b, ratio, idempotency_key,
            recorded_at)
        VALUES (NEW, NEW, NEW, NEW, 1, NEW, NEW, 2, 'key', CURRENT_TIMESTAMP);
        INSERT INTO floor_outbox (type, body, created_at) VALUES ('JudgmentRecorded', 'BODY', CURRENT_TIMESTAMP);
        """;

    /// <summary>An answer is committed by each of three services, with a hop between each two.</summary>
    public double Delay => 3 * Commit + 2 * Hop;

    public static async Task<Floors> MeasureAsync(Target target, TimeSpan length)
    {
        var sql = Inserts.Replace("BODY", new string('x', 380));
        var hop = await HopAsync(target.Servers?.Broker);
        if (target.Servers is null)
        {
            var rate = SqliteRate(target.Folder, sql.Replace("NEW", "hex(randomblob(18))"), length);
            return new Floors(rate, 1000 / rate, hop);
        }

        var server = new NpgsqlConnectionStringBuilder($"{target.Servers.Postgres};Database=judgments");
        await using var db = NpgsqlDataSource.Create(server);
        await db.CreateCommand("CREATE TABLE floor_log (LIKE answer_log INCLUDING ALL); "
            + "CREATE TABLE floor_outbox (LIKE outbox INCLUDING ALL)").ExecuteNonQueryAsync();
        var script = Path.Combine(target.Folder.FullName, "floor.sql");
        await File.WriteAllTextAsync(script, $"BEGIN;\n{sql.Replace("NEW", "gen_random_uuid()")}\nCOMMIT;\n");
        var alone = await PgbenchAsync(server, script, clients: 1, length / 5);
        var together = await PgbenchAsync(server, script, clients: 32, length);
        await db.CreateCommand("DROP TABLE floor_log, floor_outbox").ExecuteNonQueryAsync();
        return new Floors(together, 1000 / alone, hop);
    }

    private static async Task<double> PgbenchAsync(
        NpgsqlConnectionStringBuilder server, string script, int clients, TimeSpan length)
    {
        var line = $"-n -M prepared -c {clients} -j 2 -T {Math.Ceiling(length.TotalSeconds)} -h {server.Host} "
            + $"-p {server.Port} -U {server.Username} -f {script} {server.Database}";
        using var pgbench = Process.Start(new ProcessStartInfo("pgbench", line)
        {
            RedirectStandardOutput = true,
            Environment = { ["PGPASSWORD"] = server.Password },
        })!;
        var rate = PgbenchRate().Match(await pgbench.StandardOutput.ReadToEndAsync()).Groups[1].Value;
        return double.Parse(rate, CultureInfo.InvariantCulture);
    }

    /// <summary>SQLite has one writer, so one client is as fast as many.</summary>
    private static double SqliteRate(DirectoryInfo folder, string sql, TimeSpan length)
    {
        using var db = new SqliteConnection($"Data Source={Path.Combine(folder.FullName, "floor.db")};Pooling=false");
        db.Open();
        using var tables = new SqliteCommand(
            """
            PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
            CREATE TABLE floor_log (id PRIMARY KEY, survey_id, expert_id, judgment_id, revision, a, b, ratio,
                idempotency_key, recorded_at, UNIQUE (judgment_id, revision), UNIQUE (expert_id, idempotency_key));
            CREATE INDEX by_survey ON floor_log (survey_id, recorded_at);
            CREATE TABLE floor_outbox (id INTEGER PRIMARY KEY, type, body, created_at)
            """,
            db);
        tables.ExecuteNonQuery();
        using var transaction = new SqliteCommand($"BEGIN; {sql} COMMIT", db);
        var (done, clock) = (0, Stopwatch.StartNew());
        for (; clock.Elapsed < length / 3; done++)
        {
            transaction.ExecuteNonQuery();
        }

        return done / clock.Elapsed.TotalSeconds;
    }

    private static async Task<double> HopAsync(string? broker)
    {
        using var arrived = new SemaphoreSlim(0);
        var bus = broker is null
            ? Bus.Factory.CreateUsingInMemory(memory => memory.ReceiveEndpoint("floor", Listen))
            : Bus.Factory.CreateUsingRabbitMq(rabbit =>
            {
                rabbit.Host(new Uri(broker));
                rabbit.ReceiveEndpoint("floor", queue =>
                {
                    queue.SetQuorumQueue();
                    Listen(queue);
                });
            });
        await bus.StartAsync();
        var times = new List<double>();
        while (times.Count < 2000)
        {
            var sent = Stopwatch.GetTimestamp();
            var confirmed = bus.Publish(new Ping(new string('x', 380)));
            await arrived.WaitAsync();
            times.Add(Stopwatch.GetElapsedTime(sent).TotalMilliseconds);
            await confirmed;
        }

        await bus.StopAsync();
        return times[1000..].Percentile(50);

        void Listen(IReceiveEndpointConfigurator queue) => queue.Handler<Ping>(_ => Task.FromResult(arrived.Release()));
    }

    [GeneratedRegex(@"tps = ([\d.]+)")]
    private static partial Regex PgbenchRate();
}

internal sealed record Ping(string Body);
