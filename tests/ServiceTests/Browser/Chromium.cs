using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace Steelyard.ServiceTests.Browser;

/// <summary>
/// The machine's Chromium. A test fails if a page throws, breaks its security policy or calls another host.
/// </summary>
public abstract class Chromium : IAsyncLifetime
{
    protected const string Email = "organiser@example.org";

    private static readonly RunOnlyOptions Rules = new()
    {
        Type = "tag",
        Values = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"],
    };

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

    protected static Task FollowAsync(IPage page, string link) =>
        page.GetByRole(AriaRole.Link, new() { Name = link, Exact = true }).ClickAsync();

    /// <summary>Presses a button, and then the one of the same name in the dialog that it opens.</summary>
    protected static async Task ConfirmAsync(IPage page, string name)
    {
        await Button(page, name).ClickAsync();
        await AssertAccessibleAsync(page);
        await page.Locator("dialog button.danger").ClickAsync();
    }

    protected static Task ShowsAsync(IPage page, string text) =>
        Assertions.Expect(page.GetByText(text).First).ToBeVisibleAsync();

    /// <summary>
    /// Waits for the page to load, and holds it to axe's rules for WCAG 2.2 AA and to its screen's width.
    /// </summary>
    protected static async Task AssertAccessibleAsync(IPage page)
    {
        await Assertions.Expect(page.Locator("main")).ToBeVisibleAsync();
        await Assertions.Expect(page.Locator(".loading, [aria-busy=true]")).ToHaveCountAsync(0);
        await page.EvaluateAsync("Promise.allSettled(document.getAnimations().map(animation => animation.finished))");
        var violations = (await page.RunAxe(new AxeRunOptions { RunOnly = Rules })).Violations;
        Assert.Empty(violations.SelectMany(rule => rule.Nodes, (rule, node) => $"{rule.Id}: {node.Html}"));
        var width = await page.EvaluateAsync<int>("document.documentElement.scrollWidth");
        Assert.InRange(width, 0, page.ViewportSize!.Width);
    }

    /// <summary>Starts the server, and creates its first organiser, who is then looking at their surveys.</summary>
    protected async Task<(IPage Page, Caller Caller)> SetUpAsync(Dictionary<string, string>? settings = null)
    {
        await Server.StartAsync(settings);
        var page = await OpenAsync(await Server.LinkAsync("setup"));
        await EnterAccountAsync(page, Email, "Create account");
        var cookie = Assert.Single(await page.Context.CookiesAsync());
        return (page, new Caller(Server.Address, Cookie: $"{cookie.Name}={cookie.Value}"));
    }

    protected static async Task EnterAccountAsync(IPage page, string email, string action)
    {
        await page.GetByLabel("Email address").FillAsync(email);
        await page.GetByLabel("Password").FillAsync(TestOrganiser.Password);
        await AssertAccessibleAsync(page);
        await Button(page, action).ClickAsync();
        await Assertions.Expect(Button(page, "Sign out")).ToBeVisibleAsync();
    }

    protected Task VisitAsync(IPage page, TestSurvey survey, string part = "") =>
        page.GotoAsync($"{Server.Address}surveys/{survey.Id}/{part}");

    /// <summary>Opens a link in a browser of its own, as another person would.</summary>
    protected async Task<IPage> OpenAsync(string link, bool onPhone = false)
    {
        var context = await _browser.NewContextAsync(new()
        {
            ViewportSize = onPhone ? new() { Width = 375, Height = 700 } : new() { Width = 1280, Height = 800 },
            ColorScheme = onPhone ? ColorScheme.Dark : ColorScheme.Light,
            Permissions = ["clipboard-read", "clipboard-write"],
        });
        context.SetDefaultTimeout((float)Eventually.Patience.TotalMilliseconds / 2);
        var page = await context.NewPageAsync();
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Text, message.Text.Contains("Content Security Policy"));
        page.Request += (_, request) => Note(request.Url, !request.Url.Contains($"{Server.Address}"));
        page.Dialog += (_, dialog) => _faults.Enqueue($"A script ran: {dialog.Message}");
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
