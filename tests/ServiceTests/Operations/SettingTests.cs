using System.Text.RegularExpressions;

namespace Steelyard.ServiceTests.Operations;

public partial class SettingTests
{
    [Theory]
    [InlineData("docs/running.md")]
    [InlineData("docker-compose.yml", "STEELYARD_DATA", "STEELYARD_KEY")]
    public async Task Every_setting_that_the_code_names_is_listed(string file, params string[] needless)
    {
        var code = await Child.RunAsync(
            "grep", "-rh", "--include=*.cs", "STEELYARD_", Repository.PathOf("services"), Repository.PathOf("shared"));

        var listed = NamesIn(await File.ReadAllTextAsync(Repository.PathOf(file)));
        Assert.Empty(NamesIn(code).Except([.. needless, .. listed]));
    }

    private static IEnumerable<string> NamesIn(string text) => Setting().Matches(text).Select(match => match.Value);

    [GeneratedRegex("STEELYARD_[A-Z_]+")]
    private static partial Regex Setting();
}
