using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.Api;

public class AccessTests(Installations installations)
{
    private const string Email = "organiser@example.org";
    private const string Password = "a long enough password";

    /// <summary>
    /// Every route under a survey, from the OpenAPI document, so that a new route cannot be forgotten.
    /// </summary>
    private static IEnumerable<(HttpMethod Method, string Path, bool IsForExperts)> RoutesOf(TestExpert expert) =>
        from path in JsonNode.Parse(File.ReadAllText(OpenApiTests.Published))!["paths"]!.AsObject()
        where path.Key.Contains("{surveyId}")
        from operation in path.Value!.AsObject()
        select (
            HttpMethod.Parse(operation.Key),
            path.Key.Replace("{surveyId}", $"{expert.Survey.Id}").Replace("{expertId}", expert.Id)
                .Replace("{answerId}", $"{Guid.NewGuid()}"),
            $"{operation.Value!["tags"]![0]}" == "Answering");

    [Theory, EachSetup]
    public async Task Every_route_refuses_everyone_it_is_not_for(Setup setup)
    {
        var installation = await installations[setup];
        var expert = await (await installations.SurveyAsync(setup, "A B")).InviteAsync();
        var stranger = await (await installations.SurveyAsync(setup, "X Y")).InviteAsync();
        var routes = RoutesOf(expert).ToList();
        Assert.True(routes.Count >= 19);

        foreach (var (method, path, isForExperts) in routes)
        {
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
            "judgments", $"SELECT count(*) FROM experts WHERE token_hash = '{expert.Caller.Token}'"));

        (await survey.Organiser.DeleteAsync(link)).Is(204);
        (await expert.SendAsync(new("A", "B", 9))).IsProblem(401);
        var renewed = expert.Caller with { Token = (await survey.Organiser.PostAsync(link)).Is(201)["token"] };

        Assert.Single(await (expert with { Caller = renewed }).AnswersAsync());
        (await expert.SendAsync(new("A", "B", 9))).IsProblem(401);
        Assert.DoesNotContain(expert.Caller.Token!, installation.Output);
    }

    // One test, because an installation has only one first run.
    [Theory, EachSetup]
    public async Task The_printed_link_makes_one_organiser_who_sees_only_their_own_surveys(Setup setup)
    {
        var installation = await installations[setup];
        await SetUpAsync(installation);
        var organiser = await SignInAsync(installation.Anyone);
        var own = await TestSurvey.CreateAsync(organiser, ["A", "B"]);
        var anothers = await (await installations.SurveyAsync(setup, "X Y")).InviteAsync();

        await own.ReachesAsync();
        Assert.Equal("1", (await organiser.GetAsync("/api/v1/surveys"))["total"]);
        await anothers.Survey.ReachesAsync();
        foreach (var (method, path, isForExperts) in RoutesOf(anothers))
        {
            (await organiser.SendAsync(method, path, new { name = "E" })).IsProblem(isForExperts ? 401 : 404);
        }

        var fromAnotherSite = organiser with { SendsRequestedWith = false };
        (await fromAnotherSite.PostAsync($"{own.Path}/results-link")).IsProblem(401);
        (await (organiser with { Cookie = $"{organiser.Cookie![..^8]}AAAAAAAA" }).GetAsync(own.Path)).IsProblem(401);

        for (var guess = 0; guess < 10; guess++)
        {
            (await installation.Anyone.PostAsync("/api/v1/session", new { Email, password = $"{guess}" })).Is(401);
        }

        (await installation.Anyone.PostAsync("/api/v1/session", new { Email, Password })).IsProblem(401, "too many");
    }

    private static async Task SetUpAsync(Installation installation)
    {
        const string setup = "/api/v1/setup";
        var anyone = installation.Anyone;
        var token = (await Installation.PrintedLinkAsync(() => installation.Output, "setup")).Split('#')[1];
        Assert.Equal("true", (await anyone.GetAsync("/api/v1/session"))["needsSetup"]);
        (await anyone.PostAsync(setup, new { token = "made-up", Email, Password })).IsProblem(401);
        (await anyone.PostAsync(setup, new { token, Email, password = "short" })).IsProblem(400, "12 characters");

        var racing = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => anyone.PostAsync(setup, new { token, Email, Password })));

        Assert.Equal([204, 401, 401], racing.Select(reply => reply.Status).Order());
    }

    private static async Task<Caller> SignInAsync(Caller anyone)
    {
        var reply = await anyone.PostAsync("/api/v1/session", new { email = Email.ToUpperInvariant(), Password });
        var cookie = reply.Is(204).Response.Headers.GetValues("Set-Cookie").Single();
        Assert.Contains("samesite=strict; httponly", cookie);
        var organiser = anyone with { Cookie = cookie.Split(';')[0] };
        Assert.Equal(Email, (await organiser.GetAsync("/api/v1/session"))["email"]);
        return organiser;
    }
}
