using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.Compatibility;

/// <summary>Makes this version's stored data, through the API.</summary>
internal static class Sample
{
    public const string Email = "simulated@example.org";

    public static readonly Answer[] InForce =
        [new("Tea", "Café", 2, Weight: 2), new("Café", "Water", 3, Weight: 2), new("Tea", "Water", 4)];

    public static async Task WriteAsync(ServeProcess server, Dumps dumps, DirectoryInfo folder)
    {
        await server.StartAsync(dumps.Settings);
        var account = new { token = (await server.LinkAsync("setup")).Split('#')[1], Email, TestOrganiser.Password };
        var organiser = TestOrganiser.SessionOf(
            await new Caller(server.Address).PostAsync("/api/v1/setup", account), server.Address);
        var apiKey = (await organiser.PostAsync("/api/v1/keys", new { name = "Simulated" })).Is(201)["key"];

        var survey = await TestSurvey.CreateAsync(organiser, ["Tea", "Café", "Water"]);
        await survey.ReachesAsync();
        var link = (await organiser.PostAsync($"{survey.Path}/results-link")).Is(201);
        var first = await survey.InviteAsync("Simulated 1", weight: 2, group: "Group");
        var second = await survey.InviteAsync("Simulated 2");
        var answer = (await first.SendAsync(InForce[0], "first")).Is(201);
        await first.AnswerAsync(new Answer("Water", "Café", 9), InForce[1]);
        (await second.RetractAsync(await second.AnswerAsync(new Answer("Tea", "Café", 9)))).Is(204);
        await Eventually.HoldsAsync(
            async () => Assert.Equal("9", (await organiser.GetAsync($"{survey.Path}/ranking/analysis"))["version"]));
        var (hierarchy, portfolio) = (await AddHierarchyAsync(organiser), await AddPortfolioAsync(organiser));

        // With no broker at this address, the event stays in the outbox.
        server.Kill();
        await server.StartAsync(new(dumps.Settings) { ["STEELYARD_BROKER"] = $"amqp://127.0.0.1:{Child.FreePort()}/" });
        await second.AnswerAsync(InForce[2]);
        server.Kill();

        await dumps.SaveAsync(folder.FullName);
        var known = new JsonObject
        {
            ["apiKey"] = apiKey,
            ["surveyId"] = survey.Id,
            ["hierarchyId"] = hierarchy.Id,
            ["portfolioId"] = portfolio.Id,
            ["resultsToken"] = link["token"],
            ["expertToken"] = first.Caller.Token,
            ["answerId"] = answer["id"],
        };
        await File.WriteAllTextAsync(Path.Combine(folder.FullName, "known.json"), $"{known}\n");
    }

    private static async Task<TestSurvey> AddPortfolioAsync(Caller organiser)
    {
        var rated = await RatedSurvey.CreateAsync(organiser, new { costs = RatedSurvey.Each(9, 4, 4), funds = 10 });
        await rated.RateAsync("Simulated 4", "Good Fair Fair");
        var interested = await rated.RateAsync("Simulated 5", "Poor");
        (await interested.Caller.PutAsync($"{rated.Survey.Path}/conflicts/{rated.Survey.Items["A"]}", new { })).Is(204);
        await rated.ScoresAsync(0.75, 0.5, 0.625);
        return rated.Survey;
    }

    private static async Task<TestSurvey> AddHierarchyAsync(Caller organiser)
    {
        var survey = await TestSurvey.CreateFromAsync(organiser, """
            {
              "title": "Simulated hierarchy", "items": ["A", "B"], "values": { "Price": 1, "Taste": 1 },
              "criteria": [{ "name": "Price", "values": {"A": 3, "B": 1}, "lowerIsBetter": true }, { "name": "Taste" }]
            }
            """);
        await (await survey.InviteAsync("Simulated 3")).AnswerAsync(new Answer("A", "B", 1, Criterion: "Taste"));
        await survey.AnalysisAsync(analysis => Assert.Equal(1, Assert.Single(analysis.Experts).Answers));
        return survey;
    }
}
