using System.Reflection;
using System.Text.Json.Nodes;
using Steelyard.ServiceTests.Integration;

namespace Steelyard.ServiceTests.Operations;

/// <summary>The packages are tried as a user would: in a folder outside the checkout.</summary>
[Collection(nameof(Disruptive))]
public sealed class PackageTests(Installations installations) : IDisposable
{
    private static readonly string Version = Assembly.Load("steelyard").GetName().Version!.ToString(fieldCount: 3);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("steelyard-packages-");

    private string Feed => Path.Combine(_folder.FullName, "feed");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task The_tool_serves_and_ranks_and_the_libraries_can_be_built_on()
    {
        await DotnetAsync("pack", Repository.Root, "--no-build", "--disable-build-servers", "--output", Feed);
        Assert.Equal(
            [$"Steelyard.{Version}", $"Steelyard.Contracts.{Version}", $"Steelyard.Pairwise.{Version}"],
            Directory.GetFiles(Feed).Select(Path.GetFileNameWithoutExtension).Order());

        await Task.WhenAll(TryToolAsync(), TryPairwiseAsync(), TryContractsAsync());
    }

    private async Task TryToolAsync()
    {
        await DotnetAsync("tool", "install", "Steelyard", $"--version={Version}", "--tool-path=tool", "--source", Feed);
        var tool = Path.Combine(_folder.FullName, "tool", "steelyard");
        using var rank = new Child(tool, ["rank", "-", "--json"], input: "a,b,ratio\nSoup,Salad,3\n");
        Assert.Equal(0.75, (double)JsonNode.Parse(await rank.SucceedAsync())!["items"]![0]!["weight"]!, 1e-12);

        var address = new Uri($"http://127.0.0.1:{Child.FreePort()}");
        var settings = new Dictionary<string, string> { ["STEELYARD_ADMIN_KEY"] = Installation.OperatorKey };
        using var serve = new Child(tool, ["serve", $"--urls={address}"], settings, folder: _folder.FullName);
        await serve.AwaitHealthAsync(address, "ready");
        await AssertServesAsync(new Caller(address, Installation.OperatorKey));
    }

    /// <summary>The pages are there, script and all, and answers lead to a ranking.</summary>
    internal static async Task<TestSurvey> AssertServesAsync(Caller organiser)
    {
        var page = (await organiser.GetAsync("/")).Is(200).Text;
        (await organiser.GetAsync(page.Split('"').First(part => Path.GetExtension(part) == ".js"))).Is(200);
        var survey = await TestSurvey.CreateAsync(organiser, ["A", "B", "C", "D"]);
        await (await survey.InviteAsync()).AnswerAsync(TestSurvey.Paper);
        await survey.ReachesAsync(TestSurvey.Paper);
        return survey;
    }

    private async Task TryPairwiseAsync()
    {
        var project = _folder.CreateSubdirectory("pairwise").FullName;
        await File.WriteAllTextAsync(Path.Combine(project, "User.csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageReference Include="Steelyard.Pairwise" Version="{Version}" /></ItemGroup>
            </Project>
            """);
        await File.WriteAllTextAsync(Path.Combine(project, "Program.cs"), """
            using Steelyard.Pairwise;
            var weights = GeometricMeanMethod.Solve(new Panel(2, [new Judgment(0, 1, 3, 0)], [1.0]).Graph).Weights;
            System.Console.WriteLine($"Weight {100 * weights[0]:F0}");
            """);

        Assert.EndsWith("Weight 75", await RunAsync(project, []));
    }

    /// <summary>Runs the manual's C# example.</summary>
    private async Task TryContractsAsync()
    {
        var project = _folder.CreateSubdirectory("contracts").FullName;
        foreach (var file in Directory.GetFiles(Repository.PathOf("docs/examples/csharp")))
        {
            File.Copy(file, Path.Combine(project, Path.GetFileName(file)));
        }

        var broker = await (await installations.DistributedAsync()).Servers.AddUserAsync("csharp", "command");

        Assert.EndsWith(ExampleTests.LastRanking, await RunAsync(project, new() { ["AMQP_URL"] = broker }));
    }

    // A folder of packages of its own keeps an earlier build of the same version from being used instead.
    private async Task<string> RunAsync(string project, Dictionary<string, string> settings)
    {
        string[] restore = [$"-p:RestoreAdditionalProjectSources={Feed}", "-p:RestorePackagesPath=obj/packages"];
        using var run = new Child("dotnet", ["run", "--disable-build-servers", .. restore], settings, folder: project);
        return await run.SucceedAsync();
    }

    private async Task<string> DotnetAsync(params string[] arguments)
    {
        using var dotnet = new Child("dotnet", arguments, folder: _folder.FullName);
        return await dotnet.SucceedAsync();
    }
}
