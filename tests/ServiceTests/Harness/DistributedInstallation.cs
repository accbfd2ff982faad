using System.Data.Common;
using MassTransit;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Steelyard.ServiceDefaults.Bus;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceTests.Harness;

/// <summary>Four separate processes on PostgreSQL and RabbitMQ. Stopping one kills it without warning.</summary>
public sealed class DistributedInstallation : Installation
{
    public const string SessionKey = "the-tests-session-key-which-is-long-enough";

    private readonly Dictionary<string, Uri> _addresses;
    private readonly Dictionary<string, Child> _running = [];
    private WebApplication? _busClient;

    public DistributedInstallation(Servers servers)
    {
        Servers = servers;
        _addresses = new[] { "judgments", "ranking", "results" }
            .ToDictionary(service => service, _ => new Uri($"http://127.0.0.1:{Child.FreePort()}"));
        _addresses["web"] = Address;
    }

    public Servers Servers { get; }

    /// <summary>Settings for every process, which take effect at its next start.</summary>
    public Dictionary<string, string> ExtraSettings { get; } = [];

    /// <summary>Where the three databases and the broker are.</summary>
    public Dictionary<string, string> Stores => new()
    {
        ["STEELYARD_JUDGMENTS_DATABASE"] = $"{Servers.Postgres};Database=judgments",
        ["STEELYARD_RANKING_DATABASE"] = $"{Servers.Postgres};Database=ranking",
        ["STEELYARD_RESULTS_DATABASE"] = $"{Servers.Postgres};Database=results",
        ["STEELYARD_BROKER"] = Servers.Broker,
    };

    public override IBus Bus => _busClient!.Services.GetRequiredService<IBus>();

    public override string Output => string.Concat(_running.Values.Select(child => child.Output + child.Errors));

    public override async Task StartAsync()
    {
        await Task.WhenAll(Servers.StartAsync(Server.Postgres), Servers.StartAsync(Server.RabbitMq));
        foreach (var (service, address) in _addresses.Where(entry => !_running.ContainsKey(entry.Key)))
        {
            _running[service] = Launch(service, address);
        }

        foreach (var (service, address) in _addresses)
        {
            await AwaitHealthAsync(_running[service], address, "ready", "bus");
        }

        if (_busClient is null)
        {
            var builder = ServiceHost.CreateBuilder(
                ["--urls=http://127.0.0.1:0", $"--STEELYARD_BROKER={Servers.Broker}"]);
            builder.Services.AddBus(new Uri(Servers.Broker));
            _busClient = builder.Build();
            await _busClient.StartAsync();
        }
    }

    /// <summary>Starts one more process of a service, which the caller must dispose of.</summary>
    public async Task<(Child Process, Uri Address)> StartReplicaAsync(string service, params string[] awaited)
    {
        var address = new Uri($"http://127.0.0.1:{Child.FreePort()}");
        var replica = Launch(service, address);
        await AwaitHealthAsync(replica, address, ["ready", .. awaited]);
        return (replica, address);
    }

    public override Task StopAsync(params string[] services)
    {
        foreach (var service in services)
        {
            _running.Remove(service, out var child);
            child?.Dispose();
        }

        return Task.CompletedTask;
    }

    public override Task DropDatabaseAsync(string service) =>
        SqlAsync("postgres", $"DROP DATABASE {service} WITH (FORCE)");

    public override async Task RemoveAsync()
    {
        await StopAsync([.. _addresses.Keys]);
        await (_busClient?.StopAsync() ?? Task.CompletedTask);
        await Servers.RemoveAsync();
    }

    protected override DbConnection Connect(string service) =>
        new NpgsqlConnection($"{Servers.Postgres};Database={service};Pooling=false");

    private static async Task AwaitHealthAsync(Child process, Uri address, params string[] checks)
    {
        foreach (var check in checks)
        {
            await process.AwaitHealthAsync(address, check);
        }
    }

    // Each is told of its own database only.
    private Child Launch(string service, Uri address) => Child.Product(
        $"Steelyard.{char.ToUpperInvariant(service[0])}{service[1..]}",
        ["--urls", $"{address}"],
        new Dictionary<string, string>(CommonSettings.Concat(ExtraSettings))
        {
            [$"STEELYARD_{service.ToUpperInvariant()}_DATABASE"] = $"{Servers.Postgres};Database={service}",
            ["STEELYARD_BROKER"] = Servers.Broker,
            ["STEELYARD_SESSION_KEY"] = SessionKey,
            ["STEELYARD_PUBLIC_URL"] = $"{Address}",
            ["STEELYARD_TRUSTED_PROXIES"] = service == "web" ? "" : "127.0.0.1",
            ["STEELYARD_JUDGMENTS_URL"] = $"{_addresses["judgments"]}",
            ["STEELYARD_RESULTS_URL"] = $"{_addresses["results"]}",
        });
}
