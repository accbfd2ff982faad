namespace Steelyard.ServiceTests.Api;

public class HierarchyTests(Installations installations)
{
    private const string Cars = """
        {"title": "A car", "items": ["A", "B", "C"], "criteria": [
          {"name": "Price", "values": {"A": 100, "b": 200, "C": 200}, "lowerIsBetter": true},
          {"name": "Quality", "criteria": [{"name": "Safety"}, {"name": "Comfort"}]}]}
        """;

    [Theory, EachSetup]
    public async Task Questions_connect_every_criterion_and_the_answers_give_overall_weights(Setup setup)
    {
        var survey = await TestSurvey.CreateFromAsync((await installations[setup]).Operator, Cars);
        var expert = await survey.InviteAsync();
        var worth = new Dictionary<string, double>
        {
            ["Price"] = 3,
            ["Quality"] = 1,
            ["Safety"] = 1,
            ["Comfort"] = 1,
            ["A"] = 1,
            ["B"] = 2,
            ["C"] = 5,
        };
        await survey.RankingAsync(ranking => Assert.Equal(
            ["A car 1", "Price 0", "Quality 1", "Safety 2", "Comfort 2"],
            ranking.Criteria.Select(c => $"{c.Name} {c.AnswersToConnect}")));

        for (var i = 0; i < 6; i++)
        {
            var question = (await expert.NextAsync())!;
            await expert.AnswerAsync(question with { Ratio = worth[question.A] / worth[question.B] });
        }

        await survey.RankingAsync(ranking =>
        {
            Assert.Equal(
                ["A 13", "C 11", "B 8"], ranking.Items.Select(item => $"{item.Name} {(float)(32 * item.Weight)}"));
            Assert.Equal("C", ranking.Criteria[1].Sensitivity!.Below!.NewLeader);
        });
        await Eventually.HoldsAsync(async () => Assert.Equal(
            5,
            (double)(await survey.Organiser.GetAsync($"{survey.Path}/ranking/matrix?criterion=safety")).Is(200)
                .Json["matrix"]!["ratios"]![2]![0]!,
            1e-9));
    }

    [Theory, EachSetup]
    public async Task The_same_pair_has_an_answer_of_its_own_under_each_criterion(Setup setup)
    {
        var survey = await TestSurvey.CreateFromAsync((await installations[setup]).Operator, Cars);
        var expert = await survey.InviteAsync();

        await expert.AnswerAsync(new("A", "B", 2, Criterion: "Safety"), new("A", "B", 3, Criterion: "Comfort"));
        await expert.AnswerAsync(new("Price", "Quality", 2), new("Quality", "Price", 2, Criterion: "A car"));

        Assert.Equal(3, (await expert.AnswersAsync()).Count);
        (await expert.SendAsync(new("A", "B", 2))).IsProblem(400, "Several criteria");
        (await expert.SendAsync(new("A", "B", 2, Criterion: "Price"))).IsProblem(400, "not asked");
        (await expert.SendAsync(new("A", "Safety", 2))).IsProblem(400, "not asked");
    }

    [Theory, EachSetup]
    public async Task Without_items_the_lowest_criteria_are_ranked_under_fixed_weights(Setup setup)
    {
        var survey = await TestSurvey.CreateFromAsync((await installations[setup]).Operator, """
            {"title": "T", "values": {"Cost": 0.9, "Fun": 0.1},
             "criteria": [{"name": "Cost", "criteria": [{"name": "Rent"}, {"name": "Rates"}]}, {"name": "Fun"}]}
            """);

        await (await survey.InviteAsync()).AnswerAsync(new Answer("Rent", "Rates", 2));

        await survey.RankingAsync(ranking =>
            Assert.Equal(
                ["Rent 6", "Rates 3", "Fun 1"], ranking.Items.Select(i => $"{i.Name} {(float)(10 * i.Weight)}")));
    }

    [Theory]
    [InlineData("""{"name": "a"}""", "are both")]
    [InlineData("""null""", "is null")]
    [InlineData("""{"name": "X", "values": {"A": 1}}""", "\"B\" needs a value")]
    [InlineData("""{"name": "X", "values": {"A": 1, "B": 0}}""", "above 0")]
    [InlineData("""{"name": "X", "values": {"A": 1, "B": 1, "Z": 1}}""", "3 values")]
    [InlineData("""{"name": "X", "lowerIsBetter": true}""", "is for values")]
    public async Task A_bad_criterion_is_refused_with_its_cause(string criterion, string cause) =>
        (await (await installations[Setup.OneProcess]).Operator.PostAsync(
            "/api/v1/surveys",
            $$"""{"title": "T", "items": ["A", "B"], "criteria": [{{criterion}}]}""")).IsProblem(400, cause);
}
