using System.Globalization;
using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.CommandLine;

public class ImportExportTests(Installations installations)
{
    [Fact]
    public async Task A_file_goes_in_and_its_ranking_comes_out()
    {
        const string file = "id,X_Y\nr,-3\n";
        var address = $"{(await installations[Setup.OneProcess]).Address}";

        using var unclear = Run(file, "import", "-");
        using var import = Run(file, "import", "-", "--signed", "negative-left", "--title", "A & B", "--json");
        var report = JsonNode.Parse(await import.SucceedAsync())!;
        using var again = Run(file, "import", "-", "--signed", "negative-left", "--survey", $"{report["survey"]}");
        await new TestSurvey((await installations[Setup.OneProcess]).Operator, (Guid)report["survey"]!, [])
            .RankingAsync(ranking => Assert.NotEmpty(ranking.Items));
        using var export = Run("", "export", $"{report["survey"]}", "ranking.csv", "--out", "-");

        Assert.Equal(2, await unclear.ExitCodeAsync());
        Assert.Contains("--signed", unclear.Errors);
        Assert.Equal("A & B", $"{report["title"]}");
        Assert.Contains("imported before", await again.SucceedAsync());
        var first = (await export.SucceedAsync()).Split('\n')[1].Split(',');
        Assert.Equal("X", first[1]);
        Assert.Equal(0.75, double.Parse(first[2], CultureInfo.InvariantCulture), 1e-12);

        Child Run(string input, params string[] arguments) => Against(address, input, arguments);
    }

    [Theory, EachSetup]
    public async Task As_many_ranges_as_are_allowed_reach_the_server_with_their_experts(Setup setup)
    {
        var file = string.Concat(Enumerable.Repeat(",X,Y\nX,1,2\nY,,1\n", 1001));
        var ranges = Enumerable.Range(0, 1000).Select(i => $"--range=B{3 * i + 2}:C{3 * i + 3};expert=Expert {i % 10}");

        using var import =
            Against($"{(await installations[setup]).Address}", file, ["import", "-", "--json", .. ranges]);

        var report = JsonNode.Parse(await import.SucceedAsync())!;
        Assert.Equal((1000, 10), ((int)report["effect"]!["added"]!, (int)report["effect"]!["newExperts"]!));
    }

    private static Child Against(string address, string input, string[] arguments) => Child.Product(
        "steelyard",
        [.. arguments, "--server", address],
        new Dictionary<string, string> { ["STEELYARD_KEY"] = Installation.OperatorKey },
        input);
}
