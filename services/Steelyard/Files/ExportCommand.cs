using System.CommandLine;
using Steelyard.Formats;
using Steelyard.Formats.Exports;

namespace Steelyard.Files;

internal sealed class ExportCommand() : FileCommand(
    "export",
    "Download a survey's results, answers or archive from a running Steelyard. Set STEELYARD_KEY first.",
    [Survey, What],
    [Server.Address, Output, Expert])
{
    private static readonly string[] Known = [.. Downloads.OfTheRanking, .. Downloads.OfTheLog];
    private static readonly Argument<Guid> Survey = new("SURVEY") { Description = "The survey's id" };
    private static readonly Argument<string> What = new("WHAT") { Description = string.Join(", ", Known) };

    private static readonly Option<string> Output =
        FileArguments.Taking<string>("--out", "FILE", "Where to write it; - is standard output [default: WHAT]");

    private static readonly Option<Guid?> Expert =
        FileArguments.Taking<Guid?>("--expert", "ID", "For blank.xlsx, the expert whose name is filled in");

    protected override async Task<int> RunAsync(ParseResult line, CancellationToken cancel)
    {
        var what = line.GetRequiredValue(What);
        var folder = Downloads.OfTheRanking.Contains(what) ? "ranking/exports"
            : Known.Contains(what) ? "exports"
            : throw new InvalidFileException(Downloads.Unknown(what, Known));
        var query = line.GetValue(Expert) is { } expert ? $"?expert={expert}" : "";

        using var server = new Server(line);
        using var request = new HttpRequestMessage(
            HttpMethod.Get, $"surveys/{line.GetValue(Survey)}/{folder}/{what}{query}");
        using var reply = await server.SendAsync(request, cancel);
        await (line.GetValue(Output) is "-"
            ? reply.Content.CopyToAsync(Console.OpenStandardOutput(), cancel)
            : Paths.WriteAsync(line.GetValue(Output) ?? what, file => reply.Content.CopyToAsync(file, cancel)));
        return 0;
    }
}
