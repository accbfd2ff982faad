using System.Text;
using Microsoft.Data.Sqlite;

namespace Steelyard.ServiceTests.Api;

public class PrivacyTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task An_anonymous_survey_forgets_names_hides_addresses_and_stays_anonymous(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var (organiser, experts, email) = (survey.Organiser, $"{survey.Path}/experts", Mailbox.NewAddress());
        var id = (await organiser.PostAsync(experts, new { name = "Earlier name", email })).Is(201)["id"];

        (await organiser.PatchAsync(survey.Path, new { isAnonymous = true })).Is(200);
        await survey.InviteAsync("Later name");

        Assert.All(await survey.ExpertsAsync(), expert => Assert.Matches(@"^Expert \w{5}$", $"{expert["name"]}"));
        Assert.DoesNotContain(email, (await organiser.GetAsync(experts)).Text);
        (await organiser.PatchAsync(survey.Path, new { isAnonymous = false })).IsProblem(409, "stays anonymous");
        (await organiser.PostAsync($"{experts}/{id}/link")).IsProblem(409, "anonymous");
        (await organiser.PostAsync($"{survey.Path}/reminders", new { })).Is(202);
        Assert.StartsWith("Hello,", (await Mailbox.Shared.ReceiveAsync(email)).TextBody);
    }

    [Theory, EachSetup]
    public async Task Erasing_an_expert_keeps_their_answers_unless_told_otherwise(Setup setup)
    {
        var installation = await installations[setup];
        var survey = await installations.SurveyAsync(setup, "A B");
        var (stays, leaves) = (await survey.InviteAsync(), await survey.InviteAsync("Leaver", group: "Only them"));
        Answer[] answers = [new("A", "B", 2), new("A", "B", 8) { Comment = "Private" }];
        await stays.AnswerAsync(answers[0]);
        await leaves.AnswerAsync(answers[1] with { Ratio = 3 }, answers[1]);
        await survey.AnalysisAsync(analysis => Assert.Single(analysis.Groups));

        (await survey.Organiser.DeleteAsync($"{survey.Path}/experts/{leaves.Id}")).Is(204);

        await survey.AnalysisAsync(analysis => Assert.Empty(analysis.Groups));
        await survey.ReachesAsync(answers);
        (await leaves.SendAsync(answers[0])).IsProblem(401);
        Assert.Equal("Erased expert", $"{(await survey.ExpertsAsync())[1]["name"]}");
        Assert.Equal("0", (await survey.Organiser.GetAsync($"{survey.Path}/comments")).Is(200)["total"]);

        (await survey.Organiser.DeleteAsync($"{survey.Path}/experts/{leaves.Id}?withAnswers=true")).Is(204);

        await survey.ReachesAsync(answers[0]);
        Assert.Single(await survey.ExpertsAsync());
        Assert.Equal(
            (await survey.Organiser.GetAsync($"{survey.Path}/progress"))["version"],
            (await survey.Organiser.GetAsync($"{survey.Path}/ranking"))["version"]);
        Assert.Equal(0L, await installation.SqlAsync(
            "ranking", $"SELECT count(*) FROM judgments WHERE expert_id = '{leaves.Id.ToUpperInvariant()}'"));
    }

    [Fact]
    public async Task An_erased_experts_words_are_in_no_file()
    {
        using var server = new ServeProcess();
        await server.StartAsync();
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var expert = await survey.InviteAsync("Telltale name");
        await expert.AnswerAsync(new("A", "B", 2) { Comment = "Telltale remark" }, new("A", "B", 3));
        await survey.ReachesAsync(new Answer("A", "B", 3));
        Assert.Contains("Telltale", Stored());

        await using var other = new SqliteConnection($"Data Source={server.Data}/judgments.db;Pooling=false");
        await other.OpenAsync();
        await using var query = new SqliteCommand("SELECT * FROM experts", other);
        var reading = await query.ExecuteReaderAsync();
        var erasing = server.Operator.DeleteAsync($"{survey.Path}/experts/{expert.Id}");
        await Task.WhenAny(erasing, Task.Delay(1000));
        await reading.DisposeAsync();
        (await erasing).Is(204);

        Assert.DoesNotContain("Telltale", Stored());

        string Stored() => string.Concat(
            server.Data.GetFiles("*.db*").Select(file => Encoding.Latin1.GetString(File.ReadAllBytes(file.FullName))));
    }
}
