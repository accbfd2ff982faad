using System.Diagnostics;
using System.Security.Cryptography;
using Steelyard.Faults;

namespace Steelyard.Load;

/// <summary>The installation under load, with its default settings, in a scratch folder.</summary>
internal sealed class Target : IAsyncDisposable
{
    private readonly List<(string Name, Process Process)> _processes = [];
    private readonly Dictionary<string, string> _settings = [];

    public Target(bool isDistributed)
    {
        Servers = isDistributed ? new Servers(Folder) : null;
        _settings["STEELYARD_ADMIN_KEY"] = Api.OperatorKey;
        _settings["STEELYARD_SESSION_KEY"] = RandomNumberGenerator.GetHexString(48);
    }

    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("steelyard-load-");

    /// <summary>Null for one process.</summary>
    public Servers? Servers { get; }

    public Api Api { get; } = new(NewAddress());

    /// <summary>The most that has been resident at once, summed over the product's processes.</summary>
    public double PeakMegabytes =>
        _processes.Sum(each => Process.GetProcessById(each.Process.Id).PeakWorkingSet64) / 1e6;

    public double LargestPeakMegabytes =>
        _processes.Max(each => Process.GetProcessById(each.Process.Id).PeakWorkingSet64) / 1e6;

    public Dictionary<string, TimeSpan> ProcessorTimes() => _processes
        .Append((Name: "this generator", Process: Process.GetCurrentProcess()))
        .ToDictionary(each => each.Name, each => each.Process.TotalProcessorTime);

    public string CostsSince(Dictionary<string, TimeSpan> before, long answers)
    {
        var costs = ProcessorTimes()
            .Select(each => $"{each.Key} {(each.Value - before[each.Key]).TotalMicroseconds / answers:F0}");
        return $"µs of processor an answer: {string.Join(", ", costs)}";
    }

    /// <returns>How long the product took to be ready.</returns>
    public async Task<TimeSpan> StartAsync(CancellationToken cancel)
    {
        List<Uri> awaited = [Api.Address];
        if (Servers is not null)
        {
            await Task.WhenAll(Servers.StartPostgresAsync(), Servers.StartBrokerAsync());
        }

        var clock = Stopwatch.StartNew();
        if (Servers is null)
        {
            Launch("steelyard", "serve", "--urls", $"{Api.Address}", "--data", $"{Folder}");
        }
        else
        {
            _settings["STEELYARD_BROKER"] = Servers.Broker;
            _settings["DOTNET_GCgen0size"] = "2000000"; // As deploy/local and the image set it.
            foreach (var service in "Judgments Ranking Results".Split(' '))
            {
                var (address, upper) = (NewAddress(), service.ToUpperInvariant());
                _settings[$"STEELYARD_{upper}_DATABASE"] = $"{Servers.Postgres};Database={service.ToLowerInvariant()}";
                _settings[$"STEELYARD_{upper}_URL"] = $"{address}";
                Launch($"Steelyard.{service}", "--urls", $"{address}");
                awaited.Add(address);
            }

            Launch("Steelyard.Web", "--urls", $"{Api.Address}");
        }

        foreach (var address in awaited)
        {
            await Api.AwaitHealthAsync(address, cancel);
        }

        return clock.Elapsed;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var (_, process) in _processes)
        {
            process.Kill();
            await process.WaitForExitAsync();
        }

        await (Servers?.StopAsync() ?? Task.CompletedTask);
        Folder.Delete(recursive: true);
    }

    private static Uri NewAddress() => new($"http://127.0.0.1:{Servers.FreePort()}");

    /// <summary>Its warnings go to this program's own output.</summary>
    private void Launch(string program, params string[] arguments)
    {
        var path = Path.Combine(AppContext.BaseDirectory, $"{program}.dll");
        var start = new ProcessStartInfo("dotnet", [path, .. arguments]) { RedirectStandardOutput = true };
        foreach (var (name, value) in _settings)
        {
            start.Environment[name] = value;
        }

        var process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => Console.Write(
            line.Data?.Split(' ') is [_, "warn:" or "fail:" or "crit:", ..] ? $"  {program}: {line.Data}\n" : "");
        process.BeginOutputReadLine();
        _processes.Add((program.Split('.')[^1], process));
    }
}
