using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Rankings;
using Steelyard.Formats.Surveys;
using Steelyard.Pairwise;

namespace Steelyard.Rank;

internal sealed class RankCommand : Command
{
    private static readonly JsonSerializerOptions Readable = new(JsonSerializerOptions.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public RankCommand()
        : base(
            "rank", "Rank the items in a file of answers. Exits with 0 if ranked, 2 on bad input, 3 if disconnected.")
    {
        Add(RankArguments.File);
        Array.ForEach(RankArguments.All, Add);
        SetAction(line =>
        {
            try
            {
                return Run(line);
            }
            catch (Exception fault) when (fault is InvalidFileException or RefusedException)
            {
                Console.Error.WriteLine(Terminal.Printable($"steelyard: {fault.Message}"));
                return ExitCode.BadInput;
            }
        });
    }

    private static int Run(ParseResult line)
    {
        var named = RankInput.Read(line);
        var options = new SurveyOptions
        {
            Method = line.GetRequiredValue(RankArguments.Method),
            Aggregate = line.GetRequiredValue(RankArguments.Aggregate),
            Top = line.GetValue(RankArguments.Top),
            Tolerance = line.GetValue(RankArguments.Tolerance),
        };
        var report = options.FaultFor(named.Study.Hierarchy) is { } fault
            ? throw new RefusedException(fault)
            : new RankingReport(named, options);

        var ranking = report.Complete();
        var analysis = line.GetValue(RankArguments.Details) ? new AnalysisReport(report).Document() : null;
        var matrices = line.GetValue(RankArguments.Matrix) ? MatricesOf(report) : null;
        if (line.GetValue(RankArguments.Json))
        {
            var document = JsonSerializer.SerializeToNode(ranking, Readable)!;
            Attach(document, "analysis", analysis);
            Attach(document, "matrices", matrices);
            Console.WriteLine(document.ToJsonString(Readable));
        }
        else
        {
            var tables = (matrices ?? []).SelectMany(AnalysisText.Of);
            Terminal.Print([.. RankingText.Of(ranking), .. AnalysisText.Of(analysis), .. tables]);
            foreach (var warning in ranking.Warnings.Union(analysis?.Warnings ?? []))
            {
                Console.Error.WriteLine(Terminal.Printable($"Warning: {warning}"));
            }
        }

        return ranking.Status == RankingStatus.Ranked ? ExitCode.Ranked : ExitCode.Disconnected;
    }

    private static List<MatrixDocument> MatricesOf(RankingReport report)
    {
        var packed = Matrices.Pack(report.Named, [report.Outcome]).ToList();
        return packed.Count == report.Outcome.Fits.Count(fit => fit?.Solution is not null)
            ? packed.ConvertAll(matrices => matrices.Unpack(report.Options.Method)!)
            : throw new RefusedException($"--matrix is limited to {Matrices.Limit}.");
    }

    private static void Attach(JsonNode document, string field, object? part)
    {
        if (part is not null)
        {
            document[field] = JsonSerializer.SerializeToNode(part, Readable);
        }
    }
}
