namespace Steelyard.ServiceTests.CommandLine;

[Collection(nameof(Disruptive))]
public class DeployLocalTests
{
    [Fact]
    public async Task Up_gives_a_working_system_and_down_leaves_nothing_listening()
    {
        Assert.SkipUnless(Directory.Exists("/usr/lib/rabbitmq"), "deploy/local would install Debian's servers here.");
        var folder = Directory.CreateTempSubdirectory("steelyard-local-");
        var port = Child.FreePort(count: 8);
        var settings = new Dictionary<string, string>
        {
            ["STEELYARD_ADMIN_KEY"] = Installation.OperatorKey,
            ["STEELYARD_LOCAL_DIR"] = folder.FullName,
            ["STEELYARD_LOCAL_PORT"] = $"{port}",
            ["STEELYARD_LOCAL_BASE_PORT"] = $"{port}",
        };

        try
        {
            Assert.Contains($"http://127.0.0.1:{port}/setup#", await RunAsync("up"));
            var organiser = new Caller(new Uri($"http://127.0.0.1:{port}"), Installation.OperatorKey);
            var survey = await TestSurvey.CreateAsync(organiser, ["A", "B", "C", "D"]);
            await (await survey.InviteAsync()).AnswerAsync(TestSurvey.Paper);
            await survey.ReachesAsync(TestSurvey.Paper);
        }
        finally
        {
            await RunAsync("down");
            folder.Delete(recursive: true);
        }

        Assert.All(Enumerable.Range(port, 8), used => Assert.True(Child.IsFree(used)));

        async Task<string> RunAsync(string command)
        {
            using var script = new Child(Repository.PathOf("deploy/local"), [command], settings);
            return await script.SucceedAsync();
        }
    }
}
