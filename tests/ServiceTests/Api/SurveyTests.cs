namespace Steelyard.ServiceTests.Api;

public class SurveyTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task Names_come_back_as_they_were_given(Setup setup)
    {
        string[] names = ["<b>Café</b>", "'; DROP TABLE surveys; --", "{0} 東京 🚲", "=1+1"];
        var survey = await TestSurvey.CreateAsync((await installations[setup]).Operator, names);

        var stored = (await survey.Organiser.GetAsync(survey.Path)).Is(200).Json["items"]!.AsArray();

        Assert.Equal(names, stored.Select(item => $"{item!["name"]}"));
        await survey.ReachesAsync();
    }

    [Theory, EachSetup]
    public async Task A_bad_survey_is_refused_with_its_cause(Setup setup)
    {
        var organiser = (await installations[setup]).Operator;
        (object Body, string Cause)[] cases =
        [
            (new { title = " ", items = new[] { "A", "B" } }, "title is empty"),
            (new { title = "T", items = new[] { "A" } }, "at least two"),
            (new { title = "T", items = new[] { "Café", "B", " CAFE\u0301" } }, "Item 1 and item 3"),
            (new { title = "T", items = new[] { "A", null } }, "Item 2 is empty"),
            (new { title = "T", items = new[] { "A", "B\0" } }, "control character"),
            (new { title = "T", items = new[] { "A", new string('x', 201) } }, "limit of 200"),
            (new { title = "T", items = Enumerable.Range(0, 301).Select(i => $"{i}") }, "limit of 300"),
            ("""{"title": null, "items": []}""", "$.title"),
            ("""{"title": "T", "items": ["A", "\ud800"]}""", "$.items[1]"),
            (new { items = new[] { "A", "B" } }, "lacks 'title'"),
        ];

        foreach (var (body, cause) in cases)
        {
            (await organiser.PostAsync("/api/v1/surveys", body)).IsProblem(400, cause);
        }
    }

    [Theory, EachSetup]
    public async Task Experts_are_listed_in_pages_up_to_the_limit(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var experts = $"{survey.Path}/experts";
        (await survey.Organiser.PostAsync(experts, new { name = "" })).IsProblem(400, "name is empty");
        (await survey.Organiser.PostAsync(experts, new { name = "E", weight = 0 })).IsProblem(400, "weight");
        for (var i = 0; i < 12; i++)
        {
            await (await survey.InviteAsync($"E{i}")).AnswerAsync(new("A", "B", 2), new("A", "B", 3));
        }

        var page = (await survey.Organiser.GetAsync($"{experts}?offset=10&limit=5")).Is(200);

        Assert.Equal("12", page["total"]);
        Assert.Equal(["E10 1", "E11 1"], page.Json["entries"]!.AsArray().Select(e => $"{e!["name"]} {e["answers"]}"));
        (await survey.Organiser.PostAsync(experts, new { name = "E12" })).IsProblem(409, "limit of 12");
        (await survey.Organiser.GetAsync($"{experts}?limit=0")).IsProblem(400, "limit");
    }

    [Theory, EachSetup]
    public async Task The_entrance_serves_pages_and_answers_wrong_addresses_with_problems(Setup setup)
    {
        var installation = await installations[setup];

        var page = (await installation.Anyone.GetAsync($"/answer/{Guid.NewGuid()}")).Is(200);

        Assert.Contains("<div id=\"root\">", page.Text);
        Assert.Contains("default-src 'self'", page.Response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal("Steelyard", $"{(await installation.Anyone.GetAsync("/openapi/v1.json")).Json["info"]!["title"]}");
        (await installation.Anyone.GetAsync("/api/v1/nothing")).IsProblem(404);
        (await installation.Operator.GetAsync("/api/v1/surveys/not-an-id/ranking")).IsProblem(404);
        (await installation.Operator.GetAsync($"/api/v1/surveys/{Guid.NewGuid()}/ranking"))
            .IsProblem(404, "no such survey");
        (await installation.Operator.DeleteAsync("/api/v1/surveys")).IsProblem(405);
    }
}
