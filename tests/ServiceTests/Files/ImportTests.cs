using System.Text;
using static Steelyard.ServiceTests.Files.FileCalls;

namespace Steelyard.ServiceTests.Files;

public class ImportTests(Installations installations)
{
    private const string Header = "expert,a,b,ratio\n";

    [Theory, EachSetup]
    public async Task Every_shape_ranks_as_the_command_line_ranks_it(Setup setup)
    {
        var organiser = (await installations[setup]).Operator;
        var files = Repository.ExampleFiles.Select(File.ReadAllBytes).Concat(
        [
            Bytes("criterion,a,b,ratio\nG,P,Q,3\nP,X,Y,2"),
            Bytes("Goal:\n  preferences:\n    score: {X: 3, Y: 1}\n  children: [X, Y]"),
            Bytes("expert,expert_weight,expert_excluded,a,b,ratio\n"
                + "P,3,,X,Y,2\nP,,,Y,X,2\nP,,,X,Y,5\nQ,,,X,Y,9\nR,,1,X,Y,7"),
        ]);

        await Task.WhenAll(files.Select(async file =>
        {
            var sign = file.AsSpan().StartsWith("id,"u8) ? "negative-left" : null;
            var survey = await organiser.ImportAsync(file, sign is null ? "" : $"signed={sign}");
            await survey.RanksAsAsync(file, new(sign));
        }));
    }

    [Theory, EachSetup]
    public async Task A_preview_stores_nothing_and_a_second_import_changes_nothing(Setup setup)
    {
        var organiser = (await TestOrganiser.JoinAsync(await installations[setup])).Caller;
        const string text = Header + "P,X,Y,2\nP,Y,X,3\nQ,Y,Z,4";

        var preview = await organiser.PostAsync($"{New}/preview", Bytes(text));
        Assert.Equal(("2 3 0", "1", ""), (preview.Effect(), $"{preview.Json["file"]!["repeats"]}", preview["survey"]));
        Assert.Equal("0", (await organiser.GetAsync("/api/v1/surveys"))["total"]);

        var twice = await Task.WhenAll(organiser.PostAsync(New, Bytes(text)), organiser.PostAsync(New, Bytes(text)));
        var survey = await organiser.SurveyOfAsync(twice[0]);
        var version = await survey.VersionAsync();
        var respelt = await organiser.PostAsync(
            $"{survey.Path}/imports", Encoding.Unicode.GetBytes(text.ToLowerInvariant()));

        Assert.Equal(["false", "true"], twice.Select(reply => reply.Is(200)["isRepeat"]).Order());
        Assert.Equal("1", (await organiser.GetAsync("/api/v1/surveys"))["total"]);
        Assert.Equal(("true", version), (respelt["isRepeat"], await survey.VersionAsync()));
    }

    [Theory, EachSetup]
    public async Task The_operator_sending_one_file_several_times_at_once_gets_one_survey(Setup setup)
    {
        var caller = (await installations[setup]).Operator;
        var file = Bytes($"{Header}P,X,{Guid.NewGuid()},2");

        var replies = await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => caller.PostAsync(New, file)));

        Assert.Single(replies.Select(reply => reply.Is(200)["survey"]).Distinct());
    }

    [Theory, EachSetup]
    public async Task A_file_joins_a_running_survey_and_replaces_only_its_experts_own_pairs(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "X Y");
        var (p, q) = (await survey.InviteAsync("P"), await survey.InviteAsync("Q"));
        await p.AnswerAsync(new Answer("X", "Y", 9));
        await q.AnswerAsync(new Answer("X", "Y", 5));
        const string file = Header + "p,X,Y,2\np,Y,X,3\np,X,Y,4\nR,Y,Z,4";

        var version = await survey.VersionAsync();
        var preview = await survey.ImportAsync(file, "/preview");
        Assert.Equal(("1 4 1", version), (preview.Effect(), await survey.VersionAsync()));
        Assert.Equal("Z", $"{preview.Json["effect"]!["newItems"]!["first"]![0]}");

        Assert.Equal("1 4 1", (await survey.ImportAsync(file)).Effect());
        await survey.RanksAsAsync(Bytes(file + "\nQ,X,Y,5"));

        Assert.Equal("0 1 2", (await survey.ImportAsync(Header + "P,X,Y,4\nP,X,Y,6")).Effect());
        await survey.RanksAsAsync(Bytes(Header + "P,X,Y,4\nP,X,Y,6\nR,Y,Z,4\nQ,X,Y,5"));

        // The expert's own word replaces all the repeats, and the old file does not undo it.
        await p.AnswerAsync(new Answer("Y", "X", 7));
        Assert.Equal("0 0 0", (await survey.ImportAsync(file)).Effect());
        await survey.RanksAsAsync(Bytes(Header + "P,Y,X,7\nR,Y,Z,4\nQ,X,Y,5"));
    }

    [Fact]
    public async Task People_without_names_are_the_same_people_only_in_a_longer_export_of_the_same_form()
    {
        var survey = await installations.SurveyAsync(Setup.OneProcess, "X Y");

        Assert.Equal("2 2 0", (await survey.ImportAsync("X vs Y\n2\n3")).Effect());
        Assert.Equal("1 1 0", (await survey.ImportAsync("X vs Y\n2\n3\n4")).Effect());
        Assert.Equal("2 2 0", (await survey.ImportAsync("X vs Y\n2\n5")).Effect());
        Assert.Equal("1 1 0", (await survey.ImportAsync("id,X vs Y\n1,2")).Effect());
        Assert.Equal("1 1 0", (await survey.ImportAsync("id,X vs Y\n1,3", "?newExperts=true")).Effect());
    }

    [Theory, EachSetup]
    public async Task A_refused_file_leaves_nothing_behind(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "X Y");
        var version = await survey.VersionAsync();
        var crowd = string.Concat(Enumerable.Range(0, 13).Select(i => $"e{i},X,New,2\n"));

        (await survey.ImportAsync(Header + "P,X,New,2\nP,X,Y,0")).IsProblem(400, "Row 3");
        (await survey.ImportAsync(Header + crowd)).IsProblem(400, "limit of 12 experts");
        (await survey.ImportAsync($"{Header}P,X,New,2\n{new string('e', 201)},X,Y,2")).IsProblem(400, "200 characters");
        (await survey.ImportAsync("criterion,a,b,ratio\nG,P,Q,3\nP,X,Y,2")).IsProblem(400, "has criteria");
        Assert.Equal(version, await survey.VersionAsync());

        await survey.SetStateAsync("closed");
        (await survey.ImportAsync(Header + "P,X,Y,2")).IsProblem(409, "closed");
    }

    [Fact]
    public async Task An_ambiguity_says_what_would_settle_it()
    {
        var survey = await installations.SurveyAsync(Setup.OneProcess, "X Y");

        var unclear = await survey.ImportAsync("one,other,score\nX,Y,-2", "/preview");
        var settled = await survey.ImportAsync(
            "one,other,score\nX,Y,-2", "/preview?column=a=one&column=b=2&column=ratio=3&signed=negative-right");

        unclear.IsProblem(400, "no column");
        Assert.Equal(("columns", "score"), (unclear["setting"], $"{unclear.Json["choices"]![2]}"));
        Assert.Equal(0.5, (double)settled.Is(200).Json["file"]!["sample"]![0]!["ratio"]!);
    }

    [Fact]
    public async Task In_a_hierarchy_an_answer_must_be_to_a_question_that_the_survey_asks()
    {
        var survey = await (await installations[Setup.OneProcess]).Operator.ImportAsync(Example("hierarchy.csv"));

        Assert.Equal("1 1 0", (await survey.ImportAsync(Header + "P,Light,Rent,2")).Effect());
        (await survey.ImportAsync(Header + "P,Mill,Harbour,2")).IsProblem(400, "Add a criterion column");
        (await survey.ImportAsync("criterion,a,b,ratio\nRant,Mill,Harbour,2")).IsProblem(400, "under \"Rant\"");
        (await survey.ImportAsync("criterion,a,b,ratio\nRent,Mill,Pier,2")).IsProblem(400, "nothing called \"Pier\"");
    }

    [Theory, EachSetup]
    public async Task A_long_import_reports_progress_and_may_be_larger_than_a_web_servers_usual_limit(Setup setup)
    {
        var installation = await installations[setup];
        var random = new Random(1);
        var rows = Enumerable.Range(0, 4100)
            .Select(i => $"e{i % 7},n{i % 9},m{random.Next(9)},{random.Next(1, 9)},{new string('.', 8000)}\n");
        var file = Bytes("expert,a,b,ratio,padding\n" + string.Concat(rows));
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        http.DefaultRequestHeaders.Authorization = new("Bearer", Installation.OperatorKey);
        http.DefaultRequestHeaders.Accept.Add(new("text/event-stream"));

        using var reply = await http.PostAsync(new Uri(installation.Address, New), new ByteArrayContent(file));

        var events = (await reply.Content.ReadAsStringAsync()).Split("data: ");
        Assert.Equal(
            ["{\"done\":2000", "{\"done\":4000", "{\"done\":4100"], events[1..^1].Select(e => e.Split(',')[0]));
        await (await installation.Operator.SurveyOfAsync(new Reply(reply, events[^1]))).RanksAsAsync(file);
    }

    [Fact]
    public async Task An_upload_past_the_limit_is_refused_unread()
    {
        var installation = await installations[Setup.OneProcess];
        using var http = new HttpClient(
            new SocketsHttpHandler { UseProxy = false, Expect100ContinueTimeout = Eventually.Patience });
        http.DefaultRequestHeaders.Authorization = new("Bearer", Installation.OperatorKey);
        http.DefaultRequestHeaders.ExpectContinue = true;
        using var content = new StreamContent(Stream.Null) { Headers = { ContentLength = 100_000_001 } };

        using var reply = await http.PostAsync(new Uri(installation.Address, New), content);

        new Reply(reply, await reply.Content.ReadAsStringAsync()).IsProblem(413, "100 MB");
    }
}
