using System.Xml;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Api;

public class AnswerTests(Installations installations)
{
    [Theory, EachSetup]
    public async Task Answers_join_the_islands_and_then_give_the_papers_ranking(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var (first, second) = (await survey.InviteAsync(), await survey.InviteAsync());
        await survey.ReachesAsync();

        await first.AnswerAsync(Paper[0]);
        await second.AnswerAsync(Paper[2]);
        await survey.ReachesAsync(Paper[0], Paper[2]);
        Assert.Equal("1", (await survey.Organiser.GetAsync($"{survey.Path}/ranking"))["answersToConnect"]);

        await first.AnswerAsync(Paper[1]);
        await survey.ReachesAsync(Paper);
        var items = (await survey.Organiser.GetAsync($"{survey.Path}/ranking")).Json["items"]!.AsArray();
        Assert.Equal(["B 1", "A 2", "C 2", "D 4"], items.Select(item => $"{item!["name"]} {item["rank"]}"));
    }

    [Theory, EachSetup]
    public async Task A_new_answer_replaces_the_experts_own_but_not_anothers(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var (expert, other) = (await survey.InviteAsync(), await survey.InviteAsync(weight: 3));
        await other.AnswerAsync(new Answer("A", "B", 7));

        var revised = await expert.AnswerAsync(new("A", "B", 2), new("B", "A", 5));

        await survey.ReachesAsync(new("A", "B", 7, Weight: 3), new("B", "A", 5));
        Assert.Equal(revised, $"{Assert.Single(await expert.AnswersAsync())!["id"]}");
    }

    [Theory, EachSetup]
    public async Task A_retraction_disconnects_the_graph_and_brings_back_no_earlier_answer(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B C D");
        var expert = await survey.InviteAsync();
        var replaced = await expert.AnswerAsync(new Answer("B", "C", 9));
        var bridge = await expert.AnswerAsync(Paper);
        await survey.ReachesAsync(Paper);

        (await expert.RetractAsync(replaced)).IsProblem(409, "replaced");
        (await expert.RetractAsync(bridge)).Is(204);
        await survey.ReachesAsync(Paper[..2]);

        // A retraction that is sent again, late, must not take the new answer with it.
        await expert.AnswerAsync(Paper[2]);
        (await expert.RetractAsync(bridge)).Is(204);
        Assert.Equal(3, (await expert.AnswersAsync()).Count);
        await survey.ReachesAsync(Paper);
    }

    [Theory, EachSetup]
    public async Task The_log_keeps_every_entry(Setup setup)
    {
        var expert = await (await installations.SurveyAsync(setup, "A B")).InviteAsync();

        await expert.RetractAsync(await expert.AnswerAsync(new("A", "B", 2), new("A", "B", 3)));

        var entries = $"SELECT count(*) FROM answer_log WHERE lower(CAST(expert_id AS text)) = '{expert.Id}'";
        Assert.Equal(3L, await (await installations[setup]).SqlAsync("judgments", entries));
    }

    [Theory, EachSetup]
    public async Task A_repeated_key_changes_nothing_however_and_whenever_it_comes(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var (expert, other) = (await survey.InviteAsync(), await survey.InviteAsync());

        var racing = await Task.WhenAll(Enumerable.Range(0, 12).Select(_ => expert.SendAsync(new("A", "B", 2), "key")));
        await expert.AnswerAsync(new Answer("A", "B", 5));
        var late = await expert.SendAsync(new("A", "B", 9), "key");
        var anothers = await other.SendAsync(new("A", "B", 3), "key");

        Assert.Single(racing.Append(late).Select(reply => reply.Is(201).Text).Distinct());
        Assert.Single(racing, reply => !reply.Response.Headers.Contains("Idempotent-Replayed"));
        Assert.NotEqual(late["id"], anothers.Is(201)["id"]);
        await survey.ReachesAsync(new("A", "B", 5), new("A", "B", 3));
    }

    [Theory, EachSetup]
    public async Task Of_racing_revisions_the_ranking_uses_the_one_that_the_log_holds(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var expert = await survey.InviteAsync();

        await Task.WhenAll(Enumerable.Range(2, 16).Select(ratio => expert.AnswerAsync(new Answer("A", "B", ratio))));

        await survey.ReachesAsync(new Answer("A", "B", (double)Assert.Single(await expert.AnswersAsync())!["ratio"]!));
    }

    [Theory, EachSetup]
    public async Task A_bad_answer_is_refused_with_its_cause_and_not_stored(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var foreign = (await installations.SurveyAsync(setup, "X Y")).Items["X"];
        var expert = await survey.InviteAsync();
        var (a, b) = (survey.Items["A"], survey.Items["B"]);
        (object Body, string Cause)[] cases =
        [
            (new { a, b, ratio = 0 }, "1e-9 to 1e9"),
            (new { a, b, ratio = -3 }, "1e-9 to 1e9"),
            (new { a, b, ratio = 1e300 }, "1e-9 to 1e9"),
            (new { a, b = a, ratio = 2 }, "itself"),
            (new { a, b = foreign, ratio = 2 }, $"no item {foreign}"),
            (new { a, b, ratio = "NaN" }, "$.ratio"),
            (new { a = "A", b, ratio = 2 }, "$.a"),
            (new { a, b }, "lacks 'ratio'"),
            ("{\"a\":", "not valid JSON"),
        ];

        foreach (var (body, cause) in cases)
        {
            (await expert.Caller.PostAsync($"{survey.Path}/answers", body)).IsProblem(400, cause);
        }

        (await expert.SendAsync(new("A", "B", 2), new string('k', 256))).IsProblem(400, "Idempotency-Key");
        Assert.Empty(await expert.AnswersAsync());
    }

    [Theory, EachSetup]
    public async Task Six_researchers_218_answers_give_the_librarys_ranking(Setup setup)
    {
        var rows = File.ReadLines(Repository.DataSet("research_value_judgments.csv")).Skip(1)
            .Select(line => line.Split(','))
            .Select(cells => (Expert: cells[0], Answer: new Answer(cells[2], cells[3], XmlConvert.ToDouble(cells[4]))))
            .ToList();
        var items = rows.SelectMany(row => new[] { row.Answer.A, row.Answer.B }).Distinct();
        var survey = await CreateAsync((await installations[setup]).Operator, items);

        await Task.WhenAll(rows.GroupBy(row => row.Expert, row => row.Answer)
            .Select(async own => await (await survey.InviteAsync(own.Key)).AnswerAsync([.. own])));

        // E3 answered one pair twice.
        Answer[] inForce =
        [
            .. rows.GroupBy(row => (row.Expert, string.Join(' ', new[] { row.Answer.A, row.Answer.B }.Order())))
                .Select(toOnePair => toOnePair.Last().Answer),
        ];
        Assert.Equal((218, 217), (rows.Count, inForce.Length));
        await survey.ReachesAsync(inForce);
    }
}
