using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Steelyard.Faults;

/// <summary>The run's own PostgreSQL and RabbitMQ. deploy/servers signals only the processes that it started.</summary>
internal sealed class Servers(DirectoryInfo folder)
{
    // RabbitMQ's default limit, from version 4.
    private const int LargestMessage = 16 << 20;

    private static readonly string Script = FindScript(new DirectoryInfo(AppContext.BaseDirectory));
    private static int _lastPort = 10_000 + Environment.ProcessId % 250 * 20;

    private readonly string[] _ports = [.. Enumerable.Range(0, 4).Select(_ => $"{FreePort()}")];

    /// <summary>A connection string that names no database.</summary>
    public string Postgres { get; private set; } = "";

    public string Broker { get; private set; } = "";

    public int PostgresPort => int.Parse(_ports[0], CultureInfo.InvariantCulture);

    public int BrokerPort => int.Parse(_ports[1], CultureInfo.InvariantCulture);

    /// <summary>Below the ephemeral range, so that it is still free when its server restarts.</summary>
    public static int FreePort()
    {
        while (true)
        {
            using var probe = new TcpListener(IPAddress.Loopback, Interlocked.Increment(ref _lastPort));
            try
            {
                probe.Start();
                return ((IPEndPoint)probe.LocalEndpoint).Port;
            }
            catch (SocketException)
            {
                // Taken.
            }
        }
    }

    public async Task StartPostgresAsync() => Postgres = await RunAsync("start-postgres", _ports[0]);

    public async Task StartBrokerAsync() =>
        Broker = await RunAsync(["start-rabbitmq", .. _ports[1..], $"{LargestMessage}"]);

    public Task SignalAsync(string server, string signal) => RunAsync("signal", server, signal);

    public void WipeBroker() => Directory.Delete(Path.Combine(folder.FullName, "rabbitmq", "data"), recursive: true);

    public async Task StopAsync()
    {
        await SignalAsync("rabbitmq", "KILL");
        await RunAsync("stop");
    }

    private static string FindScript(DirectoryInfo at) =>
        Path.Combine(at.FullName, "deploy", "servers") is var script && File.Exists(script)
            ? script
            : FindScript(at.Parent!);

    private async Task<string> RunAsync(params string[] arguments)
    {
        using var script = Process.Start(
            new ProcessStartInfo(Script, [folder.FullName, .. arguments]) { RedirectStandardOutput = true })!;
        var output = await script.StandardOutput.ReadToEndAsync();
        await script.WaitForExitAsync();
        return script.ExitCode == 0 ? output.Trim() : throw new IOException($"deploy/servers {arguments[0]} failed.");
    }
}
