using System.Text;
using System.Text.Json;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Api;

/// <summary>The shortcuts that large surveys and bursts take must give what the plain way gives.</summary>
public class LargeSurveyTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task Weights_from_running_sums_equal_a_fresh_solve_after_every_kind_of_change(Setup setup)
    {
        var names = Enumerable.Range(0, 40).Select(item => $"I{item}").ToArray();
        var survey = await TestSurvey.CreateAsync((await installations[setup]).Operator, names);
        var (light, heavy) = (await survey.InviteAsync(weight: 1e-6), await survey.InviteAsync(weight: 1e6));
        Answer[] chain = [.. names.Zip(names.Skip(1), (a, b) => new Answer(a, b, 1.1, Weight: 1e-6))];
        Answer[] across = [new("I0", "I9", 3, 1e6), new("I1", "I0", 7, 1e6)];
        await light.AnswerAsync(chain);
        await survey.ReachesAsync(chain);
        await using var stream = survey.Organiser.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();

        var last = await heavy.AnswerAsync(across[0] with { Ratio = 9 }, across[0], across[1]);
        await PublishesAsync([.. chain, .. across]);
        (await heavy.RetractAsync(last)).Is(204);
        await PublishesAsync([.. chain, across[0]]);
        (await survey.Organiser.PatchAsync($"{survey.Path}/experts/{heavy.Id}", new { weight = 2e-6 })).Is(204);
        await PublishesAsync([.. chain, across[0] with { Weight = 2e-6 }]);
        (await survey.Organiser.PatchAsync($"{survey.Path}/experts/{heavy.Id}", new { isExcluded = true })).Is(204);
        await PublishesAsync(chain);

        async Task PublishesAsync(Answer[] answers)
        {
            var version = (await survey.Organiser.GetAsync($"{survey.Path}/progress"))["version"];
            while (await stream.MoveNextAsync() && $"{stream.Current["version"]}" != version)
            {
                // An earlier one.
            }

            survey.AssertRanks(answers, stream.Current.Deserialize<RankingDocument>(JsonSerializerOptions.Web)!);
        }
    }

    [Theory, EachSetup]
    public async Task A_burst_of_answers_repeats_and_refusals_is_told_apart_one_by_one(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C");
        var experts = await Task.WhenAll(Enumerable.Range(0, 10).Select(_ => survey.InviteAsync()));
        Answer[] given = [new("A", "B", 2), new("B", "C", 3)];

        var replies = await Task.WhenAll(experts.SelectMany(expert => new[]
        {
            expert.SendAsync(given[0], "first"),
            expert.SendAsync(given[0], "first"),
            expert.SendAsync(new("A", "A", 2)),
            expert.SendAsync(given[1], "second"),
        }));

        Assert.All(replies.Chunk(4), own => Assert.Equal([201, 201, 400, 201], own.Select(reply => reply.Status)));
        Assert.All(replies.Chunk(4), own => Assert.Equal(own[0]["id"], own[1]["id"]));
        await survey.ReachesAsync([.. experts.SelectMany(_ => given)]);
        Assert.Equal("31", (await survey.Organiser.GetAsync($"{survey.Path}/progress"))["version"]);
    }

    [Theory, EachSetup]
    public async Task Questions_from_a_tally_still_link_the_islands_first_and_never_repeat(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var file = $"a,b,ratio\n{string.Concat(Enumerable.Repeat("A,B,2\nB,C,2\n", 400))}";
        (await survey.Organiser.PostAsync($"{survey.Path}/imports", Encoding.UTF8.GetBytes(file))).Is(200);
        var (expert, asked) = (await survey.InviteAsync(), new List<string>());

        while (await expert.NextAsync() is { } question)
        {
            asked.Add(string.Concat($"{question.A}{question.B}".Order()));
            await expert.AnswerAsync(question);
        }

        Assert.Contains('D', asked[0]);
        Assert.Equal(["AB", "AC", "AD", "BC", "BD", "CD"], asked.Order());
    }
}
