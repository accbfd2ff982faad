using System.Text;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Reports;

namespace Steelyard.ServiceTests.Files;

internal static class FileCalls
{
    public const string New = "/api/v1/surveys/imports";

    public static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Example(string name) => File.ReadAllBytes(Repository.PathOf($"docs/examples/{name}"));

    /// <summary>The title keeps it apart from other tests' imports of the same file.</summary>
    public static async Task<TestSurvey> ImportAsync(this Caller organiser, byte[] file, string query = "") =>
        await organiser.SurveyOfAsync(await organiser.PostAsync($"{New}?title={Guid.NewGuid()}&{query}", file));

    public static async Task<TestSurvey> SurveyOfAsync(this Caller organiser, Reply imported)
    {
        var id = Guid.Parse(imported.Is(200)["survey"]);
        var view = (await organiser.GetAsync($"/api/v1/surveys/{id}")).Is(200).Json;
        var cards = view["items"]!.AsArray().Concat(view["criteria"]!.AsArray());
        return new TestSurvey(
            organiser, id, cards.ToDictionary(card => $"{card!["name"]}", card => (Guid)card!["id"]!));
    }

    public static Task<Reply> ImportAsync(this TestSurvey survey, string text, string suffix = "") =>
        survey.Organiser.PostAsync($"{survey.Path}/imports{suffix}", Bytes(text));

    public static async Task<byte[]> ExportAsync(this TestSurvey survey, string path) =>
        await (await survey.Organiser.GetAsync($"{survey.Path}/{path}")).Is(200)
            .Response.Content.ReadAsByteArrayAsync();

    public static async Task<string> VersionAsync(this TestSurvey survey) =>
        (await survey.Organiser.GetAsync($"{survey.Path}/progress")).Is(200)["version"];

    /// <summary>The experts and answers added, and the answers replaced.</summary>
    public static string Effect(this Reply report) => report.Is(200).Json["effect"] is { } effect
        ? $"{effect["newExperts"]} {effect["added"]} {effect["replaced"]}"
        : "";

    /// <summary>Waits until the survey has caught up, and ranks as the command line ranks the file.</summary>
    public static async Task RanksAsAsync(this TestSurvey survey, byte[] file, ReadChoices? choices = null)
    {
        var study = AnswerFile.Read(file, (choices ?? new()).ToOptions(new())).ToStudy();
        var (wanted, version) = (new RankingReport(study, new SurveyOptions()).Complete(), await survey.VersionAsync());
        await Eventually.HoldsAsync(async () =>
        {
            var reply = (await survey.Organiser.GetAsync($"{survey.Path}/ranking")).Is(200);
            var ranking = reply.As<RankingDocument>();
            Assert.Equal(
                (version, wanted.Answers, wanted.Experts), (reply["version"], ranking.Answers, ranking.Experts));
            Assert.NotEmpty(wanted.Items);
            Assert.Equal(Figures(wanted), Figures(ranking));
        });

        static Dictionary<string, string> Figures(RankingDocument ranking) =>
            ranking.Items.ToDictionary(item => item.Name, item => $"{item.Rank} {item.Weight:F11} {item.Low:F8}");
    }
}
