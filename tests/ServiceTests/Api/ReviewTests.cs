using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.Api;

public class ReviewTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task A_skipped_pair_is_not_asked_again_until_the_skip_is_taken_back(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new("A", "B", 2) { Comment = "<i>Sure</i>" }, new("B", "C", 2), new("C", "A", 2));
        var pair = new { a = survey.Items["A"], b = survey.Items["C"], comment = "No idea" };

        var id = (await expert.Caller.PostAsync($"{survey.Path}/skips", pair)).Is(201)["id"];

        Assert.Null(await expert.NextAsync());
        await survey.ReachesAsync(new("A", "B", 2), new("B", "C", 2));
        var comments = (await survey.Organiser.GetAsync($"{survey.Path}/comments")).Is(200).Json["entries"]!.AsArray();
        Assert.Equal(["No idea ", "<i>Sure</i> 2"], comments.Select(c => $"{c!["comment"]} {c["ratio"]}"));
        (await expert.Caller.DeleteAsync($"{survey.Path}/skips/{id}")).Is(204);
        Assert.NotNull(await expert.NextAsync());
    }

    [Theory, EachSetup]
    public async Task A_review_points_to_the_odd_answer_and_ranks_from_the_experts_answers_alone(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D E");
        var (expert, other) = (await survey.InviteAsync(), await survey.InviteAsync());
        await other.AnswerAsync(new("E", "A", 9), new("B", "A", 9));
        await expert.AnswerAsync(
            new("A", "B", 2), new("A", "C", 4), new("B", "C", 2), new("B", "D", 4), new("C", "D", 2), new("D", "A", 2));

        var review = await ReviewAsync(expert);
        await expert.AnswerAsync(new Answer("A", "D", 8));
        var revised = await ReviewAsync(expert);

        Assert.Equal(1 / 8.0, (double)review["answers"]![5]!["implied"]!, 1e-9);
        Assert.Single(review["answers"]!.AsArray(), answer => answer!["implied"] is not null);
        Assert.All(revised["answers"]!.AsArray(), answer => Assert.Null(answer!["implied"]));
        Assert.Equal(["A", "B", "C", "D"], revised["ranking"]!.AsArray().Select(item => $"{item!["name"]}"));
        Assert.Equal(8 / 15.0, (double)revised["ranking"]![0]!["weight"]!, 1e-9);
        var pairs = (await survey.Organiser.GetAsync($"{survey.Path}/pairs")).Is(200);
        Assert.Equal("7 2", $"{pairs["total"]} {pairs.Json["entries"]![0]!["answers"]}");
    }

    [Fact]
    public async Task Stopping_at_the_end_of_the_scale_is_no_contradiction()
    {
        var survey = await installations.SurveyAsync(Setup.OneProcess, "A B C");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new("A", "B", 7), new("B", "C", 7), new("A", "C", 9));

        Assert.All((await ReviewAsync(expert))["answers"]!.AsArray(), answer => Assert.Null(answer!["implied"]));
        (await survey.Organiser.PatchAsync(survey.Path, new { scale = "ratio" })).Is(200);
        Assert.Contains((await ReviewAsync(expert))["answers"]!.AsArray(), answer => answer!["implied"] is not null);
    }

    [Theory, EachSetup]
    public async Task An_expert_sees_the_groups_ranking_only_while_the_organiser_allows_it(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var expert = await survey.InviteAsync();
        Assert.Null((await ReviewAsync(expert))["groupPass"]);

        (await survey.Organiser.PatchAsync(survey.Path, new { showsGroupRanking = true })).Is(200);
        var viewer = expert.Caller with { Token = $"{(await ReviewAsync(expert))["groupPass"]}" };

        await (survey with { Organiser = viewer }).ReachesAsync();
        (await viewer.GetAsync($"{survey.Path}/ranking/analysis")).IsProblem(401);
        (await survey.Organiser.PatchAsync(survey.Path, new { showsGroupRanking = false })).Is(200);
        await Eventually.HoldsAsync(async () => (await viewer.GetAsync($"{survey.Path}/ranking")).IsProblem(404));
    }

    [Theory, EachSetup]
    public async Task Spare_questions_finish_the_suggested_number_without_a_repeat(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D E");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(new Answer("A", "B", 2));

        var spares = (await expert.Caller.GetAsync($"{survey.Path}/spare-questions")).Is(200).Json.AsArray();

        var pairs = spares.Select(q => string.Concat($"{q!["a"]!["name"]}{q["b"]!["name"]}".Order())).Append("AB");
        Assert.Equal("6", (await expert.Caller.GetAsync($"{survey.Path}/questionnaire"))["suggested"]);
        Assert.Equal((5, 6), (spares.Count, pairs.Distinct().Count()));
    }

    private static async Task<JsonNode> ReviewAsync(TestExpert expert) =>
        (await expert.Caller.GetAsync($"{expert.Survey.Path}/review")).Is(200).Json;
}
