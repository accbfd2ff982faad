namespace Steelyard.ServiceTests.CommandLine;

public class ServeTests
{
    [Fact]
    public async Task With_no_arguments_it_explains_itself_at_a_terminal_and_is_an_error_elsewhere()
    {
        var program = Path.Combine(AppContext.BaseDirectory, "steelyard.dll");
        using var piped = Child.Product("steelyard", []);

        var shown = await Child.RunAsync("script", "-qec", $"dotnet '{program}'", "/dev/null");

        Assert.Contains("steelyard serve --open", shown);
        Assert.Equal(2, await piped.ExitCodeAsync());
    }

    [Fact]
    public async Task It_opens_the_browser_at_the_link_that_creates_the_first_organiser()
    {
        using var server = new ServeProcess();

        await server.StartAsync(["--open"], new() { ["BROWSER"] = "echo" });

        var link = await server.LinkAsync("setup");
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.Contains(link, server.Output.Split('\n'))));
    }

    [Fact]
    public async Task Kills_under_load_lose_and_double_no_answer()
    {
        using var server = new ServeProcess();
        await server.StartAsync();
        var survey = await TestSurvey.CreateAsync(server.Operator, Enumerable.Range(0, 61).Select(i => $"{i}"));
        var experts = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => survey.InviteAsync()));
        var work = experts.Select((_, e) =>
            Enumerable.Range(0, 60).Select(i => new Answer($"{i}", $"{i + 1}", 1 + (i + e) % 3)).ToArray()).ToArray();
        var acknowledged = new int[experts.Length];

        foreach (var goal in new[] { 80, 160, 240 })
        {
            var sending = Task.WhenAll(Enumerable.Range(0, experts.Length).Select(SendUntilKilledAsync));
            await Eventually.HoldsAsync(() => Task.Run(() => Assert.True(acknowledged.Sum() >= goal)));
            server.Kill();
            await sending;
            await server.StartAsync();
        }

        await survey.ReachesAsync([.. work.SelectMany(answers => answers)]);

        // The version counts the survey, its experts and the log's entries, so a doubled answer would show in it.
        Assert.Equal($"{1 + 4 + 240}", (await server.Operator.GetAsync($"{survey.Path}/ranking"))["version"]);

        async Task SendUntilKilledAsync(int e)
        {
            var stopped = await Record.ExceptionAsync(async () =>
            {
                for (; acknowledged[e] < work[e].Length; acknowledged[e]++)
                {
                    (await experts[e].SendAsync(work[e][acknowledged[e]], key: $"{acknowledged[e]}")).Is(201);
                }
            });
            Assert.True(stopped is null or HttpRequestException, $"{stopped}");
        }
    }

    [Fact]
    public async Task What_stops_it_starting_is_said_plainly()
    {
        using var running = new ServeProcess();
        using var spare = new ServeProcess();
        await running.StartAsync();

        await AssertRefusedAsync("Another Steelyard", $"{spare.Address}", running.Data);
        await AssertRefusedAsync("address already in use", $"{running.Address}", spare.Data);
        await AssertRefusedAsync("--urls", "nonsense", spare.Data);
        await AssertRefusedAsync(
            "STEELYARD_MAX_ITEMS", $"{spare.Address}", spare.Data, new() { ["STEELYARD_MAX_ITEMS"] = "x" });
    }

    [Fact]
    public async Task A_lone_service_names_the_settings_it_needs()
    {
        using var results = Child.Product("Steelyard.Results", []);

        Assert.Equal(2, await results.ExitCodeAsync());
        Assert.Contains("STEELYARD_BROKER and STEELYARD_SESSION_KEY", results.Errors);
    }

    private static async Task AssertRefusedAsync(
        string cause, string url, DirectoryInfo data, Dictionary<string, string>? settings = null)
    {
        using var serve = Child.Product("steelyard", ["serve", "--urls", url, "--data", $"{data}"], settings);

        Assert.Equal(2, await serve.ExitCodeAsync());
        Assert.Contains(cause, serve.Errors);
        Assert.DoesNotContain("   at ", serve.Output + serve.Errors);
    }
}
