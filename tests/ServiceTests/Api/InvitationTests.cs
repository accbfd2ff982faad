using System.Text;
using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.Api;

public class InvitationTests(Installations installations)
{
    private static readonly Mailbox Mail = Mailbox.Shared;

    [Theory, EachSetup]
    public async Task A_list_is_invited_whole_or_not_at_all_and_nobody_twice(Setup setup)
    {
        var survey = await installations.SurveyAsync(setup, "A B");
        var (organiser, invitations) = (survey.Organiser, $"{survey.Path}/invitations");
        var file = Encoding.Unicode.GetBytes("\uFEFFName;E-mail;Group\r\nOne;one@example.org;North\r\nTwo;;\r\n");
        var experts = (await organiser.PostAsync($"{invitations}/read", file)).Is(200).Json;
        (await organiser.PostAsync($"{invitations}/read", " \n"u8.ToArray())).IsProblem(400, "cannot be read");
        object[] flawed = [new { name = "Three" }, new { name = "Four", email = "four at example.org" }];
        (await organiser.PostAsync(invitations, new { experts = flawed })).IsProblem(400, "address of Four");

        var first = (await organiser.PostAsync(invitations, new { experts })).Is(201).Json;
        var again = (await organiser.PostAsync(invitations, new { experts = new[] { experts[0] } })).Is(201).Json;

        (await Holder(survey, $"{first["links"]![1]!["link"]}").SendAsync(new("A", "B", 2))).Is(201);
        Assert.Equal("""["one@example.org"]""", again["repeated"]!.ToJsonString());
        Assert.Equal(["One North 0", "Two  1"], (await survey.ExpertsAsync()).Select(Line));

        static string Line(JsonNode expert) => $"{expert["name"]} {expert["group"]} {expert["answers"]}";
    }

    [Theory, EachSetup]
    public async Task Mail_brings_a_link_and_a_reminder_goes_only_to_those_who_have_not_finished(Setup setup)
    {
        var survey = await TestSurvey.CreateFromAsync(
            (await installations[setup]).Operator, new { title = "<b>Café</b>", items = new[] { "A", "B" } });
        string[] to = [Mailbox.NewAddress(), Mailbox.NewAddress(), Mailbox.NewAddress(), Mailbox.NewAddress("unknown")];
        var experts = to.Select(email => new { name = "\"Zoë\", <other@example.org>", email });
        var invited = await survey.Organiser.PostAsync(
            $"{survey.Path}/invitations", new { experts, byMail = true, note = "Please\nhelp", remindAfterDays = 2 });
        Assert.Equal("4", invited.Is(201)["mailed"]);
        var mails = await Task.WhenAll(to[..3].Select(address => Mail.ReceiveAsync(address)));
        Assert.Equal("Your view is wanted: <b>Café</b>", mails[0].Subject);
        Assert.Equal(to[0], Assert.Single(mails[0].To.Mailboxes).Address);
        Assert.Null(mails[0].HtmlBody);
        await Eventually.HoldsAsync(async () =>
            Assert.Contains("550", $"{(await survey.ExpertsAsync())[3]["mailFault"]}"));
        await Holder(survey, Mailbox.LinkIn(mails[0])).AnswerAsync(new Answer("A", "B", 2));
        var revoked = (await survey.ExpertsAsync())[2]["id"];
        (await survey.Organiser.DeleteAsync($"{survey.Path}/experts/{revoked}/link")).Is(204);

        (await survey.Organiser.PostAsync($"{survey.Path}/reminders", new { })).Is(202);

        var reminder = await Mail.ReceiveAsync(to[1], count: 2);
        Assert.StartsWith("Reminder", reminder.Subject);
        await Holder(survey, Mailbox.LinkIn(reminder)).AnswerAsync(new Answer("A", "B", 3));
        Assert.Single(await Holder(survey, Mailbox.LinkIn(mails[1])).AnswersAsync());
        Assert.Equal([1, 2, 1], to[..3].Select(address => Mail.To(address).Count));
    }

    [Fact]
    public async Task Mail_waits_out_a_mail_server_that_is_away_and_a_restart()
    {
        var (mailbox, email) = (new Mailbox(), Mailbox.NewAddress());
        using var server = new ServeProcess();
        await server.StartAsync(mailbox.SettingsFor(server.Address));
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var experts = new[] { new { name = "E", email } };
        (await server.Operator.PostAsync($"{survey.Path}/invitations", new { experts, byMail = true })).Is(201);
        Assert.True((bool)(await survey.ExpertsAsync())[0]["isMailWaiting"]!);

        server.Kill();
        await server.StartAsync(mailbox.Start().SettingsFor(server.Address));

        await Holder(survey, Mailbox.LinkIn(await mailbox.ReceiveAsync(email))).AnswerAsync(new Answer("A", "B", 2));
    }

    [Theory, EachSetup]
    public async Task An_open_link_makes_experts_until_it_is_revoked(Setup setup)
    {
        var (survey, other) =
            (await installations.SurveyAsync(setup, "A B"), await installations.SurveyAsync(setup, "X Y"));
        var door = await DoorAsync(survey);
        Assert.Equal("A test", (await door.GetAsync($"{survey.Path}/join")).Is(200)["title"]);
        Assert.Equal(door.Token, (await survey.Organiser.GetAsync($"{survey.Path}/open-link")).Is(200)["token"]);
        (await door.PostAsync($"{other.Path}/join", new { })).IsProblem(401);
        (await door.GetAsync($"{survey.Path}/next-question")).IsProblem(401);

        var joined = (await door.PostAsync($"{survey.Path}/join", new { name = "Visitor" })).Is(201);
        (await survey.Organiser.DeleteAsync($"{survey.Path}/open-link")).Is(204);

        (await door.PostAsync($"{survey.Path}/join", new { })).IsProblem(401);
        (await survey.Organiser.GetAsync($"{survey.Path}/open-link")).IsProblem(404);
        await Holder(survey, joined["link"]).AnswerAsync(new Answer("A", "B", 2));
        Assert.Equal("Visitor", $"{Assert.Single(await survey.ExpertsAsync())["name"]}");
    }

    [Fact]
    public async Task A_room_of_300_joins_from_one_address_but_a_flood_does_not()
    {
        using var server = new ServeProcess();
        await server.StartAsync();
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        var door = await DoorAsync(survey);

        Assert.All(await JoinAsync(300), reply => reply.Is(201));
        Assert.Contains(await JoinAsync(400), reply => reply.Status == 429);

        Task<Reply[]> JoinAsync(int people) =>
            Task.WhenAll(Enumerable.Range(0, people).Select(_ => door.PostAsync($"{survey.Path}/join", new { })));
    }

    private static async Task<Caller> DoorAsync(TestSurvey survey) =>
        new(survey.Organiser.Address, (await survey.Organiser.PostAsync($"{survey.Path}/open-link")).Is(201)["token"]);

    private static TestExpert Holder(TestSurvey survey, string link) =>
        new(survey, Id: "", new Caller(survey.Organiser.Address, link.Split('#')[1]), link);
}
