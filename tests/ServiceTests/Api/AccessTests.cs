using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Steelyard.ServiceTests.Api;

public class AccessTests(Installations installations)
{
    /// <summary>
    /// Every route under a survey, from the OpenAPI document, so that a new route cannot be forgotten.
    /// </summary>
    public static IEnumerable<(HttpMethod Method, string Path, string Tag)> RoutesOf(TestExpert expert) =>
        from path in JsonNode.Parse(File.ReadAllText(OpenApiTests.Published))!["paths"]!.AsObject()
        where path.Key.Contains("{surveyId}")
        from operation in path.Value!.AsObject()
        let known = path.Key.Replace("{surveyId}", $"{expert.Survey.Id}").Replace("{expertId}", expert.Id)
            .Replace("{itemId}", $"{expert.Survey.Items.Values.First()}")
        select (
            HttpMethod.Parse(operation.Key),
            Regex.Replace(known, @"\{\w+\}", $"{Guid.NewGuid()}"),
            $"{operation.Value!["tags"]![0]}");

    [Theory, EachSetup]
    public async Task Every_route_refuses_everyone_it_is_not_for(Setup setup)
    {
        var installation = await installations[setup];
        var expert = await (await installations.SurveyAsync(setup, "A B")).InviteAsync();
        var stranger = await (await installations.SurveyAsync(setup, "X Y")).InviteAsync();
        var routes = RoutesOf(expert).ToList();
        Assert.True(routes.Count >= 50);

        foreach (var (method, path, tag) in routes)
        {
            var isForExperts = tag == "Answering";
            (await installation.Anyone.SendAsync(method, path, new { })).IsProblem(401);
            (await new Caller(installation.Address, "made-up").SendAsync(method, path, new { })).IsProblem(401);
            (await stranger.Caller.SendAsync(method, path, new { })).IsProblem(isForExperts ? 403 : 401);
            (await (isForExperts ? installation.Operator : expert.Caller).SendAsync(method, path, new { }))
                .IsProblem(401);
        }
    }

    [Theory, EachSetup]
    public async Task An_expert_neither_sees_nor_retracts_anothers_answer(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var (author, other) = (await survey.InviteAsync(), await survey.InviteAsync());
        var answer = await author.AnswerAsync(new Answer("A", "B", 2));

        (await other.RetractAsync(answer)).IsProblem(404);

        Assert.Empty(await other.AnswersAsync());
        Assert.Single(await author.AnswersAsync());
    }

    [Theory, EachSetup]
    public async Task A_link_is_stored_as_a_hash_and_can_be_revoked_and_replaced(Setup setup)
    {
        var installation = await installations[setup];
        var survey = await installations.SurveyAsync(setup, "A B");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new Answer("A", "B", 2));
        var link = $"{survey.Path}/experts/{expert.Id}/link";
        Assert.Equal($"{installation.Address}answer/{survey.Id}#{expert.Caller.Token}", expert.Link);
        Assert.Equal(0L, await installation.SqlAsync(
            "judgments", $"SELECT count(*) FROM expert_links WHERE hash = '{expert.Caller.Token}'"));

        (await survey.Organiser.DeleteAsync(link)).Is(204);
        (await expert.SendAsync(new("A", "B", 9))).IsProblem(401);
        var renewed = expert.Caller with { Token = (await survey.Organiser.PostAsync(link)).Is(201)["token"] };

        Assert.Single(await (expert with { Caller = renewed }).AnswersAsync());
        (await expert.SendAsync(new("A", "B", 9))).IsProblem(401);
        Assert.DoesNotContain(expert.Caller.Token!, installation.Output);
    }

    [Theory, EachSetup]
    public async Task An_organiser_and_their_key_are_refused_anothers_survey_on_every_route(Setup setup)
    {
        var organiser = await TestOrganiser.JoinAsync(await installations[setup]);
        var issued = await organiser.Caller.PostAsync("/api/v1/keys", new { name = "Key" });
        await (await TestSurvey.CreateAsync(organiser.Caller, ["A", "B"])).ReachesAsync();
        var anothers = await TestSurvey.CreateAsync((await organiser.InviteAsync()).Caller, ["X", "Y"]);
        await anothers.ReachesAsync();

        Assert.Equal("1", (await organiser.Caller.GetAsync("/api/v1/surveys"))["total"]);
        foreach (var (method, path, tag) in RoutesOf(await anothers.InviteAsync()))
        {
            foreach (var caller in new[] { organiser.Caller, new Caller(organiser.Caller.Address, issued["key"]) })
            {
                var reply = await caller.SendAsync(method, path, new { });
                var (status, cause) = tag is "Answering" or "Joining" ? (401, "") : (404, "not yours");
                reply.IsProblem(status, cause);
            }
        }
    }
}
