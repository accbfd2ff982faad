using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Steelyard.ServiceTests.Harness;

/// <summary>A program that a test has started. Disposing of it kills it with SIGKILL.</summary>
public sealed class Child : IDisposable
{
    private static int _lastPort = 20_000 + Environment.ProcessId % 100 * 100;

    private readonly Process _process;

    public Child(
        string program,
        string[] arguments,
        IReadOnlyDictionary<string, string>? settings = null,
        string input = "",
        string folder = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        var ours = start.Environment.Keys.Where(key => key.Split('_')[0] is "STEELYARD" or "OTEL");
        foreach (var inherited in ours.ToList())
        {
            start.Environment.Remove(inherited);
        }

        foreach (var (name, value) in settings ?? new Dictionary<string, string>())
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        _process.OutputDataReceived += (_, line) => Output += line.Data is null ? "" : $"{line.Data}\n";
        _process.ErrorDataReceived += (_, line) => Errors += line.Data is null ? "" : $"{line.Data}\n";
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
        _process.StandardInput.Write(input);
        _process.StandardInput.Close();
    }

    public string Output { get; private set; } = "";

    public string Errors { get; private set; } = "";

    public bool HasExited => _process.HasExited;

    public int Id => _process.Id;

    /// <summary>One of the product's executables, as built beside the tests.</summary>
    public static Child Product(
        string assembly, string[] arguments, IReadOnlyDictionary<string, string>? settings = null, string input = "") =>
        new("dotnet", [Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll"), .. arguments], settings, input);

    /// <summary>Runs a program that must succeed, and returns what it printed.</summary>
    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        using var child = new Child(program, arguments);
        return await child.SucceedAsync();
    }

    /// <summary>A free port below the ephemeral range, so that it is still free when its server restarts.</summary>
    public static int FreePort(int count = 1)
    {
        while (true)
        {
            var first = Interlocked.Add(ref _lastPort, count) - count + 1;
            if (Enumerable.Range(first, count).All(IsFree))
            {
                return first;
            }
        }
    }

    public static bool IsFree(int port)
    {
        using var probe = new TcpListener(IPAddress.Loopback, port);
        return Record.Exception(probe.Start) is null;
    }

    public async Task<int> ExitCodeAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(10));
        return _process.ExitCode;
    }

    /// <summary>Waits for the program to succeed, and returns what it printed.</summary>
    public async Task<string> SucceedAsync()
    {
        Assert.True(await ExitCodeAsync() == 0, Output + Errors);
        return Output.Trim();
    }

    /// <summary>Asks the program to stop, as a supervisor would.</summary>
    public Task TerminateAsync() => RunAsync("kill", "-TERM", $"{Id}");

    public Task AwaitHealthAsync(Uri address, string check) => Eventually.HoldsAsync(async () => Assert.Equal(
        "Healthy",
        HasExited
            ? throw new InvalidOperationException($"A service has stopped. {Output}{Errors}")
            : (await new Caller(address).GetAsync($"/health/{check}")).Text));

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit(TimeSpan.FromSeconds(30));
        _process.Dispose();
    }
}
