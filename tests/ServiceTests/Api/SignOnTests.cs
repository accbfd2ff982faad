using System.Net;
using Steelyard.ServiceTests.Compatibility;
using static Steelyard.ServiceTests.Harness.SignOnProvider;

namespace Steelyard.ServiceTests.Api;

/// <summary>Each browser leaves for the provider from one replica, and comes back to another.</summary>
public sealed class SignOnTests(Installations installations) : IDisposable
{
    private readonly ServeProcess _leftFrom = new();
    private readonly ServeProcess _home = new();

    public void Dispose()
    {
        _leftFrom.Dispose();
        _home.Dispose();
    }

    [Fact]
    public async Task Those_whom_the_operator_allows_get_a_session_across_replicas_and_passwords_still_work()
    {
        using var provider = new SignOnProvider(_home.Address);
        var stores = new Dumps(_home, (await installations.DistributedAsync()).Servers, "sign_on").Settings;
        var settings = new Dictionary<string, string>(stores.Concat(provider.Settings))
        {
            ["STEELYARD_SESSION_KEY"] = DistributedInstallation.SessionKey,
        };
        await Task.WhenAll(_leftFrom.StartAsync(settings), _home.StartAsync(settings));
        var (anyone, token) = (new Caller(_home.Address), (await _home.LinkAsync("setup")).Split('#')[1]);
        var first = new TestOrganiser("first@example.org", anyone);
        (await anyone.PostAsync("/api/v1/setup", new { token, first.Email, TestOrganiser.Password })).Is(204);
        await IsTurnedAwayAsync("unreachable", Claims("1", first.Email));
        await provider.StartAsync();

        await IsTurnedAwayAsync("not-allowed", Claims("2", "one@elsewhere.invalid", true, "visitors"));
        await IsTurnedAwayAsync("unverified", Claims("2", first.Email, isVerified: false));
        await IsTurnedAwayAsync("unverified", Claims("2", first.Email, isVerified: null));
        await IsTurnedAwayAsync("failed", Claims(null, first.Email));
        await IsTurnedAwayAsync("failed", Claims("1", first.Email), inAnotherBrowser: true);

        // The address finds an account once. After that only the same person does, under any address.
        Assert.Equal(("/surveys/new", $"{first.Email} true"), await SignOnAsync(Claims("1", "First@Example.org")));
        await IsTurnedAwayAsync("taken", Claims("2", first.Email));
        Assert.Equal($"{first.Email} true", (await SignOnAsync(Claims("1", "renamed@example.org"))).Account);
        (await first.SignInAsync()).Is(204);

        var planner = Claims("3", "two@elsewhere.invalid", true, "visitors", "planners");
        Assert.Equal(("/", "two@elsewhere.invalid false"), await SignOnAsync(planner, returnTo: "//elsewhere.invalid"));
        Assert.Equal("2", (await _home.Operator.GetAsync("/api/v1/organisers"))["total"]);
        (await new TestOrganiser("two@elsewhere.invalid", anyone).SignInAsync(password: "")).IsProblem(401);
    }

    private async Task IsTurnedAwayAsync(string code, string claims, bool inAnotherBrowser = false) =>
        Assert.Equal(($"/?sign-on={code}", " false"), await SignOnAsync(claims, inAnotherBrowser: inAnotherBrowser));

    /// <returns>
    /// The page that the browser is sent to in the end; and who is signed in, and whether by a password.
    /// </returns>
    private async Task<(string Page, string Account)> SignOnAsync(
        string claims, string returnTo = "/surveys/new", bool inAnotherBrowser = false)
    {
        using var handler = new SocketsHttpHandler { UseProxy = false, AllowAutoRedirect = false };
        using var browser = new HttpClient(handler);
        var at = new Uri(_leftFrom.Address, $"/api/v1/session/sign-on?returnTo={returnTo}");
        while (at.Host == "localhost" || at.AbsolutePath.StartsWith("/api/", StringComparison.Ordinal))
        {
            foreach (Cookie cookie in handler.CookieContainer.GetCookies(at))
            {
                cookie.Expired = inAnotherBrowser && at.Port == _home.Address.Port;
            }

            using var form = new FormUrlEncodedContent([new("claims", claims)]);
            var isForm = at.AbsolutePath.StartsWith("/interaction/", StringComparison.Ordinal);
            using var reply = await (isForm ? browser.PostAsync(at, form) : browser.GetAsync(at));
            at = new Uri(at, reply.Headers.Location ?? throw new IOException(await reply.Content.ReadAsStringAsync()));
        }

        var cookies = handler.CookieContainer.GetCookieHeader(new Uri(_home.Address, "/api/"));
        var caller = new Caller(_leftFrom.Address, Cookie: cookies is "" ? null : cookies);
        var session = await caller.GetAsync("/api/v1/session");
        return (at.PathAndQuery, $"{session["email"]} {session["hasPassword"]}");
    }
}
