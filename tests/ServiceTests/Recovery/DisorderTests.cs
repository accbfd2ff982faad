using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Recovery;

/// <summary>
/// These publish events themselves, for surveys that Judgments has never heard of and so cannot heal.
/// </summary>
[Collection(nameof(Disruptive))]
public class DisorderTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task Events_that_come_twice_and_in_any_order_give_the_same_ranking(Setup setup)
    {
        var installation = await installations[setup];
        foreach (var seed in Enumerable.Range(0, 6))
        {
            var (survey, defined) = Invent(installation, "A", "B", "C");
            var (expert, revised, retracted) = (Guid.NewGuid(), Guid.NewGuid(), Guid.NewGuid());
            object[] events =
            [
                defined with { Items = [.. defined.Items.Take(2)] },
                defined with { Revision = 2 },
                new ExpertDefined(survey.Id, expert, 1, Weight: 1),
                Judgment(survey, expert, revised, 1, "A", "B", 9),
                Judgment(survey, expert, revised, 2, "A", "B", null),
                Judgment(survey, expert, revised, 3, "B", "A", 4),
                Judgment(survey, expert, retracted, 1, "A", "C", 7),
                Judgment(survey, expert, retracted, 2, "A", "C", null),
                Judgment(survey, expert, Guid.NewGuid(), 1, "B", "C", 2),
            ];
            object[] delivered = [.. events.Reverse(), .. events.Reverse()];
            if (seed > 0)
            {
                new Random(seed).Shuffle(delivered);
            }

            foreach (var message in delivered)
            {
                await installation.Bus.Publish(message);
            }

            await ReachesVersionAsync(survey, events.Length);
            await survey.ReachesAsync(new("B", "A", 4), new("B", "C", 2));
        }
    }

    [Theory, EachSetup]
    public async Task A_burst_of_answers_is_solved_in_far_fewer_steps(Setup setup)
    {
        var installation = await installations[setup];
        var (survey, defined) = Invent(installation, "A", "B");
        var expert = Guid.NewGuid();
        await installation.Bus.Publish(defined);
        await installation.Bus.Publish(new ExpertDefined(survey.Id, expert, 1, Weight: 1));

        await Task.WhenAll(Enumerable.Range(1, 95).Select(ratio =>
            installation.Bus.Publish(Judgment(survey, expert, Guid.NewGuid(), 1, "A", "B", ratio))));

        await ReachesVersionAsync(survey, 97);
        Assert.InRange((await HistoryAsync(survey)).Count, 1, 48);
    }

    [Theory, EachSetup]
    public async Task Results_never_goes_back_a_version_and_bounds_its_history(Setup setup)
    {
        var installation = await installations[setup];
        var (survey, defined) = Invent(installation, "A", "B");
        await installation.Bus.Publish(defined);
        await ReachesVersionAsync(survey, 1);
        var document = (await survey.Organiser.GetAsync($"{survey.Path}/ranking")).As<RankingDocument>();

        for (var version = 10; version <= 1100; version += 10)
        {
            await installation.Bus.Publish(new RankingComputed(survey.Id, version, default, document));
            await ReachesVersionAsync(survey, version);
            await installation.Bus.Publish(new RankingComputed(survey.Id, version - 1, default, document));
        }

        var history = await HistoryAsync(survey);
        Assert.Equal((100, 1, 1100), (history.Count, history[0], history[^1]));
        Assert.DoesNotContain(history, version => version % 10 == 9);
    }

    private static (TestSurvey, SurveyDefined) Invent(Installation installation, params string[] items)
    {
        var survey = new TestSurvey(
            installation.Operator, Guid.NewGuid(), items.ToDictionary(n => n, _ => Guid.NewGuid()));
        var named = survey.Items.Select(item => new SurveyItem(item.Value, item.Key));
        return (survey, new SurveyDefined(survey.Id, 1, "T", [.. named], new([], null)));
    }

    private static JudgmentRecorded Judgment(
        TestSurvey survey, Guid expert, Guid id, int revision, string a, string b, double? ratio) =>
        new(survey.Id, expert, id, revision, survey.Items[a], survey.Items[b], ratio, DateTimeOffset.UtcNow);

    private static Task ReachesVersionAsync(TestSurvey survey, int version) => Eventually.HoldsAsync(async () =>
        Assert.Equal($"{version}", (await survey.Organiser.GetAsync($"{survey.Path}/ranking"))["version"]));

    private static async Task<List<long>> HistoryAsync(TestSurvey survey) =>
        [.. (await survey.Organiser.GetAsync($"{survey.Path}/ranking/history")).Json.AsArray().Select(
            p => (long)p!["version"]!)];
}
