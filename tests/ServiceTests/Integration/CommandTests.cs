using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Integration;

public sealed class CommandTests(Installations installations) : IAsyncLifetime
{
    private DistributedInstallation _system = null!;
    private PlainClient _client = null!;

    public async ValueTask InitializeAsync()
    {
        _system = await installations.DistributedAsync();
        _client = await PlainClient.ConnectAsync(_system.Servers.Broker);
    }

    public ValueTask DisposeAsync() => _client.DisposeAsync();

    [Fact]
    public async Task Commands_sent_three_times_at_once_take_effect_once_and_get_the_same_reply()
    {
        var created = await ThriceAsync("create-survey", new CreateSurvey(Guid.NewGuid(), "T") { Items = ["A", "B"] });
        var added = await ThriceAsync("add-expert", new AddExpert(Guid.NewGuid(), created.SurveyId, "E"));
        var (survey, expert) = (SurveyOf(created, _system.Operator), added.ExpertId!.Value);
        var (a, b) = (survey.Items["A"], survey.Items["B"]);
        var submit = new SubmitAnswers(Guid.NewGuid(), survey.Id, expert, [new(a, b, 9), new(b, a, 2)]);

        var submitted = await ThriceAsync("submit-answers", submit);

        Assert.Equal(2, submitted.AnswerIds.Distinct().Count());
        await survey.ReachesAsync(new Answer("B", "A", 2));
        Assert.Equal("4", (await survey.Organiser.GetAsync($"{survey.Path}/progress"))["version"]);
        await _client.IsRejectedAsync(
            "submit-answers", submit.CommandId, submit with { Answers = [new(a, b, 5)] }, 409, "commandId");
    }

    [Fact]
    public async Task A_hierarchy_can_be_made_for_an_organiser()
    {
        var organiser = await TestOrganiser.JoinAsync(_system);
        var prices = new Dictionary<string, double> { ["A"] = 3, ["B"] = 1 };
        var created = await _client.AcceptedAsync("create-survey", new CreateSurvey(Guid.NewGuid(), "T")
        {
            Items = ["A", "B"],
            Criteria = [new("Price") { Values = prices, LowerIsBetter = true }, new("Taste")],
            Values = new Dictionary<string, double> { ["Price"] = 1, ["Taste"] = 1 },
            Owner = organiser.Email.ToUpperInvariant(),
        });
        var survey = SurveyOf(created, organiser.Caller);
        var expert = await _client.AcceptedAsync("add-expert", new AddExpert(Guid.NewGuid(), survey.Id, "E"));
        SubmittedAnswer answer = new(survey.Items["A"], survey.Items["B"], 1) { CriterionId = survey.Items["Taste"] };

        await _client.AcceptedAsync(
            "submit-answers", new SubmitAnswers(Guid.NewGuid(), survey.Id, expert.ExpertId!.Value, [answer]));

        await survey.RankingAsync(ranking => Assert.Equal(
            [("B", 0.625), ("A", 0.375)], ranking.Items.Select(item => (item.Name, Math.Round(item.Weight, 9)))));
    }

    [Fact]
    public async Task Ratings_can_be_submitted()
    {
        var rated = await RatedSurvey.CreateAsync(_system.Operator);
        var (survey, ids) = (rated.Survey, rated.Survey.Items);
        var submit = new SubmitAnswers(Guid.NewGuid(), survey.Id, Guid.Parse((await survey.InviteAsync()).Id), [])
        {
            Ratings =
                [.. "A B C".Split().Select(item => new SubmittedRating(ids["Fit"], ids[item], rated.Levels["Fair"]))],
        };

        Assert.Equal(3, (await ThriceAsync("submit-answers", submit)).AnswerIds.Count);

        await rated.ScoresAsync(0.375, 0.5, 0.625);
    }

    [Fact]
    public async Task One_bad_answer_rejects_the_whole_command_in_the_words_of_the_API()
    {
        var survey = await TestSurvey.CreateAsync(_system.Operator, ["A", "B", "C"]);
        var other = await TestSurvey.CreateAsync(_system.Operator, ["A", "B"]);
        var expert = await survey.InviteAsync();
        var (id, a, b) = (Guid.Parse(expert.Id), survey.Items["A"], survey.Items["B"]);
        var overHttp = (await expert.SendAsync(new Answer("A", "B", -1))).Is(400)["detail"];

        await IsRejectedAsync(400, $"Answer 2: {overHttp}", survey.Id, [new(a, b, 2), new(a, b, -1)]);
        await IsRejectedAsync(400, "has no item", survey.Id, [new(a, other.Items["A"], 2)]);
        await IsRejectedAsync(400, "Answer 1", survey.Id, [null!]);
        await IsRejectedAsync(400, "1000", survey.Id, [.. Enumerable.Repeat(new SubmittedAnswer(a, b, 2), 1001)]);
        await IsRejectedAsync(404, "no such expert", other.Id, [new(other.Items["A"], other.Items["B"], 2)]);
        (await survey.Organiser.PutAsync($"{survey.Path}/state", new { state = "closed" })).Is(200);
        await IsRejectedAsync(409, "closed", survey.Id, [new(a, b, 2)]);

        Assert.Empty(await expert.AnswersAsync());

        Task IsRejectedAsync(int status, string naming, Guid surveyId, SubmittedAnswer[] answers)
        {
            var command = new SubmitAnswers(Guid.NewGuid(), surveyId, id, answers);
            return _client.IsRejectedAsync("submit-answers", command.CommandId, command, status, naming);
        }
    }

    [Theory]
    [InlineData("create-survey", """ "title": "T", "items": ["A", "a"] """, 400, "Remove or rename")]
    [InlineData("create-survey", """ "title": "T", "items": ["A\u0000", "B"] """, 400, "control character")]
    [InlineData("create-survey", """ "title": "T", "criteria": [null] """, 400, "is null")]
    [InlineData("create-survey", """ "title": "T", "items": ["A", "B"], "owner": "no@example.org" """, 404, "owner")]
    [InlineData("create-survey", """ "title": "T", "items": ["A", "B"], "options": {"top": 1e9} """, 400, "top")]
    [InlineData("create-survey", """ "title": "T", "items": ["A", "B"], "values": {"A": 1e999} """, 400, "Values")]
    [InlineData("create-survey", """ "items": ["A", "B"] """, 400, "lacks 'title'")]
    [InlineData("create-survey", """ "title": null """, 400, "$.title")]
    [InlineData("add-expert", """ "surveyId": "7", "name": "E" """, 400, "$.surveyId")]
    [InlineData("add-expert", """ "surveyId": "00000000-0000-0000-0000-000000000007", "name": "E" """, 404, "survey")]
    public Task A_bad_command_is_rejected_with_the_reason(string name, string fields, int status, string naming)
    {
        var id = Guid.NewGuid();
        return _client.IsRejectedAsync(name, id, $$"""{"commandId": "{{id}}", {{fields}}}""", status, naming);
    }

    [Theory]
    [InlineData("{\n\n\"title\": ", "not valid JSON, near line 3")]
    [InlineData("", "not valid JSON, near line 1")]
    [InlineData("null", "The value at $ is")]
    [InlineData("""{"title": "T"}""", "lacks 'commandId'")]
    public Task What_has_no_readable_id_is_rejected_too(string body, string naming) =>
        _client.IsRejectedAsync("create-survey", null, body, 400, naming);

    private static TestSurvey SurveyOf(CommandAccepted created, Caller organiser) =>
        new(organiser, created.SurveyId, created.Items.ToDictionary(item => item.Name, item => item.Id));

    private async Task<CommandAccepted> ThriceAsync(string name, ICommand command)
    {
        foreach (var contentType in new[] { null, "application/json", "text/plain" })
        {
            await _client.PublishAsync(name, command, contentType);
        }

        var replies = await _client.AwaitAsync<CommandAccepted>(reply => reply.CommandId == command.CommandId, 3);
        Assert.All(replies, reply => Assert.Equivalent(replies[0], reply, strict: true));
        return replies[0];
    }
}
