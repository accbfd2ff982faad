using System.Diagnostics;

namespace Steelyard.Faults;

/// <summary>One process of one service, which keeps its address and its log when it is started again.</summary>
internal sealed class Replica(string service, string log) : IDisposable
{
    private Process? _process;

    public string Service => service;

    public Uri Address { get; } = new($"http://127.0.0.1:{Servers.FreePort()}");

    public bool IsStarted => _process is not null;

    public bool HasStoppedByItself => _process is { HasExited: true };

    public void Start(string programs, IReadOnlyDictionary<string, string> settings)
    {
        var program = Path.Combine(programs, $"Steelyard.{service}.dll");
        var start = new ProcessStartInfo(
            "sh", ["-c", """exec dotnet "$1" --urls "$2" >>"$3" 2>&1""", "sh", program, $"{Address}", log]);
        foreach (var name in start.Environment.Keys.Where(key => key.Split('_')[0] is "STEELYARD" or "OTEL").ToList())
        {
            start.Environment.Remove(name);
        }

        foreach (var (name, value) in settings)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start);
    }

    /// <summary>Kills it with SIGKILL.</summary>
    public void Dispose()
    {
        using var process = Interlocked.Exchange(ref _process, null);
        process?.Kill();
        process?.WaitForExit();
    }
}
