using System.CommandLine;
using System.Text.Json;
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
            .. Terminal.Table(
                "llllr",
                ["Expert", "Criterion", "A", "B", "A over B"],
                file.Sample.Select(a => new[] { a.Expert, a.Criterion, a.A, a.B, Terminal.Number(a.Ratio) })),
        ];

        static string Sample(NameSample names) => names.Count == 0
            ? ""
            : $"{names.Count}: {string.Join(", ", names.First.Take(8))}{(names.Count > 8 ? ", …" : "")}";
    }

    protected override Task<int> RunAsync(ParseResult line, CancellationToken cancel)
    {
        var summary = FileSummary.Of(ReadAnswers(line));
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
}
