using System.Reflection;
using PublicApiGenerator;

namespace Steelyard.UnitTests;

public class PublicApiSnapshotTests
{
    [Theory]
    [InlineData("Contracts")]
    [InlineData("Pairwise")]
    public void A_library_shows_just_what_its_snapshot_lists(string library) => Snapshots.Hold(
        $"shared/{library}/PublicApi.txt",
        Assembly.Load($"Steelyard.{library}")
            .GeneratePublicApi(new() { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false })
            .ReplaceLineEndings("\n").TrimEnd() + "\n");
}
