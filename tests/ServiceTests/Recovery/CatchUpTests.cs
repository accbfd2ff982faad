using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Recovery;

[Collection(nameof(Disruptive))]
public class CatchUpTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task An_event_that_never_reached_the_worker_is_sent_again(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C");
        var lost = new Answer("A", "B", 7.125);
        await (await survey.InviteAsync()).AnswerAsync(lost);
        await survey.ReachesAsync(lost);
        await (await installations[setup]).SqlAsync("ranking", "DELETE FROM judgments WHERE ratio = 7.125");

        await (await survey.InviteAsync()).AnswerAsync(new Answer("B", "C", 2));

        await survey.ReachesAsync(lost, new("B", "C", 2));
    }

    [Theory]
    [InlineData(Setup.OneProcess, "ranking")]
    [InlineData(Setup.OneProcess, "results")]
    [InlineData(Setup.OneProcess, "ranking results")]
    [InlineData(Setup.Distributed, "ranking")]
    [InlineData(Setup.Distributed, "results")]
    [InlineData(Setup.Distributed, "ranking results")]
    public async Task A_destroyed_database_is_rebuilt_from_the_log(Setup setup, string services)
    {
        var installation = await installations[setup];
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var expert = await survey.InviteAsync(weight: 2);
        await expert.RetractAsync(await expert.AnswerAsync(new Answer("A", "B", 9)));
        await expert.AnswerAsync([new("D", "A", 9), .. Paper]);
        Answer[] before = [.. Paper.Select(answer => answer with { Weight = 2 })];
        await survey.ReachesAsync(before);

        await installation.StopAsync(services.Split(' '));
        await Task.WhenAll(services.Split(' ').Select(installation.DropDatabaseAsync));
        await installation.StartAsync();

        await survey.ReachesAsync(before);
        await survey.AnalysisAsync(analysis => Assert.Equal(3, Assert.Single(analysis.Experts).Answers));
        await (await survey.InviteAsync()).AnswerAsync(new Answer("A", "C", 5));
        await survey.ReachesAsync([.. before, new("A", "C", 5)]);
    }

    [Fact]
    public async Task A_migration_lock_left_by_a_kill_does_not_stop_the_next_start()
    {
        var installation = await installations[Setup.OneProcess];
        var survey = await installations.SurveyAsync(Setup.OneProcess, "A B");
        await installation.StopAsync();
        await installation.SqlAsync("judgments", "INSERT INTO __EFMigrationsLock VALUES (1, '2026-01-01')");

        await installation.StartAsync().WaitAsync(Eventually.Patience);

        await survey.ReachesAsync();
    }
}
