using System.Security.Cryptography;
using Steelyard.Tests;

namespace Steelyard.Faults;

/// <summary>
/// Two replicas of every service, on a PostgreSQL and a RabbitMQ of their own, which they reach through relays.
/// </summary>
internal sealed class Cluster : IAsyncDisposable
{
    private readonly string _sessionKey = RandomNumberGenerator.GetHexString(48);
    private readonly Patience _patience;

    public Cluster(DirectoryInfo folder, Patience patience)
    {
        _patience = patience;
        Servers = new Servers(folder);
        ToPostgres = new TcpRelay("127.0.0.1", Servers.PostgresPort);
        ToBroker = new TcpRelay("127.0.0.1", Servers.BrokerPort);
        Replicas =
        [
            .. from service in new[] { "Judgments", "Ranking", "Results", "Web" }
               from number in Enumerable.Range(1, 2)
               select new Replica(service, Path.Combine(folder.FullName, $"{service}-{number}.log")),
        ];
    }

    public string OperatorKey { get; } = RandomNumberGenerator.GetHexString(48);

    public Servers Servers { get; }

    public TcpRelay ToPostgres { get; }

    public TcpRelay ToBroker { get; }

    public IReadOnlyList<Replica> Replicas { get; }

    /// <summary>The folder of the release that replicas are started from.</summary>
    public string Programs { get; set; } = AppContext.BaseDirectory;

    public Replica[] Of(string service) => [.. Replicas.Where(replica => replica.Service == service)];

    public void Kill(string service) => Array.ForEach(Of(service), replica => replica.Dispose());

    /// <summary>The replicas start together on an empty server, so they race to create and migrate.</summary>
    public async Task StartAsync()
    {
        await Task.WhenAll(Servers.StartPostgresAsync(), Servers.StartBrokerAsync());
        await RestoreAsync();
    }

    /// <summary>
    /// Does what a supervisor would: starts what the run has killed, in no particular order, and nothing else.
    /// </summary>
    public async Task RestoreAsync()
    {
        foreach (var replica in Replicas.Where(replica => !replica.IsStarted))
        {
            replica.Start(Programs, SettingsOf(replica.Service));
        }

        ToPostgres.Mend();
        ToBroker.Mend();
        await Servers.SignalAsync("rabbitmq", "CONT");
        await Task.WhenAll(Servers.StartPostgresAsync(), Servers.StartBrokerAsync());
        foreach (var replica in Replicas)
        {
            await _patience.UntilAsync(() => ComplaintAsync(replica, "ready"));
            await _patience.UntilAsync(() => ComplaintAsync(replica, "bus"));
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var replica in Replicas)
        {
            replica.Dispose();
        }

        ToPostgres.Dispose();
        ToBroker.Dispose();
        await Servers.StopAsync();
    }

    private async Task<string?> ComplaintAsync(Replica replica, string check) =>
        replica.HasStoppedByItself ? throw new BrokenPromiseException($"{replica.Service} stopped by itself.")
        : await Api.IsHealthyAsync(new Uri(replica.Address, $"/health/{check}"), _patience.Cancel) ? null
        : $"{replica.Service} did not recover by itself: /health/{check} fails.";

    private Dictionary<string, string> SettingsOf(string service) => new()
    {
        [$"STEELYARD_{service.ToUpperInvariant()}_DATABASE"] =
            $"{Servers.Postgres};Port={ToPostgres.Port};Database={service.ToLowerInvariant()}",

        // Eight runtimes share the machine, and should not spend it on spinning and on profiling themselves.
        ["DOTNET_ThreadPool_UnfairSemaphoreSpinLimit"] = "0",
        ["DOTNET_TieredPGO"] = "0",
        ["STEELYARD_BROKER"] = new UriBuilder(Servers.Broker) { Port = ToBroker.Port }.Uri.AbsoluteUri,
        ["STEELYARD_ADMIN_KEY"] = OperatorKey,
        ["STEELYARD_SESSION_KEY"] = _sessionKey,
        ["STEELYARD_JUDGMENTS_URL"] = string.Join(',', Of("Judgments").Select(replica => replica.Address)),
        ["STEELYARD_RESULTS_URL"] = string.Join(',', Of("Results").Select(replica => replica.Address)),
    };
}
