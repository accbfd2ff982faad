using System.Globalization;
using System.Text;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Reports;

namespace Steelyard.UnitTests.Formats;

internal static class Files
{
    public static AnswerList Read(string text, ReadChoices? choices = null) =>
        Read(Encoding.UTF8.GetBytes(text), choices);

    public static AnswerList Read(byte[] bytes, ReadChoices? choices = null, Limits? limits = null) =>
        AnswerFile.Read(new MemoryStream(bytes), (choices ?? new()).ToOptions(limits ?? new()));

    public static InvalidFileException Refusal(string text, ReadChoices? choices = null) =>
        Assert.Throws<InvalidFileException>(() => Read(text, choices).ToStudy());

    public static string Example(string name) => File.ReadAllText(Repository.PathOf($"docs/examples/{name}"));

    public static byte[] Saved(string name) =>
        File.ReadAllBytes(Repository.PathOf($"tests/UnitTests/Formats/Saved/{name}"));

    /// <summary>The answers as in "Ann:Cost:A/B=3", without an expert or a criterion that has no name.</summary>
    public static string Said(this AnswerList file) => string.Join(' ', file.Answers.Select(a => string.Create(
        CultureInfo.InvariantCulture,
        $"{Prefix(file.Experts[a.Expert].Name)}{Prefix(file.Criteria[a.Criterion])}"
        + $"{file.Items[a.A]}/{file.Items[a.B]}={a.Ratio:G4}")));

    public static NamedStudy Study(string answers, string? values = null) => (Read(answers) with
    {
        Values = values is null ? [] : ValueListReader.Read(new MemoryStream(Encoding.UTF8.GetBytes(values)), new()),
    }).ToStudy();

    public static RankingReport By(
        this NamedStudy study, string method = "geometric-mean", string aggregate = "pooled") =>
        new(study, new SurveyOptions { Method = method, Aggregate = aggregate });

    public static async Task<byte[]> WrittenAsync(Func<Stream, Task> write)
    {
        var output = new MemoryStream();
        await write(output);
        return output.ToArray();
    }

    private static string Prefix(string name) => name == "" ? "" : $"{name}:";
}
