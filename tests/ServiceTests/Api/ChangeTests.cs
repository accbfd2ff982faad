using System.Text;
using Steelyard.ServiceTests.Compatibility;
using Steelyard.ServiceTests.Files;

namespace Steelyard.ServiceTests.Api;

public class ChangeTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task What_organisers_change_is_recorded_with_who_did_it_and_travels_in_the_archive(Setup setup)
    {
        var installation = await installations[setup];
        var (email, me) = await TestOrganiser.JoinAsync(installation);
        var survey = await TestSurvey.CreateAsync(me, ["A", "B", "C"]);
        var expert = await survey.InviteAsync("Simulated", weight: 2);
        (await me.PatchAsync($"{survey.Path}/experts/{expert.Id}", new { weight = 0.5, isExcluded = true })).Is(204);
        (await me.PatchAsync($"{survey.Path}/experts/{expert.Id}", new { weight = 0.5 })).Is(204);
        (await me.PutAsync($"{survey.Path}/options", new { aggregate = "robust", top = 1 })).Is(200);
        (await me.PutAsync($"{survey.Path}/options", new { top = 99 })).IsProblem(400);
        (await me.PatchAsync($"{survey.Path}/items/{survey.Items["A"]}", new { name = "Z" })).Is(200);
        (await me.DeleteAsync($"{survey.Path}/items/{survey.Items["C"]}")).Is(204);
        (await survey.ImportAsync("a,b,ratio\nB,D,2\n")).Is(200);
        (await me.PostAsync("/api/v1/keys", new { name = "This changes no result" })).Is(201);
        await (survey with { Organiser = installation.Operator }).SetStateAsync("closed");

        string[] expected =
        [
            "me created : >open", "me weight Simulated: >2", "me isExcluded Simulated: false>true",
            "me weight Simulated: 2>0.5", "me aggregate : pooled>robust", "me top : >1", "me name Z: A>Z",
            "me role C: item>retired", "me role D: >item", "me import : >1", "operator state : open>closed",
        ];
        Assert.Equal(expected, await LinesAsync(survey, email));
        var other = (await TestOrganiser.JoinAsync(installation)).Caller;
        var archive = await survey.ExportAsync("exports/archive.json");
        var copy = await other.SurveyOfAsync(await other.PostAsync(FileCalls.New, archive));
        Assert.Equal(expected, await LinesAsync(copy, email));
        Assert.DoesNotContain("\"isFromArchive\":false", (await other.GetAsync($"{copy.Path}/changes")).Text);
    }

    [Fact]
    public async Task The_record_keeps_nothing_that_was_erased()
    {
        var installation = await installations[Setup.OneProcess];
        var survey = await installations.SurveyAsync(Setup.OneProcess, "A B");
        var expert = $"{survey.Path}/experts/{(await survey.InviteAsync("Private name")).Id}";
        (await survey.Organiser.PatchAsync(expert, new { group = "Private group", weight = 3 })).Is(204);

        (await survey.Organiser.DeleteAsync($"{expert}?withAnswers=true")).Is(204);

        Assert.Equal(
            ["operator weight Erased expert: 1>3", "operator erased Erased expert: >answers"],
            (await LinesAsync(survey))[1..]);
        Assert.DoesNotContain("Private", Encoding.UTF8.GetString(await survey.ExportAsync("exports/archive.json")));
        var rows = $"SELECT count(*) FROM changes WHERE lower(survey_id) = '{survey.Id}'";
        Assert.Equal(3L, await installation.SqlAsync("judgments", rows));
        (await survey.Organiser.DeleteAsync(survey.Path)).Is(204);
        Assert.Equal(0L, await installation.SqlAsync("judgments", rows));
    }

    [Fact]
    public async Task A_huge_edit_is_recorded_up_to_a_limit_and_a_deadline_signs_its_own_closing()
    {
        using var server = new ServeProcess();
        await server.StartAsync();
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var items = Enumerable.Range(0, 1003).Select(item => $"{item}");

        (await server.Operator.PutAsync($"{survey.Path}/outline", new { items })).Is(200);

        Assert.Equal("operator more : >5", (await LinesAsync(survey))[^1]);
        await new Dumps(server, servers: null, "").SqlAsync("judgments", "UPDATE surveys SET deadline = '2001-01-01'");
        await Eventually.HoldsAsync(
            async () => Assert.Equal("deadline state : open>closed", (await LinesAsync(survey))[^1]));
    }

    /// <summary>The newest hundred, oldest first.</summary>
    private static async Task<List<string>> LinesAsync(TestSurvey survey, string me = "me") =>
    [
        .. (await survey.Organiser.GetAsync($"{survey.Path}/changes")).Is(200).Json["entries"]!.AsArray().Reverse()
            .Select(c => $"{c!["by"]} {c["what"]} {c["subject"]}: {c["from"]}>{c["to"]}".Replace(me, "me")),
    ];
}
