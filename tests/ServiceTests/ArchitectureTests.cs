using System.Reflection;
using System.Xml.Linq;

namespace Steelyard.ServiceTests;

/// <summary>Services know one another only through the bus, and the shared libraries know no service.</summary>
public class ArchitectureTests
{
    private static readonly string[] Services = ["Judgments", "Ranking", "Results", "Web"];
    private static readonly string[] Libraries = ["Contracts", "Formats", "Pairwise", "Reports", "ServiceDefaults"];

    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["shared/Contracts"] = [],
        ["shared/Pairwise"] = [],
        ["shared/Reports"] = ["Contracts", "Pairwise"],
        ["shared/Formats"] = ["Contracts", "Pairwise", "Reports"],
        ["shared/ServiceDefaults"] = ["Contracts"],
        ["services/Judgments"] = Libraries,
        ["services/Ranking"] = ["Contracts", "Pairwise", "Reports", "ServiceDefaults"],
        ["services/Results"] = Libraries,
        ["services/Web"] = ["ServiceDefaults"],
        ["services/Steelyard"] = [.. Libraries, .. Services],
    };

    public static TheoryData<string> Projects =>
    [
        .. new[] { "shared", "services" }.SelectMany(
            area => Directory.GetDirectories(Repository.PathOf(area)),
            (area, folder) => $"{area}/{Path.GetFileName(folder)}"),
    ];

    [Theory, MemberData(nameof(Projects))]
    public void A_project_uses_only_what_the_rule_allows(string folder)
    {
        var project = Directory.GetFiles(Repository.PathOf(folder), "*.csproj").Single();
        var declared = XDocument.Load(project).Descendants("ProjectReference")
            .Select(reference => Path.GetFileNameWithoutExtension(reference.Attribute("Include")!.Value));
        var compiled = Assembly.Load(Path.GetFileNameWithoutExtension(project)).GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .Where(name => name.StartsWith("Steelyard", StringComparison.OrdinalIgnoreCase));

        Assert.Empty(declared.Union(compiled).Except(MayUse[folder].Select(name => $"Steelyard.{name}")));
    }

    [Theory]
    [InlineData("Steelyard.Pairwise", "MathNet.Numerics")]
    [InlineData("Steelyard.Contracts", null)]
    public void The_packages_depend_on_no_framework(string assembly, string? dependency) => Assert.Equal(
        dependency,
        Assembly.Load(assembly).GetReferencedAssemblies()
            .Select(reference => reference.Name!)
            .SingleOrDefault(name => !name.StartsWith("System.", StringComparison.Ordinal)));

    [Theory]
    [InlineData("Judgments", "AddJudgments MapJudgments")]
    [InlineData("Ranking", "AddRanking")]
    [InlineData("Results", "AddResults MapResults")]
    [InlineData("Web", "AddWeb MapWeb")]
    public void A_service_shows_a_host_nothing_but_its_add_and_map_calls(string service, string calls)
    {
        // EF Core writes its migrations as public classes.
        var members = Assembly.Load($"Steelyard.{service}").ExportedTypes
            .Where(type => type.Namespace?.Contains(".Migrations") is not true)
            .SelectMany(type => type.GetMembers().Where(member => member.DeclaringType == type));

        Assert.Equal(calls.Split(' '), members.Select(member => member.Name).Order());
    }
}
