using System.Text.Json;
using Steelyard.Contracts;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Api;

public class ResultsTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task The_stream_sends_the_current_ranking_and_then_only_newer_ones(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D");
        await using var stream = survey.Organiser.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();
        Assert.True(await stream.MoveNextAsync());
        survey.AssertRanks([], stream.Current.Deserialize<RankingDocument>(JsonSerializerOptions.Web)!);

        await (await survey.InviteAsync()).AnswerAsync(Paper);

        while ((int)stream.Current["answers"]! < 3)
        {
            var version = (long)stream.Current["version"]!;
            Assert.True(await stream.MoveNextAsync());
            Assert.True((long)stream.Current["version"]! > version);
        }

        survey.AssertRanks(Paper, stream.Current.Deserialize<RankingDocument>(JsonSerializerOptions.Web)!);
    }

    [Theory, EachSetup]
    public async Task The_history_shows_how_the_ranking_came_about(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var expert = await survey.InviteAsync();
        for (var given = 1; given <= 3; given++)
        {
            await expert.AnswerAsync(Paper[given - 1]);
            await survey.ReachesAsync(Paper[..given]);
        }

        var history = (await survey.Organiser.GetAsync($"{survey.Path}/ranking/history")).Is(200).Json.AsArray();

        Assert.Equal(
            ["1 disconnected 0", "2 disconnected 0", "3 ranked 4"],
            history.TakeLast(3).Select(
                point => $"{point!["answers"]} {point["status"]} {point["items"]!.AsArray().Count}"));
    }

    [Theory, EachSetup]
    public async Task A_results_link_reads_one_surveys_results_until_it_is_revoked(Setup setup)
    {
        var (survey, other) =
            (await installations.SurveyAsync(setup, "A B"), await installations.SurveyAsync(setup, "X Y"));
        await other.ReachesAsync();
        var link = (await survey.Organiser.PostAsync($"{survey.Path}/results-link")).Is(201);
        var viewer = new Caller(survey.Organiser.Address, link["token"]);
        await (survey with { Organiser = viewer }).ReachesAsync();
        Assert.Equal($"{viewer.Address}watch/{survey.Id}#{viewer.Token}", link["link"]);
        (await viewer.GetAsync($"{other.Path}/ranking")).IsProblem(404);
        (await viewer.GetAsync($"{survey.Path}/experts")).IsProblem(401);
        (await viewer.GetAsync($"{survey.Path}/ranking/analysis")).IsProblem(401);
        await using var stream = viewer.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();
        Assert.True(await stream.MoveNextAsync());

        (await survey.Organiser.DeleteAsync($"{survey.Path}/results-link")).Is(204);

        while (await stream.MoveNextAsync())
        {
            // The server ends the stream; if it did not, this would time out.
        }

        (await viewer.GetAsync($"{survey.Path}/ranking")).IsProblem(401);
    }
}
