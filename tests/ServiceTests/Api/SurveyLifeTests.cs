using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Api;

public class SurveyLifeTests(Installations installations)
{
    private static readonly byte[] Gif = [.. "GIF89a"u8, 1, 0, 1, 0, 0, 0, 0, 0x3B];

    [Theory, EachSetup]
    public async Task Only_an_open_survey_takes_answers_and_a_retry_still_gets_its_receipt(Setup setup)
    {
        var survey = await CreateFromAsync(
            (await installations[setup]).Operator, new { title = "T", items = new[] { "A", "B" }, isDraft = true });
        var (expert, answer) = (await survey.InviteAsync(), new Answer("A", "B", 2));
        (await expert.SendAsync(answer)).IsProblem(409, "draft");
        Assert.Null(await expert.NextAsync());

        await survey.SetStateAsync("open");
        var id = (await expert.SendAsync(answer, "key")).Is(201)["id"];
        await survey.SetStateAsync("closed");

        Assert.Equal(id, (await expert.SendAsync(answer, "key")).Is(201)["id"]);
        (await expert.SendAsync(answer with { Ratio = 9 })).IsProblem(409, "closed");
        (await expert.RetractAsync(id)).IsProblem(409, "closed");
        await survey.ReachesAsync(answer);

        await survey.SetStateAsync("open");
        (await expert.RetractAsync(id)).Is(204);
        (await survey.Organiser.PutAsync($"{survey.Path}/state", new { state = "deleted" })).IsProblem(400, "state");
    }

    [Theory, EachSetup]
    public async Task A_survey_closes_at_its_deadline(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var expert = await survey.InviteAsync();
        (await SetAsync(DateTimeOffset.Now.AddDays(-1))).IsProblem(400, "has passed");

        await Eventually.HoldsAsync(async () =>
            (await SetAsync(DateTimeOffset.Now.AddSeconds(1).ToOffset(TimeSpan.FromHours(-5)))).Is(200));

        await Eventually.HoldsAsync(async () => (await expert.SendAsync(new("A", "B", 2))).IsProblem(409, "closed"));
        Assert.Equal("closed", (await survey.Organiser.GetAsync(survey.Path))["state"]);

        Task<Reply> SetAsync(DateTimeOffset deadline) =>
            survey.Organiser.PutAsync($"{survey.Path}/state", new { state = "open", deadline });
    }

    [Theory, EachSetup]
    public async Task Adding_renaming_and_retiring_an_item_loses_no_answer(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var (organiser, items, expert) = (survey.Organiser, $"{survey.Path}/items", await survey.InviteAsync());
        await expert.AnswerAsync(Paper);

        (await organiser.DeleteAsync($"{items}/{survey.Items["A"]}")).Is(204);
        await survey.RankingAsync(ranking => Assert.Equal(["B", "C", "D"], ranking.Items.Select(item => item.Name)));
        Assert.Equal(["B", "D"], new[] { await expert.NextAsync() }.SelectMany(q => new[] { q!.A, q.B }).Order());
        await expert.AnswerAsync(new Answer("A", "B", 5));

        (await organiser.PatchAsync($"{items}/{survey.Items["B"]}", new { name = " a" })).IsProblem(409, "retired");
        (await organiser.PostAsync(items, new { name = "c" })).IsProblem(409, "already");
        Assert.Equal($"{survey.Items["A"]}", (await organiser.PostAsync(items, new { name = "A" })).Is(201)["id"]);
        (await organiser.PatchAsync($"{items}/{survey.Items["B"]}", new { name = "Z" })).Is(200);

        var ids = "ZCDA".ToDictionary(name => $"{name}", name => survey.Items[name == 'Z' ? "B" : $"{name}"]);
        var renamed = survey with { Items = ids };
        await renamed.ReachesAsync(Paper[0], Paper[1], new("Z", "C", 3), new("A", "Z", 5));
        await renamed.RankingAsync(ranking => Assert.All(ranking.Items, i => Assert.Equal(ids[i.Name], i.Id)));

        (await organiser.PostAsync(items, new { name = "E" })).Is(201);
        await survey.RankingAsync(ranking => Assert.Equal((4, 1), (ranking.Answers, ranking.AnswersToConnect)));
    }

    [Theory, EachSetup]
    public async Task A_hierarchy_is_reshaped_by_name_and_keeps_its_answers(Setup setup)
    {
        var survey = await CreateFromAsync((await installations[setup]).Operator, """
            {"title": "T", "items": ["A", "B", "C"], "values": {"Cost": 1, "Fun": 1},
             "criteria": [{"name": "Cost", "values": {"A": 1, "B": 3, "C": 9}}, {"name": "Fun"}]}
            """);
        var (organiser, outline) = (survey.Organiser, $"{survey.Path}/outline");
        await (await survey.InviteAsync()).AnswerAsync(new Answer("A", "B", 9, Criterion: "Fun"));
        var stale = (await organiser.GetAsync(outline)).Is(200).Text;

        (await organiser.PostAsync($"{survey.Path}/items", new { name = "D" })).IsProblem(400, "\"D\" needs a value");
        (await organiser.DeleteAsync($"{survey.Path}/items/{survey.Items["C"]}")).Is(204);
        (await organiser.PatchAsync($"{survey.Path}/items/{survey.Items["Fun"]}", new { name = "Joy" })).Is(200);
        (await organiser.PatchAsync(survey.Path, new { title = "joy" })).IsProblem(400, "The title and");
        await survey.RankingAsync(ranking => Assert.Equal([0.575, 0.425], Weights(ranking)));

        (await organiser.PutAsync(outline, stale)).IsProblem(409, "has changed");
        (await organiser.PutAsync(outline, """{"items": ["B", "A"], "criteria": [{"name": "JOY"}]}""")).Is(200);
        await survey.RankingAsync(ranking => Assert.Equal([0.9, 0.1], Weights(ranking)));

        static IEnumerable<double> Weights(Contracts.RankingDocument ranking) =>
            ranking.Items.Select(item => Math.Round(item.Weight, 9));
    }

    [Theory, EachSetup]
    public async Task A_picture_is_served_as_what_it_is_and_goes_into_a_copy(Setup setup)
    {
        var survey = await CreateFromAsync((await installations[setup]).Operator, """
            {"title": "T", "items": ["A", "B"], "descriptions": {"a": "First"}, "scale": "slider"}
            """);
        var (organiser, upload) = (survey.Organiser, $"{survey.Path}/items/{survey.Items["A"]}/picture");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new Answer("A", "B", 2));
        (await organiser.PutAsync(upload, "<svg onload='alert(1)'/>"u8.ToArray())).IsProblem(400, "not a PNG");
        (await organiser.PutAsync(upload, Gif.Concat(new byte[2 << 20]).ToArray())).IsProblem(413, "limit of 2 MB");

        var id = (await organiser.PutAsync(upload, Gif)).Is(200)["picture"];
        var served = (await expert.Caller.GetAsync($"{survey.Path}/questionnaire/pictures/{id}")).Is(200).Response;
        var copy = (await organiser.PostAsync($"{survey.Path}/copies")).Is(201);

        Assert.Equal("image/gif", served.Content.Headers.ContentType?.MediaType);
        Assert.Contains("default-src 'none'; sandbox", served.Headers.GetValues("Content-Security-Policy"));
        var (path, card) = ($"/api/v1/surveys/{copy["id"]}", copy.Json["items"]![0]!);
        Assert.Equal(["T (copy)", "draft", "slider"], [copy["title"], copy["state"], copy["scale"]]);
        Assert.Equal("First", $"{card["description"]}");
        Assert.Equal("0", (await organiser.GetAsync($"{path}/experts"))["total"]);
        (await organiser.GetAsync($"{path}/pictures/{id}")).IsProblem(404);
        (await organiser.DeleteAsync(upload)).Is(204);
        var copied = (await organiser.GetAsync($"{path}/pictures/{card["picture"]}")).Is(200);
        Assert.Equal(Gif, await copied.Response.Content.ReadAsByteArrayAsync());
    }

    [Theory, EachSetup]
    public async Task A_deleted_survey_leaves_nothing_in_any_service(Setup setup)
    {
        var installation = await installations[setup];
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(Paper);
        await survey.AnalysisAsync(analysis => Assert.Single(analysis.Experts));

        (await survey.Organiser.DeleteAsync(survey.Path)).Is(204);

        (await survey.Organiser.GetAsync(survey.Path)).IsProblem(404);
        (await expert.SendAsync(Paper[0])).IsProblem(401);
        await Eventually.HoldsAsync(async () => (await survey.Organiser.GetAsync($"{survey.Path}/ranking")).Is(404));
        foreach (var place in "judgments.answer_log judgments.experts judgments.items ranking.judgments ranking.experts"
            .Split(' ').Concat(["results.rankings", "results.history", "results.analyses"]).Select(p => p.Split('.')))
        {
            await Eventually.HoldsAsync(async () => Assert.Equal(0L, await installation.SqlAsync(
                place[0], $"SELECT count(*) FROM {place[1]} WHERE survey_id = '{$"{survey.Id}".ToUpperInvariant()}'")));
        }
    }
}
