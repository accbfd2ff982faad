namespace Steelyard.ServiceTests.Operations;

/// <summary>The disk is a small tmpfs in a mount namespace of the test's own, which nothing else can see.</summary>
public sealed class FullDiskTests : IAsyncLifetime
{
    private readonly DirectoryInfo _disk = Directory.CreateTempSubdirectory("steelyard-disk-");
    private Child _holder = null!;

    private string[] Inside => [$"--mount=/proc/{_holder.Id}/ns/mnt"];

    public async ValueTask InitializeAsync()
    {
        const string script = """mount -t tmpfs -o size=100m tmpfs "$0" && echo mounted && exec sleep 1800""";
        _holder = new Child("unshare", ["--mount", "sh", "-c", script, $"{_disk}"]);
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.True(_holder.HasExited || _holder.Output != "")));
    }

    public async ValueTask DisposeAsync()
    {
        if (!_holder.HasExited)
        {
            await ServersAsync("stop");
        }

        _holder.Dispose();
        _disk.Delete();
    }

    [Theory]
    [InlineData("SQLite")]
    [InlineData("PostgreSQL")]
    public async Task A_full_disk_gives_503_loses_nothing_and_needs_no_restart(string store)
    {
        Assert.SkipWhen(_holder.HasExited, $"Only root can mount a small disk. {_holder.Errors}");
        Assert.SkipWhen(store == "PostgreSQL" && !Directory.Exists("/usr/lib/postgresql"), "PostgreSQL is not here.");
        var address = new Uri($"http://127.0.0.1:{Child.FreePort()}");
        var settings = new Dictionary<string, string> { ["STEELYARD_ADMIN_KEY"] = Installation.OperatorKey };
        if (store == "PostgreSQL")
        {
            settings["STEELYARD_JUDGMENTS_DATABASE"] =
                $"{await ServersAsync("start-postgres", $"{Child.FreePort()}")};Database=judgments";
        }

        var program = Path.Combine(AppContext.BaseDirectory, "steelyard.dll");
        using var serve = new Child(
            "nsenter", [.. Inside, "dotnet", program, "serve", $"--urls={address}", $"--data={_disk}/data"], settings);
        await serve.AwaitHealthAsync(address, "ready");
        var survey = await TestSurvey.CreateAsync(new Caller(address, Installation.OperatorKey), ["A", "B"]);
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new Answer("A", "B", 1));

        // Room that the database already holds takes a few more answers.
        await Child.RunAsync("nsenter", [.. Inside, "sh", "-c", """! cat /dev/zero >"$0/ballast" """, $"{_disk}"]);
        var taken = 1;
        Reply reply;
        while ((reply = await SendAsync(taken + 1)).Status == 201 && taken < 5000)
        {
            taken++;
        }

        reply.IsProblem(503, "unavailable");
        Assert.NotNull(reply.Response.Headers.RetryAfter);
        await Child.RunAsync("nsenter", [.. Inside, "rm", $"{_disk}/ballast"]);

        await Eventually.HoldsAsync(async () => (await SendAsync(taken + 1)).Is(201));
        await survey.ReachesAsync(new Answer("A", "B", taken + 1));
        Assert.Equal($"{2 + taken + 1}", (await survey.Organiser.GetAsync($"{survey.Path}/ranking"))["version"]);

        Task<Reply> SendAsync(int number) => expert.SendAsync(new Answer("A", "B", number), key: $"{number}");
    }

    private Task<string> ServersAsync(params string[] arguments) =>
        Child.RunAsync("nsenter", [.. Inside, Repository.PathOf("deploy/servers"), $"{_disk}/servers", .. arguments]);
}
