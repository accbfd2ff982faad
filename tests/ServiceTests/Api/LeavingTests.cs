using Microsoft.Extensions.DependencyInjection;
using Steelyard.ServiceDefaults.Hosting;
using static Steelyard.ServiceTests.Harness.TestOrganiser;

namespace Steelyard.ServiceTests.Api;

/// <summary>Signing out, handing a survey on, and the removal of an organiser.</summary>
public class LeavingTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task Signing_out_ends_that_session_and_its_stream_in_every_service_and_no_other(Setup setup)
    {
        var installation = await installations[setup];
        var organiser = await JoinAsync(installation);
        var (copied, other) = (organiser.Caller, SessionOf(await organiser.SignInAsync(), installation.Address));
        var survey = await TestSurvey.CreateAsync(copied, ["A", "B"]);
        await using var stream = copied.StreamAsync($"{survey.Path}/ranking/stream").GetAsyncEnumerator();
        Assert.True(await stream.MoveNextAsync());

        (await copied.DeleteAsync("/api/v1/session")).Is(204);

        (await copied.GetAsync(survey.Path)).IsProblem(401);
        Assert.Equal("", (await copied.GetAsync("/api/v1/session"))["email"]);
        while (await stream.MoveNextAsync())
        {
            // It ends by itself, or the deadline fails the test.
        }

        (await copied.GetAsync($"{survey.Path}/ranking")).IsProblem(401);
        await (survey with { Organiser = other }).ReachesAsync();

        // Results hears of it again, if it has lost that.
        await installation.SqlAsync("results", "DELETE FROM ended_sessions");
        await Eventually.HoldsAsync(async () => (await copied.GetAsync($"{survey.Path}/ranking")).IsProblem(401));
    }

    [Theory, EachSetup]
    public async Task A_removed_organiser_loses_all_access_and_their_surveys_go_on_under_another(Setup setup)
    {
        var installation = await installations[setup];
        var leaving = await JoinAsync(installation);
        var staying = await leaving.InviteAsync();
        var issued = await leaving.Caller.PostAsync("/api/v1/keys", new { name = "Key" });
        var key = new Caller(installation.Address, issued["key"]);
        var (owned, shared) = (await CreateAsync(leaving), await CreateAsync(staying));
        (await leaving.Caller.DeleteAsync((await CreateAsync(leaving)).Path)).Is(204);
        (await staying.Caller.PostAsync($"{shared.Path}/organisers", new { leaving.Email })).Is(204);
        var expert = await owned.InviteAsync();
        var removal = $"/api/v1/organisers?email={leaving.Email}";
        (await staying.Caller.DeleteAsync($"{removal}&handTo={staying.Email}")).IsProblem(403);
        (await key.DeleteAsync($"{removal}&handTo={staying.Email}")).IsProblem(403);
        (await leaving.Caller.DeleteAsync(removal)).IsProblem(409, "owns 1 survey.");
        (await leaving.Caller.DeleteAsync($"{removal}&handTo={leaving.Email}")).IsProblem(400, "another");

        (await installation.Operator.DeleteAsync($"{removal}&handTo={staying.Email}")).Is(204);

        (await leaving.SignInAsync()).IsProblem(401);
        foreach (var (caller, survey) in new[] { (leaving.Caller, owned), (key, owned), (key, shared) })
        {
            (await caller.GetAsync(survey.Path)).IsProblem(401);
            await Eventually.HoldsAsync(async () => (await caller.GetAsync($"{survey.Path}/ranking")).IsProblem(404));
        }

        await expert.AnswerAsync(new Answer("A", "B", 2));
        await (owned with { Organiser = staying.Caller }).ReachesAsync(new Answer("A", "B", 2));
        (await staying.Caller.DeleteAsync(owned.Path)).Is(204);
    }

    [Fact]
    public async Task Only_its_owner_hands_a_survey_on_and_the_operator_can_remove_from_the_command_line()
    {
        var installation = (OneProcessInstallation)await installations[Setup.OneProcess];
        var first = await JoinAsync(installation);
        var (second, survey) = (await first.InviteAsync(), await CreateAsync(first));

        (await first.Caller.PutAsync($"{survey.Path}/owner", new { second.Email })).Is(204);

        (await first.Caller.PutAsync($"{survey.Path}/owner", new { first.Email })).IsProblem(403, "owner");
        var data = installation.Services.GetRequiredService<Settings>().DataFolder;
        using var refused = Child.Product("steelyard", ["remove-organiser", second.Email, "--data", data]);
        Assert.Equal(2, await refused.ExitCodeAsync());
        Assert.Contains("owns 1 survey", refused.Errors);
        using var removed = Child.Product(
            "steelyard", ["remove-organiser", second.Email, "--hand-to", first.Email, "--data", data]);
        await removed.SucceedAsync();
        (await first.Caller.DeleteAsync(survey.Path)).Is(204);
    }

    private static Task<TestSurvey> CreateAsync(TestOrganiser owner) =>
        TestSurvey.CreateAsync(owner.Caller, ["A", "B"]);
}
