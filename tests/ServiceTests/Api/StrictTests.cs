namespace Steelyard.ServiceTests.Api;

public class StrictTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task An_expert_is_held_to_the_scale_the_dealt_pair_and_the_budget(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D E");
        await MakeStrictAsync(survey, budget: 2);
        var expert = await survey.InviteAsync();
        (await expert.SendAsync(new("A", "B", 2))).IsProblem(409, "not dealt");

        var first = (await expert.NextAsync())!;
        (await expert.SendAsync(first with { Ratio = 1000 })).IsProblem(400, "scale");
        (await expert.RetractAsync(await expert.AnswerAsync(first))).Is(204);

        // Taking an answer back does not get another pair.
        Assert.Equal(first, await expert.NextAsync());
        var spares = await SparesAsync(expert);
        await expert.AnswerAsync(first);
        var second = (await expert.NextAsync())!;
        await expert.AnswerAsync(spares[1], first with { Ratio = 9 });

        Assert.Null(await expert.NextAsync());
        Assert.Equal(IsSame(second, spares[1]) ? 201 : 409, (await expert.SendAsync(second)).Status);
        Assert.Equal(2, (await expert.AnswersAsync()).Count);
    }

    [Theory, EachSetup]
    public async Task Spares_stay_the_same_and_are_taken_even_if_they_were_dealt_before_it_was_strict(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D E F G H");
        var expert = await survey.InviteAsync();
        var onScreen = (await expert.NextAsync())!;
        var spares = await SparesAsync(expert);

        await MakeStrictAsync(survey, budget: null);

        Assert.Equal((10, onScreen), (spares.Length, spares[0]));
        Assert.Equal(spares, await SparesAsync(expert));
        await expert.AnswerAsync(spares);
        await survey.ReachesAsync(spares);
    }

    [Theory, EachSetup]
    public async Task Pages_that_open_together_each_get_their_own_spares_and_two_tabs_get_the_same(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D E F G H");
        await MakeStrictAsync(survey, budget: null);
        var experts = await Task.WhenAll(Enumerable.Range(0, 6).Select(number => survey.InviteAsync($"E{number}")));

        var tabs = await Task.WhenAll(experts.Select(expert => Task.WhenAll(SparesAsync(expert), SparesAsync(expert))));

        Assert.All(tabs, both => Assert.Equal(both[0], both[1]));
        await Task.WhenAll(experts.Zip(tabs, (expert, both) => expert.AnswerAsync(both[0])));
        await survey.ReachesAsync([.. tabs.SelectMany(both => both[0])]);
    }

    private static bool IsSame(Answer one, Answer other) =>
        new[] { one.A, one.B }.ToHashSet().SetEquals([other.A, other.B]);

    private static async Task MakeStrictAsync(TestSurvey survey, int? budget) =>
        (await survey.Organiser.PutAsync($"{survey.Path}/options", new { isStrict = true, budget })).Is(200);

    private static async Task<Answer[]> SparesAsync(TestExpert expert) =>
    [
        .. (await expert.Caller.GetAsync($"{expert.Survey.Path}/spare-questions")).Is(200).Json.AsArray()
            .Select(question => new Answer($"{question!["a"]!["name"]}", $"{question["b"]!["name"]}", 2)),
    ];
}
