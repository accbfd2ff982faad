using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Rankings;

namespace Steelyard.Rank;

internal sealed class RankCommand : Command
{
    private static readonly JsonSerializerOptions Readable = new(JsonSerializerOptions.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    private readonly Argument<string> _file = new("FILE")
    {
        Description = "A CSV file with the columns a, b, ratio and, optionally, expert; - for standard input",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print the ranking document, not a table" };

    private readonly Option<string> _expert = new("--expert")
    {
        Description = "Use only this expert's answers",
        HelpName = "NAME",
    };

    private readonly Option<int> _mostItems = new("--max-items")
    {
        Description = "Refuse a file with more items",
        HelpName = "N",
        DefaultValueFactory = _ => new Limits().MostItems,
    };

    private readonly Option<int> _mostMegabytes = new("--max-megabytes")
    {
        Description = "Refuse a larger file",
        HelpName = "N",
        DefaultValueFactory = _ => new Limits().MostMegabytes,
    };

    public RankCommand()
        : base(
            "rank", "Rank the items in a file of answers. Exits with 0 if ranked, 2 on bad input, 3 if disconnected.")
    {
        Add(_file);
        Array.ForEach<Option>([_json, _expert, _mostItems, _mostMegabytes], Add);
        SetAction(Run);
    }

    private int Run(ParseResult line)
    {
        var path = line.GetRequiredValue(_file);
        RankingDocument ranking;
        try
        {
            var answers = Read(path, line);
            ranking = RankingReport.For(answers.ToPanel(), answers.Items, answers.Warnings);
        }
        catch (Exception fault) when (Cause(fault, path) is { } cause)
        {
            Console.Error.WriteLine(Terminal.Printable($"steelyard: {(path == "-" ? "input" : path)}: {cause}"));
            return ExitCode.BadInput;
        }

        if (line.GetValue(_json))
        {
            Console.WriteLine(JsonSerializer.Serialize(ranking, Readable));
        }
        else
        {
            RankingTable.Print(ranking);
        }

        return ranking.Status == RankingStatus.Ranked ? ExitCode.Ranked : ExitCode.Disconnected;
    }

    private AnswerList Read(string path, ParseResult line)
    {
        using var file = path switch
        {
            "" => throw new FileNotFoundException(),
            "-" => Console.OpenStandardInput(),
            _ => File.OpenRead(path),
        };
        var limits =
            new Limits { MostItems = line.GetValue(_mostItems), MostMegabytes = line.GetValue(_mostMegabytes) };
        var answers = AnswerListReader.Read(file, limits);
        return line.GetValue(_expert) is { } expert ? answers.OfExpert(expert) : answers;
    }

    private static string? Cause(Exception fault, string path) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
        UnauthorizedAccessException when Directory.Exists(path) => "this is a folder, not a file.",
        InvalidFileException or IOException or UnauthorizedAccessException or ArithmeticException => fault.Message,
        _ => null,
    };
}
