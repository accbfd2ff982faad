using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Npgsql;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Operations;

/// <summary>
/// PostgreSQL as an organisation runs it: over TLS, with schemas and few rights, or behind PgBouncer.
/// </summary>
public sealed class OwnPostgresTests(Installations installations) : IDisposable
{
    private static readonly string[] Services = ["judgments", "ranking", "results"];

    private readonly ServeProcess _server = new();

    private string Backup => $"{_server.Data}/backup";

    public void Dispose() => _server.Dispose();

    [Fact]
    public async Task A_backup_is_taken_and_restored_over_verified_TLS_in_a_users_own_schemas()
    {
        var system = await installations.DistributedAsync();
        await system.SqlAsync("postgres", "CREATE ROLE tenant LOGIN PASSWORD 'tenant'");
        await system.SqlAsync("postgres", "CREATE DATABASE tenancy");
        await system.SqlAsync("tenancy", """
            CREATE SCHEMA tenant AUTHORIZATION tenant; CREATE SCHEMA "Moved here" AUTHORIZATION tenant;
            CREATE SCHEMA ranking AUTHORIZATION tenant; CREATE SCHEMA results AUTHORIZATION tenant;
            CREATE SCHEMA others; CREATE TABLE others.secrets (secret text)
            """);
        using var certificate = Certificates.For("localhost");
        await File.WriteAllTextAsync($"{_server.Data}/trusted.pem", certificate.ExportCertificatePem());
        var direct = new NpgsqlConnectionStringBuilder(system.Servers.Postgres);
        using var relay = new TcpRelay(direct.Host!, direct.Port) { Greet = from => SecureAsync(from, certificate) };
        var tenant = $"Host=localhost;Port={relay.Port};Username=tenant;Password=tenant;SSL Mode=VerifyFull";
        var settings = SettingsOf(s => $"{tenant};Database=tenancy{(s == "judgments" ? "" : $";Search Path={s}")}");
        settings["SSL_CERT_FILE"] = $"{_server.Data}/trusted.pem";
        await _server.StartAsync(settings);
        var survey = await CreateFromAsync(
            _server.Operator, new { title = "Our tenant.survey", items = new[] { "A", "B", "C", "D" } });
        await (await survey.InviteAsync()).AnswerAsync(Paper);
        await survey.ReachesAsync(Paper);

        Assert.Equal("", await ErrorsAsync(settings, "backup", Backup));
        _server.Kill();
        settings["STEELYARD_JUDGMENTS_DATABASE"] += ";Search Path='\"Moved here\"'";

        // A script that this server cannot run is found out before anything is emptied.
        string[] restore = ["restore", Backup, "--no-broker"];
        var refusal = await ErrorsAsync(await AddingAsync("SET later = 0;", settings), restore);
        Assert.Contains("nothing was changed", refusal);
        Assert.Equal(1L, await system.SqlAsync("tenancy", "SELECT count(*) FROM results.rankings"));

        // This is the line that version 17 adds.
        Assert.Equal("", await ErrorsAsync(await AddingAsync("SET transaction_timeout = 0;", settings), restore));
        await _server.StartAsync(settings);
        await survey.ReachesAsync(Paper);
        Assert.Equal("Our tenant.survey", (await _server.Operator.GetAsync(survey.Path))["title"]);
    }

    [Fact]
    public async Task Behind_PgBouncer_a_start_leaves_no_lock_and_is_not_held_up_by_an_old_one()
    {
        var system = await installations.DistributedAsync();
        var (direct, port) = (new NpgsqlConnectionStringBuilder(system.Servers.Postgres), Child.FreePort());
        await Task.WhenAll(Services.Select(name => system.SqlAsync("postgres", $"CREATE DATABASE pooled_{name}")));
        await File.WriteAllTextAsync($"{_server.Data}/pgbouncer.ini", $"""
            [databases]
            * = host={direct.Host} port={direct.Port} user={direct.Username} password={direct.Password}
            [pgbouncer]
            listen_addr = 127.0.0.1
            listen_port = {port}
            unix_socket_dir =
            auth_type = any
            pool_mode = transaction
            server_round_robin = 1
            {(Environment.IsPrivilegedProcess ? "user = nobody" : "")}
            """);
        var program = File.Exists("/usr/sbin/pgbouncer") ? "/usr/sbin/pgbouncer" : "pgbouncer";
        using var pooler = new Child(program, [$"{_server.Data}/pgbouncer.ini"]);
        var settings = SettingsOf(service => $"Host=127.0.0.1;Port={port};Username=any;Database=pooled_{service}");
        await using var old = new NpgsqlConnection($"{direct};Database=pooled_judgments;Pooling=false");
        await old.OpenAsync();
        await using var leak = new NpgsqlCommand($"SELECT pg_advisory_lock({0x57EE1})", old);
        await leak.ExecuteNonQueryAsync();

        foreach (var _ in Enumerable.Range(0, 2))
        {
            await _server.StartAsync(settings);
            await PackageTests.AssertServesAsync(_server.Operator);
            Assert.Equal(1L, await system.SqlAsync("postgres", """
                SELECT count(*) FROM pg_locks JOIN pg_database d ON d.oid = database
                WHERE locktype = 'advisory' AND datname LIKE 'pooled%'
                """));
            _server.Kill();
        }
    }

    private static Dictionary<string, string> SettingsOf(Func<string, string> connection) =>
        Services.ToDictionary(service => $"STEELYARD_{service.ToUpperInvariant()}_DATABASE", connection);

    // A client first asks in eight bytes whether the server speaks TLS.
    private static async Task<Stream> SecureAsync(Stream client, X509Certificate2 certificate)
    {
        await client.ReadExactlyAsync(new byte[8]);
        await client.WriteAsync("S"u8.ToArray());
        var secured = new SslStream(client);
        await secured.AuthenticateAsServerAsync(certificate);
        return secured;
    }

    private static async Task<string> ErrorsAsync(Dictionary<string, string> settings, params string[] arguments)
    {
        using var command = Child.Product("steelyard", arguments, settings);
        Assert.Equal(await command.ExitCodeAsync() == 0, command.Errors == "");
        return command.Errors;
    }

    /// <summary>Puts a pg_restore on PATH that adds a line to the script that it writes.</summary>
    private async Task<Dictionary<string, string>> AddingAsync(string line, Dictionary<string, string> settings)
    {
        var (path, folder) = (Environment.GetEnvironmentVariable("PATH"), _server.Data.CreateSubdirectory("bin"));
        await File.WriteAllTextAsync($"{folder}/pg_restore", $$"""
            #!/bin/sh
            PATH='{{path}}' pg_restore "$@" || exit
            for argument; do case $argument in --file=*) echo '{{line}}' >>"${argument#--file=}" ;; esac; done
            """);
        await Child.RunAsync("chmod", "+x", $"{folder}/pg_restore");
        return new(settings) { ["PATH"] = $"{folder}:{path}" };
    }
}
