using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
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

    [Theory, EachSetup]
    public async Task Experts_who_ask_between_two_tallies_are_dealt_different_pairs(Setup setup)
    {
        var survey = await TestSurvey.CreateAsync(
            (await installations[setup]).Operator, ["A", "B", "C", "D", "E", "F"], new { questions = "balanced" });
        var ring = "A,B,2\nB,C,2\nC,D,2\nD,E,2\nE,F,2\nF,A,2\n";
        var file = $"a,b,ratio\n{string.Concat(Enumerable.Repeat(ring, 150))}";
        (await survey.Organiser.PostAsync($"{survey.Path}/imports", Encoding.UTF8.GetBytes(file))).Is(200);

        var asked = new List<string>();
        while (asked.Count < 9)
        {
            var question = (await (await survey.InviteAsync()).NextAsync())!;
            asked.Add(string.Concat($"{question.A}{question.B}".Order()));
        }

        Assert.Equal(["AC", "AD", "AE", "BD", "BE", "BF", "CE", "CF", "DF"], asked.Order());
    }

    [Fact]
    public async Task A_reader_who_falls_behind_skips_to_the_newest_ranking()
    {
        // Each ranking names every item, in a megabyte, so that the sockets' buffers hold only a few.
        const int Answers = 30;
        using var serve = new ServeProcess();
        await serve.StartAsync();
        var names = Enumerable.Range(0, 5000).Select(item => $"{item}".PadLeft(200, 'x')).ToArray();
        var survey = await TestSurvey.CreateAsync(serve.Operator, names);
        var expert = await survey.InviteAsync();
        await survey.ReachesAsync();
        await using var slow = survey.Organiser.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();
        await using var quick = survey.Organiser.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();
        await slow.MoveNextAsync();

        for (var given = 1; given <= Answers; given++)
        {
            await expert.AnswerAsync(new Answer(names[0], names[given], 2));
            await ReadUntilAsync(quick, given);
        }

        Assert.InRange(await ReadUntilAsync(slow, Answers), 1, Answers * 2 / 3);

        static async Task<int> ReadUntilAsync(IAsyncEnumerator<JsonNode> stream, int answers)
        {
            for (var read = 1; ; read++)
            {
                Assert.True(await stream.MoveNextAsync());
                if ((int)stream.Current["answers"]! == answers)
                {
                    return read;
                }
            }
        }
    }
}
