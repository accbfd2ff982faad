using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Api;

public class AnalysisTests(Installations installations)
{
    private static readonly Answer[] Circle = [new("A", "B", 4), new("B", "C", 4), new("C", "A", 2)];
    private static readonly Answer[] ForB = [new("B", "A", 3), new("B", "C", 2)];

    [Theory, EachSetup]
    public async Task The_analysis_compares_methods_groups_and_experts(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C");
        var (muddled, clear) = (await survey.InviteAsync(group: "East"), await survey.InviteAsync(group: "West"));
        await muddled.AnswerAsync(Circle);
        await clear.AnswerAsync(ForB);

        await survey.AnalysisAsync(analysis =>
        {
            Assert.Equal(5, analysis.Experts.Sum(expert => expert.Answers));
            Assert.Equal(6, analysis.Methods.Count(method => method.Items.Count == 3));
            Assert.Equal(
                ["East A", "West B"], analysis.Groups.Select(group => $"{group.Group} {group.Items[0].Name}").Order());
            Assert.Equal(("A", "B"), (analysis.Disputes[0].A, analysis.Disputes[0].B));
            Assert.Equal([["A", "B", "C"]], analysis.Experts.Single(e => e.Expert == muddled.Id).Criteria[0].Cycles);
            Assert.Equal("A", analysis.Experts.Single(e => e.Expert == clear.Id).Influence!.Leader);
        });
        await survey.RankingAsync(ranking =>
        {
            Assert.Equal(("random-effects", false), (ranking.Uncertainty?.Estimate, ranking.Settled?.IsSettled));
            Assert.All(ranking.Items, item => Assert.InRange(item.Weight, item.Low!.Value, item.High!.Value));
        });
    }

    [Theory, EachSetup]
    public async Task An_excluded_expert_keeps_their_answers_and_can_come_back_with_another_weight(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C");
        var (first, second) = (await survey.InviteAsync(), await survey.InviteAsync());
        await first.AnswerAsync(Circle);
        await second.AnswerAsync(ForB);
        var path = $"{survey.Path}/experts/{first.Id}";

        (await survey.Organiser.PatchAsync(path, new { isExcluded = true })).Is(204);
        await survey.ReachesAsync(ForB);
        (await survey.Organiser.PatchAsync(path, new { weight = -1 })).IsProblem(400, "weight");
        (await survey.Organiser.PatchAsync(path, new { isExcluded = false, weight = 3 })).Is(204);

        await survey.ReachesAsync([.. Circle.Select(answer => answer with { Weight = 3 }), .. ForB]);
    }

    [Theory, EachSetup]
    public async Task The_method_can_change_and_one_that_does_not_yet_apply_is_named(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C");
        var expert = await survey.InviteAsync();
        await expert.AnswerAsync(Circle[..2]);

        (await survey.Organiser.PutAsync($"{survey.Path}/options", new { method = "eigenvector" })).Is(200);
        await survey.RankingAsync(ranking => Assert.Contains("Use harker", Assert.Single(ranking.Warnings)));
        await expert.AnswerAsync(Circle[2]);
        await survey.RankingAsync(
            ranking => Assert.Equal(("eigenvector", 0), (ranking.Method, ranking.Warnings.Count)));

        (await survey.Organiser.PutAsync($"{survey.Path}/options", new { method = "spanning-trees" })).Is(200);
        await survey.RankingAsync(ranking => Assert.Equal("spanning-trees", ranking.Method));
        await survey.ReachesAsync(Circle);
    }

    [Theory, EachSetup]
    public async Task Bad_options_and_methods_past_their_limit_are_refused_at_once(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, string.Join(' ', Enumerable.Range(0, 201)));
        (object Options, string Cause)[] cases =
        [
            (new { method = "optimal-completion" }, "optimal-completion method is limited to 200"),
            (new { method = "best" }, "Choose from"),
            (new { aggregate = "mean" }, "pooled, aij, aip"),
            (new { questions = "all-pairs", budget = 5 }, "within a budget"),
            (new { aggregate = "aip", budget = 5 }, "budget of 200"),
            (new { budget = 0 }, "at least 1"),
            (new { top = 201 }, "from 1 to 200"),
            (new { tolerance = -1 }, "tolerance"),
        ];

        foreach (var (options, cause) in cases)
        {
            (await survey.Organiser.PutAsync($"{survey.Path}/options", options)).IsProblem(400, cause);
        }
    }

    [Theory, EachSetup]
    public async Task A_large_surveys_intervals_follow_its_weights(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, string.Join(' ', Enumerable.Range(0, 110)));
        Answer[] ring =
            [.. Enumerable.Range(0, 110).Select(i => new Answer($"{i}", $"{(i + 1) % 110}", 1 + i % 2 / 10.0))];

        await (await survey.InviteAsync()).AnswerAsync(ring);

        await survey.ReachesAsync(ring);
        await survey.RankingAsync(
            ranking => Assert.Equal((false, 1), (ranking.IsPreliminary, ranking.Uncertainty?.DegreesOfFreedom)));
    }

    [Theory, EachSetup]
    public async Task Adaptive_questions_go_to_the_race_for_first_place_and_stop_at_the_budget(Setup setup)
    {
        var installation = await installations[setup];
        string[] names = ["A", "B", "C", "D", "E", "F"];
        double[] worth = [50, 49, 4, 3, 2, 1];
        var survey = await CreateAsync(installation.Operator, names, new { top = 1, budget = 1 });
        await (await survey.InviteAsync()).AnswerAsync(
            [
                .. from a in Enumerable.Range(0, 6)
                   from b in Enumerable.Range(0, a)
                   select new Answer(names[a], names[b], worth[a] / worth[b]),
            ]);

        // The survey, one expert and fifteen answers make version 17.
        var suggested = $"SELECT version FROM suggestions WHERE lower(CAST(survey_id AS text)) = '{survey.Id}'";
        await Eventually.HoldsAsync(async () => Assert.Equal(17L, await installation.SqlAsync("judgments", suggested)));
        var expert = await survey.InviteAsync();
        var question = (await expert.NextAsync())!;

        Assert.Equal(["A", "B"], new[] { question.A, question.B }.Order());
        await expert.AnswerAsync(question);
        Assert.Null(await expert.NextAsync());
    }
}
