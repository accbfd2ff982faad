using System.Collections.Concurrent;

namespace Steelyard.ServiceTests.Harness;

/// <summary>An organiser who is signed in.</summary>
public sealed record TestOrganiser(string Email, Caller Caller)
{
    public const string Password = "a long enough password";

    private static readonly ConcurrentDictionary<Installation, Lazy<Task<TestOrganiser>>> First = [];

    /// <summary>A new one, invited by the installation's first.</summary>
    public static async Task<TestOrganiser> JoinAsync(Installation installation)
    {
        var first = await First.GetOrAdd(installation, _ => new(() => SetUpAsync(installation))).Value;
        return await first.InviteAsync();
    }

    public static Caller SessionOf(Reply reply, Uri address) =>
        new(address, Cookie: reply.Is(204).Response.Headers.GetValues("Set-Cookie").Single().Split(';')[0]);

    public async Task<TestOrganiser> InviteAsync()
    {
        var email = Mailbox.NewAddress("organiser");
        var token = (await Caller.PostAsync("/api/v1/organisers/invitations", new { email })).Is(201)["token"];
        var accepted = await new Caller(Caller.Address).PostAsync("/api/v1/organisers", new { token, email, Password });
        return new TestOrganiser(email, SessionOf(accepted, Caller.Address));
    }

    public Task<Reply> SignInAsync(string password = Password) =>
        new Caller(Caller.Address).PostAsync("/api/v1/session", new { email = Email.ToUpperInvariant(), password });

    // An installation has only one first run, so its guards are checked here.
    private static async Task<TestOrganiser> SetUpAsync(Installation installation)
    {
        const string setup = "/api/v1/setup";
        var (anyone, email) = (installation.Anyone, "first@example.org");
        var token = (await Installation.PrintedLinkAsync(() => installation.Output, "setup")).Split('#')[1];
        Assert.Equal("true", (await anyone.GetAsync("/api/v1/session"))["needsSetup"]);
        (await anyone.PostAsync(setup, new { token = "made-up", email, Password })).IsProblem(401);
        (await anyone.PostAsync(setup, new { token, email, password = "short" })).IsProblem(400, "12 characters");

        var racing = await Task.WhenAll(
            Enumerable.Range(0, 3).Select(_ => anyone.PostAsync(setup, new { token, email, Password })));

        Assert.Equal([204, 401, 401], racing.Select(reply => reply.Status).Order());
        return new TestOrganiser(email, SessionOf(racing.Single(reply => reply.Status == 204), anyone.Address));
    }
}
