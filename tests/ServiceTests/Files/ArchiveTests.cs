using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static Steelyard.ServiceTests.Files.FileCalls;

namespace Steelyard.ServiceTests.Files;

public class ArchiveTests(Installations installations)
{
    private const string Archive = "exports/archive.json";

    [Theory]
    [InlineData(Setup.OneProcess, Setup.Distributed)]
    [InlineData(Setup.Distributed, Setup.OneProcess)]
    public async Task A_survey_moves_to_the_other_store_with_all_that_it_holds(Setup from, Setup to)
    {
        var expert = await BusySurvey.CreateAsync((await installations[from]).Operator);
        var (original, organiser) = (expert.Survey, (await TestOrganiser.JoinAsync(await installations[to])).Caller);
        var archive = await original.ExportAsync(Archive);

        var moved = await organiser.SurveyOfAsync(await organiser.PostAsync(New, archive));

        await moved.RanksAsAsync(await original.ExportAsync("exports/workbook.xlsx"));
        Assert.Equal(WithoutReceipts(archive), WithoutReceipts(await moved.ExportAsync(Archive)));
        Assert.Equal(await original.ExportAsync("exports/history.csv"), await moved.ExportAsync("exports/history.csv"));
        Assert.Equal(await ViewAsync(original), await ViewAsync(moved));
        var picture = (await organiser.GetAsync(moved.Path)).Json["items"]![1]!["picture"];
        Assert.Equal(BusySurvey.Picture, await moved.ExportAsync($"pictures/{picture}"));
        Assert.Equal("true", (await organiser.PostAsync(New, archive))["isRepeat"]);
        Assert.Equal("true", (await moved.ImportAsync(BusySurvey.Imported))["isRepeat"]);

        // The old link leads to the same expert, whose new answer replaces their old one.
        var returning = expert with { Survey = moved, Caller = expert.Caller with { Address = organiser.Address } };
        await returning.AnswerAsync(new Answer("Y", "Z", 6, Criterion: "Fun"));
        Assert.Equal(2, (await returning.AnswersAsync()).Count);
        await moved.RanksAsAsync(await moved.ExportAsync("exports/workbook.xlsx"));
    }

    [Fact]
    public async Task Beside_its_original_an_archive_becomes_a_copy_that_old_links_do_not_open()
    {
        var installation = await installations[Setup.OneProcess];
        var expert = await BusySurvey.CreateAsync(installation.Operator);
        var (version, other) =
            (await expert.Survey.VersionAsync(), (await TestOrganiser.JoinAsync(installation)).Caller);

        var copy = await other.SurveyOfAsync(await other.PostAsync(New, await expert.Survey.ExportAsync(Archive)));

        await copy.RanksAsAsync(await expert.Survey.ExportAsync("exports/workbook.xlsx"));
        (await expert.Caller.GetAsync($"{copy.Path}/answers")).IsProblem(403);
        (await other.GetAsync(expert.Survey.Path)).IsProblem(404);
        Assert.Equal(version, await expert.Survey.VersionAsync());
    }

    [Fact]
    public async Task A_damaged_archive_is_restored_or_refused_with_a_cause()
    {
        var organiser = (await TestOrganiser.JoinAsync(await installations[Setup.OneProcess])).Caller;
        var archive = await (await BusySurvey.CreateAsync(organiser)).Survey.ExportAsync(Archive);
        var text = Encoding.UTF8.GetString(archive);
        (await organiser.PostAsync(New, text.Replace("Archive\":1", "Archive\":3"))).IsProblem(400, "Upgrade");
        (await organiser.PostAsync(New, archive[..^20])).IsProblem(400, "cut short");
        (await organiser.PostAsync(New, text.Replace("\"earlier\":1", "\"earlier\":5"))).IsProblem(400, "revisions");

        string[] noise =
            ["null", "0", "-1", "99", "1e999", "\"\"", "\"\\u0000\"", "[]", "{}", "[null]", "true", "\"Y\""];
        var (random, refused) = (new Random(1), 0);
        for (var run = 0; run < 300; run++)
        {
            var damaged = JsonNode.Parse(text)!;
            var target = random.GetItems([.. Descendants(damaged)], 1)[0];
            target.ReplaceWith(JsonNode.Parse(noise[random.Next(noise.Length)]));

            var reply = await organiser.PostAsync(run % 10 == 0 ? New : $"{New}/preview", damaged.ToJsonString());

            Assert.True(reply.Status is 200 or 400, $"Run {run} gave {reply.Status}: {damaged.ToJsonString()}");
            refused += reply.Status == 400 ? 1 : 0;
        }

        Assert.InRange(refused, 100, 299);
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
        .OfType<JsonNode>()
        .SelectMany(child => Descendants(child).Prepend(child));

    private static string WithoutReceipts(byte[] archive)
    {
        var json = JsonNode.Parse(archive)!.AsObject();
        json.Remove("imports");
        return json.ToJsonString();
    }

    /// <summary>All that an organiser is shown of the survey and its experts, but for the ids.</summary>
    private static async Task<string> ViewAsync(TestSurvey survey) => Regex.Replace(
        (await survey.Organiser.GetAsync(survey.Path))
            .Text + (await survey.Organiser.GetAsync($"{survey.Path}/experts")).Text,
        "[0-9a-f-]{36}",
        "");
}
