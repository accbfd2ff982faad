using System.Collections.Concurrent;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Steelyard.ServiceTests.Browser;

/// <summary>
/// The machine's Chromium. A test fails if a page throws, breaks its security policy or calls another host.
/// </summary>
public abstract class Chromium : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> _faults = [];
    private IPlaywright _playwright = null!;
    private IBrowser _browser = null!;

    protected ServeProcess Server { get; } = new();

    public async ValueTask InitializeAsync()
    {
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Find() });
        Assertions.SetDefaultExpectTimeout((float)Eventually.Patience.TotalMilliseconds / 2);
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await _browser.DisposeAsync();
        _playwright.Dispose();
        Server.Dispose();
        Assert.Empty(_faults);
    }

    protected static ILocator Button(IPage page, string name) => page.GetByRole(AriaRole.Button, new() { Name = name });

    protected static async Task AssertAccessibleAsync(IPage page)
    {
        await page.EvaluateAsync("Promise.allSettled(document.getAnimations().map(animation => animation.finished))");
        var violations = (await page.RunAxe()).Violations;
        Assert.Empty(violations.SelectMany(rule => rule.Nodes, (rule, node) => $"{rule.Id}: {node.Html}"));
    }

    /// <summary>Opens a link in a browser of its own, as another person would.</summary>
    protected async Task<IPage> OpenAsync(string link, bool onPhone = false)
    {
        var context = await _browser.NewContextAsync(new()
        {
            ViewportSize = onPhone ? new() { Width = 375, Height = 700 } : new() { Width = 1280, Height = 800 },
            ColorScheme = onPhone ? ColorScheme.Dark : ColorScheme.Light,
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Text, message.Text.Contains("Content Security Policy"));
        page.Request += (_, request) => Note(request.Url, !Server.Address.IsBaseOf(new Uri(request.Url)));
        await page.GotoAsync(link);
        return page;
    }

    private static string Find() =>
        Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, "chromium"))
            .FirstOrDefault(File.Exists)
        ?? throw new InvalidOperationException("Put chromium on PATH, or set CHROMIUM to a browser's path.");

    private void Note(string what, bool isFault)
    {
        if (isFault)
        {
            _faults.Enqueue(what);
        }
    }
}
