using System.Text;
using Steelyard.ServiceTests.Compatibility;
using static Steelyard.ServiceTests.Files.FileCalls;

namespace Steelyard.ServiceTests.Files;

/// <summary>Imports that SQLite stores in many transactions. Triggers stand in for what happens meanwhile.</summary>
[Collection(nameof(Disruptive))]
public sealed class StagedImportTests : IDisposable
{
    private const string Header = "expert,a,b,ratio\n";
    private const int Rows = 2500;

    // Five experts, each of whom repeats every pair many times.
    private static readonly string Many =
        string.Concat(Enumerable.Range(0, Rows).Select(i => $"e{i % 5},{"XY"[i % 2]},Z,{1 + i % 7}\n"));

    private readonly ServeProcess _server = new();

    private Dumps Databases => new(_server, servers: null, prefix: "");

    public void Dispose() => _server.Dispose();

    [Fact]
    public async Task One_that_is_cut_short_shows_nowhere_is_swept_after_a_crash_and_can_be_sent_again()
    {
        var (survey, known) = await BeginAsync();
        var file = $"{Header}{Many}P,X,Y,2\n";
        var before = await SeenAsync();

        await CutShortAsync(survey, file);
        Assert.Equal(before, await SeenAsync());

        _server.Kill();
        await Databases.SqlAsync("judgments", "DROP TRIGGER no_end; DROP TRIGGER no_sweep");
        await _server.StartAsync();
        await AwaitEntriesAsync(1);
        await Eventually.HoldsAsync(async () => Assert.Equal(1L, await Databases.CountAsync("judgments", "experts")));
        Assert.Equal($"5 {Rows + 1} 1", (await survey.ImportAsync(file)).Effect());
        Assert.Equal("0 0 0", (await survey.ImportAsync(file)).Effect());
        await known.AnswerAsync(new Answer("X", "Y", 3));
        await survey.RanksAsAsync(Bytes($"{Header}P,X,Y,3\n{Many}"));

        async Task<string[]> SeenAsync() => await Task.WhenAll(
            "progress pairs comments experts exports/history.csv exports/archive.json".Split(' ')
                .Select(async path => Encoding.UTF8.GetString(await survey.ExportAsync(path))));
    }

    [Fact]
    public async Task An_expert_can_answer_a_pair_that_is_staged_for_them_and_be_erased_and_the_survey_deleted()
    {
        var (survey, known) = await BeginAsync();
        var other = await survey.InviteAsync("Q");
        await CutShortAsync(survey, $"{Header}{Many}P,X,Y,2\nQ,X,Y,4\n", knownRows: 2);

        await known.AnswerAsync(new Answer("X", "Y", 3));
        (await _server.Operator.DeleteAsync($"{survey.Path}/experts/{other.Id}?withAnswers=true")).Is(204);

        await survey.RanksAsAsync(Bytes($"{Header}P,X,Y,3\n"));
        Assert.Equal(2L + Rows, await Databases.CountAsync("judgments", "answer_log"));
        await Databases.SqlAsync("judgments", "DROP TRIGGER no_sweep");
        (await _server.Operator.DeleteAsync(survey.Path)).Is(204);
        Assert.Equal(0L, await Databases.CountAsync("judgments", "answer_log"));
    }

    [Fact]
    public async Task Known_experts_answers_are_staged_too_and_end_their_skips()
    {
        var (survey, _) = await BeginAsync();
        var pair = new { a = survey.Items["X"], b = survey.Items["Y"] };
        (await (await survey.InviteAsync("e0")).Caller.PostAsync($"{survey.Path}/skips", pair)).Is(201);
        await Databases.SqlAsync("judgments", """
            CREATE TRIGGER only_staged BEFORE INSERT ON answer_log WHEN NOT EXISTS (SELECT * FROM staged_spans)
            BEGIN SELECT RAISE(ABORT, 'not staged'); END
            """);
        var file = $"{Header}P,X,Y,2\ne0,Y,X,5\n{Many}";

        var reply = await survey.ImportAsync(file);

        Assert.Equal($"4 {Rows + 2} 1", reply.Effect());
        Assert.Equal(0L, await Databases.CountAsync("judgments", "skips"));
        await survey.RanksAsAsync(Bytes(file));
    }

    [Fact]
    public async Task Its_experts_count_as_changed_no_earlier_than_their_events_wait_so_no_checkpoint_resends_them()
    {
        var (survey, _) = await BeginAsync();
        await Databases.SqlAsync("judgments", """
            CREATE TABLE deferred (at); CREATE TABLE too_early (name);
            CREATE TRIGGER notes AFTER INSERT ON outbox WHEN new.type = 'deferred'
            BEGIN INSERT INTO deferred VALUES (new.created_at); END
            """);

        (await survey.ImportAsync($"{Header}P,X,Y,2\n{Many}")).Is(200);

        await Databases.SqlAsync(
            "judgments", "INSERT INTO too_early SELECT name FROM experts, deferred WHERE changed_at < at");
        Assert.Equal(3L, await Databases.CountAsync("judgments", "deferred"));
        Assert.Equal(0L, await Databases.CountAsync("judgments", "too_early"));
    }

    // In the first case P takes the revision of an entry that shares its transaction with one of e4's.
    // In the second, every entry has been staged by then.
    [Theory]
    [InlineData("staged_spans", "P,X,Y,2", 1 + Rows / 5)]
    [InlineData("experts WHEN new.name = 'e0'", "P,Y,Z,2", 1)]
    public async Task When_an_expert_answers_meanwhile_the_last_transaction_stores_little_more_than_their_entries(
        string answersAt, string row, long storedLast)
    {
        var (survey, _) = await BeginAsync();
        await Databases.SqlAsync("judgments", $"""
            CREATE TABLE stored_last (id);
            CREATE TRIGGER notes AFTER INSERT ON answer_log WHEN NOT EXISTS (SELECT * FROM staged_spans)
            BEGIN INSERT INTO stored_last VALUES (new.id); END;
            CREATE TRIGGER answers AFTER INSERT ON {answersAt} BEGIN
                INSERT INTO answer_log (id, survey_id, expert_id, judgment_id, revision, a, b, ratio, recorded_at)
                    SELECT expert_id, survey_id, expert_id, judgment_id, 2, a, b, 5, recorded_at
                    FROM answer_log WHERE ratio = 9;
                UPDATE experts SET version = version + 1 WHERE name = 'P';
            END
            """);
        var file = $"{Header}Q,X,Y,3\n{Many}{row}\n";
        var isReplaced = row == "P,X,Y,2";

        var reply = await survey.ImportAsync(file);

        Assert.Equal($"6 {Rows + 2} {(isReplaced ? 1 : 0)}", reply.Effect());
        Assert.Equal(storedLast, await Databases.CountAsync("judgments", "stored_last"));
        await AwaitEntriesAsync(4 + Rows);
        await survey.RanksAsAsync(Bytes(isReplaced ? file : $"{file}P,X,Y,5\n"));
    }

    [Fact]
    public async Task An_answer_that_was_to_be_replaced_and_is_retracted_meanwhile_is_reported_as_added()
    {
        var (survey, _) = await BeginAsync();
        await Databases.SqlAsync("judgments", """
            CREATE TRIGGER retracts AFTER INSERT ON staged_spans BEGIN
                INSERT INTO answer_log (id, survey_id, expert_id, judgment_id, revision, a, b, recorded_at)
                    SELECT expert_id, survey_id, expert_id, judgment_id, 2, a, b, recorded_at FROM answer_log;
                UPDATE experts SET version = version + 1;
            END
            """);
        var file = $"{Header}{Many}P,X,Y,2\n";

        Assert.Equal($"5 {Rows + 1} 0", (await survey.ImportAsync(file)).Effect());
        await survey.RanksAsAsync(Bytes(file));
    }

    [Fact]
    public async Task One_whose_survey_changes_meanwhile_is_planned_again_and_stored_once()
    {
        var (survey, _) = await BeginAsync();
        await Databases.SqlAsync(
            "judgments", "CREATE TRIGGER renames AFTER INSERT ON answer_log BEGIN UPDATE experts SET name = 'e0' "
            + "WHERE name = 'P'; END");

        var reply = await survey.ImportAsync(Header + Many);

        Assert.Equal($"4 {Rows} 0", reply.Effect());
        await AwaitEntriesAsync(1 + Rows);
        await survey.RanksAsAsync(Bytes($"{Header}e0,X,Y,9\n{Many}"));
    }

    [Fact]
    public async Task An_archive_is_staged_too_and_its_experts_can_go_on_to_replace_their_answers()
    {
        await _server.StartAsync();
        var first = await _server.Operator.ImportAsync(Bytes($"{Header}P,X,Y,2\nP,Y,X,3\n{Many}"));
        var survey = await _server.Operator.SurveyOfAsync(
            await _server.Operator.PostAsync(New, await first.ExportAsync("exports/archive.json")));
        var id = $"{(await survey.ExpertsAsync()).Single(expert => $"{expert["name"]}" == "P")["id"]}";
        var link = await _server.Operator.PostAsync($"{survey.Path}/experts/{id}/link", new { });

        await new TestExpert(survey, id, new Caller(_server.Address, link["token"]), link["link"])
            .AnswerAsync(new Answer("X", "Y", 7));

        await survey.RanksAsAsync(Bytes($"{Header}P,X,Y,7\n{Many}"));
    }

    private async Task<(TestSurvey, TestExpert)> BeginAsync()
    {
        await _server.StartAsync();
        var survey = await TestSurvey.CreateAsync(_server.Operator, ["X", "Y"]);
        var known = await survey.InviteAsync("P");
        await known.AnswerAsync(new Answer("X", "Y", 9));
        return (survey, known);
    }

    /// <summary>The last transaction fails, and the sweep gets no further than the new experts' entries.</summary>
    private async Task CutShortAsync(TestSurvey survey, string file, int knownRows = 1)
    {
        await Databases.SqlAsync("judgments", """
            CREATE TRIGGER no_end BEFORE INSERT ON import_receipts BEGIN SELECT RAISE(ABORT, 'cut short'); END;
            CREATE TRIGGER no_sweep BEFORE DELETE ON answer_log
            WHEN old.expert_id IN (SELECT id FROM experts WHERE name LIKE 'e_') BEGIN SELECT RAISE(IGNORE); END
            """);

        Assert.False((await survey.ImportAsync(file)).Response.IsSuccessStatusCode);
        Assert.Equal(1L + Rows + knownRows, await Databases.CountAsync("judgments", "answer_log"));
    }

    private Task AwaitEntriesAsync(long entries) =>
        Eventually.HoldsAsync(async () => Assert.Equal(entries, await Databases.CountAsync("judgments", "answer_log")));
}
