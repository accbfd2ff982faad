using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.Compatibility;

/// <summary>
/// Data/ holds all three databases as each version left them, on both stores, with the credentials of their simulated
/// people. Every later version must open them. A released version's files are never written again.
/// </summary>
public class StoredDataTests(Installations installations)
{
    private static readonly string Data = Repository.PathOf("tests/ServiceTests/Compatibility/Data");
    private static readonly string Version = typeof(StoredDataTests).Assembly.GetName().Version!.ToString(3);

    public static TheoryData<string, string> Stored => new MatrixTheoryData<string, string>(
        Directory.GetDirectories(Data).Select(folder => Path.GetFileName(folder)).Union([Version]),
        ["sqlite", "postgres"]);

    [Theory, MemberData(nameof(Stored))]
    public async Task What_a_version_stored_still_opens_and_works(string version, string store)
    {
        var folder = Path.Combine(Data, version, store);
        var servers = store == "postgres" ? (await installations.DistributedAsync()).Servers : null;
        if (version == Version && Environment.GetEnvironmentVariable("UPDATE_STORED_DATA") == "1")
        {
            using var source = new ServeProcess();
            await Sample.WriteAsync(source, new Dumps(source, servers, "sample"), Directory.CreateDirectory(folder));
        }

        using var server = new ServeProcess();
        var dumps = new Dumps(server, servers, $"stored_{version.Replace('.', '_')}");
        await dumps.LoadAsync(folder);
        var known = JsonNode.Parse(await File.ReadAllTextAsync(Path.Combine(folder, "known.json")))!;
        await server.StartAsync(dumps.Settings);

        // The last answer was still in the outbox, so it counts only now.
        var survey = await OpenAsync(server, known);
        await survey.ReachesAsync(Sample.InForce);
        await Eventually.HoldsAsync(async () => Assert.Equal(0L, await dumps.CountAsync("judgments", "outbox")));
        var viewer = new Caller(server.Address, $"{known["resultsToken"]}");
        var history = (await viewer.GetAsync($"{survey.Path}/ranking/history")).Is(200).Json.AsArray();
        Assert.Contains(history, point => (int)point!["answers"]! == 0);

        var expert = new TestExpert(survey, "", new Caller(server.Address, $"{known["expertToken"]}"), "");
        Assert.Equal($"{known["answerId"]}", (await expert.SendAsync(Sample.InForce[0], "first")).Is(201)["id"]);
        await expert.AnswerAsync(Sample.InForce[0] with { Ratio = 7 });
        await survey.ReachesAsync([Sample.InForce[0] with { Ratio = 7 }, .. Sample.InForce[1..]]);

        var hierarchy = survey with { Id = (Guid)known["hierarchyId"]! };
        await hierarchy.RankingAsync(ranking => Assert.Equal(0.625, ranking.Items[0].Weight, 1e-12));
        await hierarchy.AnalysisAsync(analysis => Assert.Single(analysis.Experts));

        if ((Guid?)known["portfolioId"] is { } id)
        {
            // A change makes the worker solve it afresh, from its stored ratings, terms and conflicts.
            var portfolio = survey with { Id = id };
            (await portfolio.Organiser.PutAsync($"{portfolio.Path}/options", new { synthesis = "product" })).Is(200);
            await portfolio.RankingAsync(ranking =>
            {
                Assert.Equal(3, ranking.Answers);
                Assert.Equal(["C", "B"], ranking.Portfolio?.Funded);
                Assert.Equal("product", ranking.Synthesis);
            });
        }
    }

    /// <summary>Both the password and the API key still work.</summary>
    private static async Task<TestSurvey> OpenAsync(ServeProcess server, JsonNode known)
    {
        var signedIn = await new TestOrganiser(Sample.Email, new Caller(server.Address)).SignInAsync();
        var (organiser, id) = (TestOrganiser.SessionOf(signedIn, server.Address), (Guid)known["surveyId"]!);
        var survey = (await organiser.GetAsync($"/api/v1/surveys/{id}")).Is(200);
        return new TestSurvey(
            new Caller(server.Address, $"{known["apiKey"]}"),
            id,
            survey.Json["items"]!.AsArray().ToDictionary(item => $"{item!["name"]}", item => (Guid)item!["id"]!));
    }
}
