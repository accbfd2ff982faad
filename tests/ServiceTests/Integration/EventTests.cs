using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Integration;

public class EventTests(Installations installations)
{
    [Fact]
    public async Task A_listener_hears_of_every_step_in_the_life_of_a_survey()
    {
        var system = await installations.DistributedAsync();
        await using var client = await PlainClient.ConnectAsync(system.Servers.Broker);
        var survey = await TestSurvey.CreateFromAsync(
            system.Operator, new { title = "T", items = new[] { "A", "B" }, isDraft = true });

        (await survey.Organiser.PutAsync($"{survey.Path}/state", new { state = "open" })).Is(200);
        (await survey.Organiser.PatchAsync(survey.Path, new { title = "U" })).Is(200);
        (await survey.Organiser.PutAsync($"{survey.Path}/state", new { state = "closed" })).Is(200);
        (await survey.Organiser.DeleteAsync(survey.Path)).Is(204);

        var states = await client.AwaitAsync<SurveyStateChanged>(e => e.SurveyId == survey.Id, 4);
        Assert.Equal(
            [" Draft", "Draft Open", "Open Closed", "Closed Deleted"],
            states.OrderBy(e => e.Revision).Select(e => $"{e.Previous} {e.State}"));
        var changes = await client.AwaitAsync<SurveyChanged>(e => e.SurveyId == survey.Id, 5);
        Assert.Equal(["T", "T", "U", "U", ""], changes.OrderBy(e => e.Revision).Select(e => e.Title));
    }

    [Fact]
    public async Task A_listener_hears_of_answers_and_of_a_ranking_that_comes_apart_and_settles()
    {
        var system = await installations.DistributedAsync();
        await using var client = await PlainClient.ConnectAsync(system.Servers.Broker);
        var survey = await TestSurvey.CreateAsync(system.Operator, ["A", "B"]);
        await survey.ReachesAsync();
        var expert = await survey.InviteAsync(group: "G");
        var answer = await expert.AnswerAsync(new Answer("A", "B", 3));
        await survey.ReachesAsync(new Answer("A", "B", 3));
        (await expert.RetractAsync(answer)).Is(204);
        await survey.ReachesAsync();

        for (var experts = 1; experts <= 11; experts++)
        {
            await (await survey.InviteAsync()).AnswerAsync(new Answer("A", "B", 8 + experts / 100.0));
            await survey.RankingAsync(ranking => Assert.Equal(experts, ranking.Answers));
        }

        var settled = Assert.Single(await client.AwaitAsync<RankingBecameSettled>(e => e.SurveyId == survey.Id));
        Assert.Equal(("A", true), (settled.Ranking.Items[0].Name, settled.Ranking.Settled!.IsSettled));
        Assert.InRange(settled.Ranking.Answers, 2, 10);
        var apart = await client.AwaitAsync<RankingDisconnected>(e => e.SurveyId == survey.Id, 2);
        Assert.Equal([(1, 1), (4, 1)], apart.Select(e => ((int)e.Version, e.AnswersToConnect)).Order());
        var entries = await client.AwaitAsync<JudgmentRecorded>(e => $"{e.ExpertId}" == expert.Id, 2);
        Assert.Equal([(1, 3), (2, null)], entries.Select(e => ((int)e.Revision, e.Ratio)).Distinct().Order());
        await client.AwaitAsync<ExpertDefined>(e => $"{e.ExpertId}" == expert.Id && e.Group == "G");
        await client.AwaitAsync<RankingComputed>(e => e.SurveyId == survey.Id && e.Ranking.Answers == 11);
    }
}
