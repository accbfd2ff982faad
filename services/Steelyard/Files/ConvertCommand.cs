using System.CommandLine;
using Steelyard.Formats.Exports;

namespace Steelyard.Files;

internal sealed class ConvertCommand() : FileCommand(
    "convert",
    "Write a file's answers as a plain list, or its pairs as a blank workbook.",
    [FileArguments.File, Output],
    [Blank, .. FileArguments.Choices, .. FileArguments.Bounds])
{
    private static readonly Argument<string> Output = new("OUTPUT") { Description = "A .csv, .json or .xlsx file" };

    private static readonly Option<bool> Blank =
        new("--blank") { Description = "Write an .xlsx for an expert to fill in, and not the answers" };

    protected override async Task<int> RunAsync(ParseResult line, CancellationToken cancel)
    {
        var (path, isBlank) = (line.GetRequiredValue(Output), line.GetValue(Blank));
        var kind = isBlank ? Paths.KindOf(path, "xlsx") : Paths.KindOf(path, "csv", "json", "xlsx");
        Paths.RequireOtherThan(line.GetValue(FileArguments.File), path);
        var answers = ReadAnswers(line);
        var (study, named) = (isBlank ? answers.ToStudy() : null, NamedAnswers.Of(answers));
        await Paths.WriteAsync(path, output => kind switch
        {
            _ when study is not null => BlankWorkbook.WriteAsync(output, TitleOf(line), study, null, named, cancel),
            "csv" => AnswerTables.Current(named).WriteCsvAsync(output, cancel),
            "json" => AnswerTables.Current(named).WriteJsonAsync(output, cancel),
            _ => ResultsWorkbook.WriteAnswersAsync(output, named, cancel),
        });

        var linked = answers.Answers.SelectMany(a => new[] { (a.Criterion, a.A), (a.Criterion, a.B) })
            .Union(answers.Ratings.Select(rating => (answers.Levels[rating.Level].Criterion, rating.Item)));
        Warn(answers.Warnings);
        if (!isBlank && answers.Values.Count > 0 && kind != "xlsx")
        {
            Warn(["Fixed weights and measured values are not answers, and were left out. An .xlsx keeps them."]);
        }
        else if (!isBlank && linked.Count() + answers.Values.Count < answers.Links.Count)
        {
            Warn(["Items that nobody compared are in no answer, so they were left out."]);
        }

        return 0;
    }
}
