using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>An organiser's session: a pass in a cookie, which names their credential.</summary>
public sealed class Sessions(Passes passes, Settings settings, TimeProvider clock)
{
    private const string Cookie = "steelyard-session";
    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    // Machines' clocks differ, and a pass is taken for a few minutes past its end for that reason.
    private static readonly TimeSpan Leeway = TimeSpan.FromHours(1);

    public void Begin(HttpResponse response, string credential) =>
        response.Cookies.Append(Cookie, passes.Issue(Passes.ForSession, credential, Lifetime), CookieOptions(response));

    /// <summary>Takes the cookie from the browser.</summary>
    /// <returns>
    /// What the services must remember, so that a copy of it is refused. Null if there was no session.
    /// </returns>
    public async Task<EndedSession?> EndAsync(HttpContext http)
    {
        http.Response.Cookies.Delete(Cookie, CookieOptions(http.Response));
        return await ReadAsync(http.Request) is { } session ? new(session.Id, clock.Now() + Lifetime + Leeway) : null;
    }

    /// <param name="db">The service's own, which has heard of the sessions that have ended.</param>
    public async Task<Session?> OfAsync(HttpRequest request, ServiceDb db)
    {
        // SameSite does not tell ports or subdomains apart. No page of another origin can add a header, though.
        var mayBeForged = !HttpMethods.IsGet(request.Method) && request.Headers.XRequestedWith.Count == 0;
        return !mayBeForged
            && await ReadAsync(request) is { } session
            && await db.EndedAmongAsync([session.Id], request.HttpContext.RequestAborted) is []
            ? session
            : null;
    }

    // The id comes from what is signed, since a signature can be spelt in several ways.
    private async Task<Session?> ReadAsync(HttpRequest request) =>
        request.Cookies[Cookie] is { } pass && await passes.SubjectOfAsync(pass, Passes.ForSession) is { } credential
            ? new Session(Tokens.Hash(pass.Split('.')[1]), credential)
            : null;

    private CookieOptions CookieOptions(HttpResponse response) => new()
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Strict,
        Secure = response.HttpContext.Request.IsHttps || settings.PublicUrl?.Scheme == Uri.UriSchemeHttps,
        Path = "/api",
        MaxAge = Lifetime,
    };
}

/// <param name="Credential">The same in all of an organiser's sessions, until their password changes.</param>
public sealed record Session(string Id, string Credential);
