using Microsoft.Playwright;
using Steelyard.ServiceTests.Browser;

[assembly: AssemblyFixture(typeof(Stage))]

namespace Steelyard.ServiceTests.Browser;

/// <summary>
/// One browser and one server for all the tests that need neither to themselves, since both start slowly.
/// </summary>
public sealed class Stage : IAsyncDisposable
{
    private static readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> Launched = new(LaunchAsync);
    private static readonly Lazy<Task<(ServeProcess Server, TestOrganiser First)>> Served = new(ServeAsync);

    public static async Task<IBrowser> BrowserAsync() => (await Launched.Value).Browser;

    public static Task<(ServeProcess Server, TestOrganiser First)> ServerAsync() => Served.Value;

    public async ValueTask DisposeAsync()
    {
        if (Launched.IsValueCreated)
        {
            var (driver, browser) = await Launched.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }

        if (Served.IsValueCreated)
        {
            (await Served.Value).Server.Dispose();
        }
    }

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        var path = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, "chromium"))
                .FirstOrDefault(File.Exists)
            ?? throw new InvalidOperationException("Put chromium on PATH, or set CHROMIUM to a browser's path.");
        Assertions.SetDefaultExpectTimeout((float)Eventually.Patience.TotalMilliseconds / 2);
        var driver = await Playwright.CreateAsync();
        return (driver, await driver.Chromium.LaunchAsync(new() { ExecutablePath = path }));
    }

    private static async Task<(ServeProcess, TestOrganiser)> ServeAsync()
    {
        var (server, email) = (new ServeProcess(), "first@example.org");
        await server.StartAsync(Mailbox.Shared.SettingsFor(server.Address));
        var token = (await server.LinkAsync("setup")).Split('#')[1];
        var reply = await new Caller(server.Address)
            .PostAsync("/api/v1/setup", new { token, email, TestOrganiser.Password });
        return (server, new TestOrganiser(email, TestOrganiser.SessionOf(reply, server.Address)));
    }
}
