using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>One way of finding out who is calling.</summary>
/// <remarks>It is given no logger because the base class logs every refusal, and a refusal is no event.</remarks>
public abstract class Authentication(IOptionsMonitor<AuthenticationSchemeOptions> options)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, NullLoggerFactory.Instance, UrlEncoder.Default)
{
    /// <param name="bearer">The request's bearer token, if it has one.</param>
    /// <returns>What is known of the caller, or null if this is not how they identified themselves.</returns>
    protected abstract Task<Claim[]?> IdentifyAsync(string? bearer);

    protected sealed override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        var bearer = Request.Headers.Authorization.ToString().Split(' ', 2, StringSplitOptions.TrimEntries)
            is [var kind, var token] && kind.Equals("Bearer", StringComparison.OrdinalIgnoreCase)
            ? token
            : null;
        return await IdentifyAsync(bearer) is { } claims
            ? AuthenticateResult.Success(new(new ClaimsPrincipal(new ClaimsIdentity(claims, Scheme.Name)), Scheme.Name))
            : AuthenticateResult.NoResult();
    }

    protected sealed override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = "Bearer";
        return base.HandleChallengeAsync(properties);
    }
}

public static class Schemes
{
    /// <summary>
    /// Unlike AddAuthentication, this sets up no key ring in the user's home folder; nothing here uses one.
    /// </summary>
    public static void AddScheme<THandler>(this IServiceCollection services, string name)
        where THandler : Authentication
    {
        services.AddAuthenticationCore();
        new AuthenticationBuilder(services).AddScheme<AuthenticationSchemeOptions, THandler>(name, null);
    }

    /// <summary>Admits callers whom any of the schemes can identify.</summary>
    public static RouteGroupBuilder RequireScheme(this RouteGroupBuilder routes, params string[] schemes) =>
        routes.RequireAuthorization(policy => policy.AddAuthenticationSchemes(schemes).RequireAuthenticatedUser());
}
