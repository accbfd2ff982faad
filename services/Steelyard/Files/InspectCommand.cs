using System.CommandLine;
using System.Text.Json;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Exports;
using Steelyard.Rank;

namespace Steelyard.Files;

internal sealed class InspectCommand() : FileCommand(
    "inspect",
    "Show what is understood of a file, without ranking it.",
    [FileArguments.File],
    [FileArguments.Json, .. FileArguments.Choices, .. FileArguments.Bounds])
{
    public static IEnumerable<string> Describe(FileSummary file)
    {
        var columns = file.Columns.Where(column => column.Role != "pair").ToLookup(column => column.Role is not null);
        string[][] facts =
        [
            ["Items", Sample(file.Items)],
            ["Criteria", Sample(file.Criteria)],
            ["Experts", Sample(file.Experts)],
            ["Answers", $"{file.Answers}, of which {file.Repeats} repeat an expert's pair"],
            ["Values", file.Values == 0 ? "" : $"{file.Values}"],
            ["Columns", string.Join(", ", columns[true].Select(column => $"{column.Role}={column.Title}"))],
            ["Not read", string.Join(", ", columns[false].Take(20).Select(column => column.Title))],
        ];
        var shape = JsonSerializer.SerializeToElement(file.Shape).GetString()!;
        return
        [
            .. Terminal.Table("l", ["Shape", shape], facts.Where(fact => fact[1] != "")),
            "",
            .. Describe([.. file.Blocks, .. file.PassedOver]),
            .. Terminal.Table(
                "llllr",
                ["Expert", "Criterion", "A", "B", "A over B"],
                file.Sample.Select(a => new[] { a.Expert, a.Criterion, a.A, a.B, Terminal.Number(a.Ratio) })),
        ];
    }

    protected override Task<int> RunAsync(ParseResult line, CancellationToken cancel)
    {
        var summary = FileSummary.Of(ReadShowingBlocks(line));
        if (line.GetValue(FileArguments.Json))
        {
            Console.WriteLine(JsonSerializer.Serialize(summary, ExportTable.Readable));
        }
        else
        {
            Terminal.Print(Describe(summary));
            Warn(summary.Warnings);
        }

        return Task.FromResult(0);
    }

    /// <summary>A file that is refused still has its blocks listed, so that they can be picked.</summary>
    private static AnswerList ReadShowingBlocks(ParseResult line)
    {
        try
        {
            return ReadAnswers(line);
        }
        catch (InvalidFileException fault)
        {
            var isRead = fault.Blocks.ToLookup(block => block.PassedOver is null);
            if (line.GetValue(FileArguments.Json))
            {
                var found = new { Blocks = isRead[true], PassedOver = isRead[false] };
                Console.WriteLine(JsonSerializer.Serialize(found, ExportTable.Readable));
            }
            else
            {
                Terminal.Print(Describe([.. isRead[true], .. isRead[false]]));
            }

            throw;
        }
    }

    private static IEnumerable<string> Describe(List<FileBlock> blocks)
    {
        var rows = blocks.Select(block => new[]
        {
            block.Sheet == "" ? block.Range : $"{block.Sheet}!{block.Range}",
            Short(block.Caption),
            Short(Sample(block.Items)),
            block.PassedOver is { } what ? $"passed over as {what}" : $"answers{By(block)}{Under(block)}",
        });
        return blocks.Count == 0 ? [] : [.. Terminal.Table("llll", ["Block", "Caption", "Items", "Read as"], rows), ""];

        static string Short(string text) => text.Length <= 32 ? text : $"{text[..31].TrimEnd()}…";

        static string By(FileBlock block) => block.Expert == "" ? "" : $" by {block.Expert}";

        static string Under(FileBlock block) => block.Criterion == "" ? "" : $" under {block.Criterion}";
    }

    private static string Sample(NameSample names) => names.Count == 0
        ? ""
        : $"{names.Count}: {string.Join(", ", names.First.Take(8))}{(names.Count > 8 ? ", …" : "")}";
}
