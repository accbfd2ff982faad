using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>An organiser's session: a pass in a cookie, which names their credential.</summary>
public sealed class Sessions(Passes passes, Settings settings)
{
    private const string Cookie = "steelyard-session";
    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    public void Begin(HttpResponse response, string credential) =>
        response.Cookies.Append(Cookie, passes.Issue(Passes.ForSession, credential, Lifetime), CookieOptions(response));

    public void End(HttpResponse response) => response.Cookies.Delete(Cookie, CookieOptions(response));

    public async Task<string?> CredentialOfAsync(HttpRequest request)
    {
        // SameSite does not tell ports or subdomains apart. No page of another origin can add a header, though.
        var mayBeForged = !HttpMethods.IsGet(request.Method) && request.Headers.XRequestedWith.Count == 0;
        return !mayBeForged && request.Cookies[Cookie] is { } pass
            ? await passes.SubjectOfAsync(pass, Passes.ForSession)
            : null;
    }

    private CookieOptions CookieOptions(HttpResponse response) => new()
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Strict,
        Secure = response.HttpContext.Request.IsHttps || settings.PublicUrl?.Scheme == Uri.UriSchemeHttps,
        Path = "/api",
        MaxAge = Lifetime,
    };
}
