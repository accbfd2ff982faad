using Microsoft.AspNetCore.Builder;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Steelyard.Ranking;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceTests.Operations;

public class StartTests(Installations installations)
{
    [Fact]
    public async Task Replicas_that_start_together_migrate_once_and_an_older_version_stays_out()
    {
        var system = await installations.DistributedAsync();
        var setting = $"--STEELYARD_RANKING_DATABASE={system.Servers.Postgres};Database=raced";
        var replicas = Enumerable.Range(0, 6).Select(_ => RankingHost(setting)).ToList();

        await Task.WhenAll(replicas.Select(replica => Task.Run(() => replica.StartAsync())));

        await Task.WhenAll(replicas.Select(replica => replica.StopAsync()));
        await system.SqlAsync("raced", """INSERT INTO "__EFMigrationsHistory" VALUES ('29990101_Later', '99')""");
        await using var older = RankingHost(setting);
        var refusal = await Assert.ThrowsAsync<StartupException>(() => older.StartAsync());
        Assert.Contains("29990101_Later", refusal.Message);
    }

    [Fact]
    public async Task A_database_that_never_comes_is_given_up_on()
    {
        await using var host = RankingHost(
            $"--STEELYARD_RANKING_DATABASE=Host=127.0.0.1;Port={Child.FreePort()};Database=ranking;Username=nobody",
            "--STEELYARD_DATABASE_WAIT_SECONDS=1");

        var refusal = await Assert.ThrowsAsync<StartupException>(() => host.StartAsync());

        Assert.StartsWith("The ranking database cannot be opened", refusal.Message);
    }

    [Fact]
    public void Two_replicas_of_each_service_fit_into_a_default_PostgreSQL()
    {
        var pools = new[] { "judgments", "ranking", "results" }.Select(service =>
        {
            var setting = $"--{Store.SettingOf(service)}=Host=127.0.0.1;Database=any";
            var store = (PostgresStore)Store.Of(service, new ConfigurationBuilder().AddCommandLine([setting]).Build());
            return new NpgsqlConnectionStringBuilder(store.ConnectionString).MaxPoolSize;
        });

        // Each has one more outside its pool, and the server keeps three of its 100 for superusers.
        Assert.InRange(2 * pools.Sum(pool => pool + 1), 0, 97);
    }

    [Fact]
    public async Task SQLite_is_told_to_reach_the_disk_on_macOS_too()
    {
        var installation = (OneProcessInstallation)await installations[Setup.OneProcess];
        await using var scope = installation.Services.CreateAsyncScope();
        var type = Type.GetType("Steelyard.Judgments.Storage.JudgmentsDb, Steelyard.Judgments")!;

        var database = ((ServiceDb)scope.ServiceProvider.GetRequiredService(type)).Database;

        Assert.Equal([1], await database.SqlQueryRaw<int>("PRAGMA fullfsync").ToListAsync());
    }

    [Theory]
    [InlineData("STEELYARD_BROKER", "amqp://user:hush/hush@127.0.0.1/")]
    [InlineData("STEELYARD_BROKER", "http://user:hush@127.0.0.1/")]
    [InlineData("STEELYARD_RANKING_DATABASE", "postgres://user:hush@127.0.0.1/ranking")]
    [InlineData("STEELYARD_RANKING_DATABASE", "Host=127.0.0.1;Password=hush")]
    [InlineData("STEELYARD_SESSION_KEY", "hush")]
    [InlineData("STEELYARD_TRUSTED_PROXIES", "127.0.0.1,proxy")]
    [InlineData("OTEL_EXPORTER_OTLP_ENDPOINT", "localhost:4317")]
    public void A_bad_setting_is_named_and_no_secret_is_repeated(string name, string value)
    {
        var refusal = Assert.Throws<StartupException>(() => RankingHost($"--{name}={value}"));

        Assert.Contains(name, refusal.Message);
        Assert.DoesNotContain("hush", refusal.Message);
    }

    private static WebApplication RankingHost(params string[] settings)
    {
        var builder = ServiceHost.CreateBuilder(["--urls=http://127.0.0.1:0", .. settings]);
        builder.AddRanking();
        return builder.BuildWithDefaults();
    }
}
