using static Steelyard.ServiceTests.Harness.TestOrganiser;

namespace Steelyard.ServiceTests.Api;

public class AccountTests(Installations installations)
{
    private const string Session = "/api/v1/session";
    private const string Invitations = "/api/v1/organisers/invitations";
    private const string NewPassword = "quite another password";

    [Theory, EachSetup]
    public async Task A_session_is_a_strict_cookie_that_another_site_cannot_use(Setup setup)
    {
        var organiser = await JoinAsync(await installations[setup]);
        var reply = await organiser.SignInAsync();
        var session = SessionOf(reply, organiser.Caller.Address);
        var survey = await TestSurvey.CreateAsync(session, ["A", "B"]);

        Assert.Contains("samesite=strict; httponly", reply.Response.Headers.GetValues("Set-Cookie").Single());
        Assert.Equal(organiser.Email, (await session.GetAsync(Session))["email"]);
        (await (session with { SendsRequestedWith = false }).PostAsync($"{survey.Path}/results-link")).IsProblem(401);
        (await (session with { Cookie = $"{session.Cookie![..^8]}AAAAAAAA" }).GetAsync(survey.Path)).IsProblem(401);
    }

    [Theory, EachSetup]
    public async Task Guessing_one_password_is_stopped_and_others_at_that_address_still_sign_in(Setup setup)
    {
        var guessed = await JoinAsync(await installations[setup]);
        var neighbour = await guessed.InviteAsync();
        for (var guess = 0; guess < 10; guess++)
        {
            (await guessed.SignInAsync($"{guess}")).IsProblem(401);
        }

        var stopped = await guessed.SignInAsync();

        stopped.IsProblem(429, "too many wrong passwords");
        Assert.NotNull(stopped.Response.Headers.RetryAfter);
        (await neighbour.SignInAsync()).Is(204);
    }

    [Theory, EachSetup]
    public async Task An_invitation_is_mailed_works_once_for_its_address_and_can_be_withdrawn(Setup setup)
    {
        var installation = await installations[setup];
        var host = (await JoinAsync(installation)).Caller;
        var (email, withdrawn) = (Mailbox.NewAddress(), Mailbox.NewAddress());
        var copied = (await host.PostAsync(Invitations, new { email })).Is(201)["token"];
        var unused = (await host.PostAsync(Invitations, new { email = withdrawn })).Is(201)["token"];
        var mailed = Mailbox.LinkIn(await Mailbox.Shared.ReceiveAsync(email)).Split('#')[1];
        Assert.Contains($"\"{email}\",\"isPending\":true", (await host.GetAsync("/api/v1/organisers")).Is(200).Text);
        (await host.DeleteAsync($"{Invitations}?email={withdrawn}")).Is(204);

        (await AcceptAsync(unused, withdrawn)).IsProblem(401);
        (await AcceptAsync(mailed, withdrawn)).IsProblem(400, $"is for {email}");
        (await AcceptAsync(mailed, email)).Is(204);
        (await AcceptAsync(copied, email)).IsProblem(401, "has been used");
        (await host.PostAsync(Invitations, new { email })).IsProblem(409, "already");
        (await host.PostAsync(Invitations, new { email = "a@example.org\r\nBcc: b@example.org" })).IsProblem(400);

        Task<Reply> AcceptAsync(string token, string email) =>
            installation.Anyone.PostAsync("/api/v1/organisers", new { token, email, Password });
    }

    [Theory, EachSetup]
    public async Task Changing_a_password_ends_the_other_sessions_in_every_service(Setup setup)
    {
        var organiser = await JoinAsync(await installations[setup]);
        var old = organiser.Caller;
        var survey = await TestSurvey.CreateAsync(old, ["A", "B"]);
        await survey.ReachesAsync();
        (await ChangeAsync("wrong", NewPassword)).IsProblem(400, "current password");
        (await ChangeAsync(Password, "short")).IsProblem(400, "12 characters");

        var renewed = SessionOf(await ChangeAsync(Password, NewPassword), old.Address);

        await (survey with { Organiser = renewed }).ReachesAsync();
        (await old.GetAsync(survey.Path)).IsProblem(401);
        (await old.GetAsync($"{survey.Path}/ranking")).IsProblem(404);
        (await organiser.SignInAsync()).IsProblem(401);
        (await organiser.SignInAsync(NewPassword)).Is(204);

        Task<Reply> ChangeAsync(string current, string password) =>
            old.PutAsync("/api/v1/password", new { current, password });
    }

    [Theory, EachSetup]
    public async Task A_forgotten_password_is_reset_by_a_mailed_link_once(Setup setup)
    {
        var installation = await installations[setup];
        var (organiser, stranger) = (await JoinAsync(installation), Mailbox.NewAddress());
        foreach (var email in new[] { stranger, organiser.Email })
        {
            (await installation.Anyone.PostAsync("/api/v1/password/forgotten", new { email })).Is(202);
        }

        var token = "";
        await Eventually.HoldsAsync(() => Task.Run(() => token = Mailbox.LinkIn(
            Assert.Single(Mailbox.Shared.To(organiser.Email), m => m.Subject!.Contains("password"))).Split('#')[1]));

        (await ResetAsync("short")).IsProblem(400);
        (await ResetAsync(NewPassword)).Is(204);
        (await ResetAsync(Password)).IsProblem(401);
        (await organiser.SignInAsync(NewPassword)).Is(204);
        (await organiser.Caller.GetAsync("/api/v1/surveys")).IsProblem(401);
        Assert.Empty(Mailbox.Shared.To(stranger));
        Assert.DoesNotContain(token, installation.Output);

        Task<Reply> ResetAsync(string password) =>
            installation.Anyone.PostAsync("/api/v1/password/reset", new { token, password });
    }

    [Fact]
    public async Task The_operator_resets_a_password_from_the_command_line_while_it_runs()
    {
        using var server = new ServeProcess();
        await server.StartAsync();
        var (anyone, email) = (new Caller(server.Address), "organiser@example.org");
        var token = (await server.LinkAsync("setup")).Split('#')[1];
        (await anyone.PostAsync("/api/v1/setup", new { token, email, Password })).Is(204);
        (await anyone.PostAsync("/api/v1/password/forgotten", new { email })).IsProblem(409, "reset-password");

        using var known = Child.Product("steelyard", ["reset-password", email, "--data", $"{server.Data}"]);
        using var unknown = Child.Product("steelyard", ["reset-password", "x@example.org", "--data", $"{server.Data}"]);
        token = (await known.SucceedAsync()).Split('#')[1];

        (await anyone.PostAsync("/api/v1/password/reset", new { token, password = NewPassword })).Is(204);
        Assert.Equal(2, await unknown.ExitCodeAsync());
        Assert.Contains("No organiser has the address", unknown.Errors);
    }

    [Theory, EachSetup]
    public async Task An_api_key_has_its_owners_surveys_but_not_their_account_until_it_is_revoked(Setup setup)
    {
        var installation = await installations[setup];
        var session = (await JoinAsync(installation)).Caller;
        var earlier = await TestSurvey.CreateAsync(session, ["A", "B"]);
        var issued = (await session.PostAsync("/api/v1/keys", new { name = "Reports" })).Is(201);
        var key = new Caller(session.Address, issued["key"]);

        await (earlier with { Organiser = key }).ReachesAsync();
        await ((await TestSurvey.CreateAsync(key, ["X", "Y"])) with { Organiser = session }).ReachesAsync();
        Assert.Equal("2", (await key.GetAsync("/api/v1/surveys"))["total"]);
        Assert.DoesNotContain(key.Token!, (await session.GetAsync("/api/v1/keys")).Is(200).Text);
        (await key.PostAsync("/api/v1/keys", new { name = "More" })).IsProblem(401);
        (await installation.Operator.GetAsync("/api/v1/keys")).IsProblem(401, "signed in");

        (await session.DeleteAsync($"/api/v1/keys/{issued["id"]}")).Is(204);

        (await key.GetAsync(earlier.Path)).IsProblem(401);
        await Eventually.HoldsAsync(async () => (await key.GetAsync($"{earlier.Path}/ranking")).IsProblem(404));
    }

    [Theory, EachSetup]
    public async Task A_shared_survey_can_be_managed_but_not_deleted_or_passed_on(Setup setup)
    {
        var owner = await JoinAsync(await installations[setup]);
        var colleague = await owner.InviteAsync();
        var survey = await TestSurvey.CreateAsync(owner.Caller, ["A", "B"]);
        var (members, shared) = ($"{survey.Path}/organisers", survey with { Organiser = colleague.Caller });
        (await owner.Caller.PostAsync(members, new { email = "nobody@example.org" })).IsProblem(400, "no account");

        (await owner.Caller.PostAsync(members, new { colleague.Email })).Is(204);

        await shared.InviteAsync();
        await shared.ReachesAsync();
        (await colleague.Caller.DeleteAsync(survey.Path)).IsProblem(403, "owner");
        (await colleague.Caller.PostAsync(members, new { email = "first@example.org" })).IsProblem(403, "owner");
        var ids = (await owner.Caller.GetAsync(members)).Json.AsArray()
            .ToDictionary(m => $"{m!["email"]}", m => m!["id"]);
        (await colleague.Caller.DeleteAsync($"{members}/{ids[owner.Email]}")).IsProblem(409, "keeps its owner");

        (await owner.Caller.DeleteAsync($"{members}/{ids[colleague.Email]}")).Is(204);

        (await colleague.Caller.GetAsync(survey.Path)).IsProblem(404);
        await Eventually.HoldsAsync(async () => (await colleague.Caller.GetAsync($"{survey.Path}/ranking")).Is(404));
    }
}
