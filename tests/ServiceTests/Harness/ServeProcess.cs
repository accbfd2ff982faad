namespace Steelyard.ServiceTests.Harness;

/// <summary>The real `steelyard serve` command, on a data folder of its own.</summary>
public sealed class ServeProcess : IDisposable
{
    private Child? _child;

    public DirectoryInfo Data { get; } = Directory.CreateTempSubdirectory("steelyard-serve-");

    public Uri Address { get; } = new($"http://127.0.0.1:{Child.FreePort()}");

    public Caller Operator => new(Address, Installation.OperatorKey);

    /// <summary>What it has printed and logged since its last start.</summary>
    public string Output => _child!.Output;

    public Task StartAsync(Dictionary<string, string>? settings = null) =>
        StartAsync([], new(settings ?? []) { ["STEELYARD_ADMIN_KEY"] = Installation.OperatorKey });

    public Task StartAsync(string[] options, Dictionary<string, string> settings)
    {
        _child = Child.Product(
            "steelyard", ["serve", "--urls", $"{Address}", "--data", $"{Data}", .. options], settings);
        return _child.AwaitHealthAsync(Address, "ready");
    }

    public Task StartDemoAsync() => StartAsync(["--demo"], []);

    public Task AwaitBusAsync() => _child!.AwaitHealthAsync(Address, "bus");

    public Task<string> LinkAsync(string page) => Installation.PrintedLinkAsync(() => Output, page);

    public void Kill()
    {
        _child?.Dispose();
        _child = null;
    }

    public void Dispose()
    {
        Kill();
        Data.Delete(recursive: true);
    }
}
