using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Integration;

public class MessageSnapshotTests
{
    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    [Fact]
    public void The_AsyncAPI_file_gives_each_exchange_and_URN_and_field_as_it_is() =>
        Snapshots.Hold(AsyncApi.File, new AsyncApi().Describe().ToJsonString(Readable) + "\n");

    [Fact]
    public void The_manual_lists_each_public_message_and_no_other()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/integration.md"));
        var listed = Regex.Matches(manual, @"^\| `([a-z]+-[a-z-]+)` \|", RegexOptions.Multiline);

        Assert.Equal(
            MessageAttribute.All.Values.Where(m => m.Kind != MessageKind.Internal).Select(m => m.Exchange).Order(),
            listed.Select(row => $"steelyard.v1.{row.Groups[1]}").Order());
    }
}
