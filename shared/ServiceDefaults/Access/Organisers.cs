using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>
/// An organiser shows a session cookie or an API key. Either comes down to a credential: a hash that Judgments finds
/// among its accounts, and Results in the survey's access list. The operator's key needs none.
/// </summary>
public static class Organisers
{
    public const string KeyPrefix = "steelyard_";

    internal const string OperatorClaim = "operator";
    internal const string SessionClaim = "session";

    /// <summary>Null unless the caller came with a session's cookie.</summary>
    public static string? SessionId(this ClaimsPrincipal caller) => caller.FindFirstValue(SessionClaim);

    public static bool IsOperator(this ClaimsPrincipal caller) => caller.HasClaim(claim => claim.Type == OperatorClaim);

    internal static void AddOrganiserAccess(this IServiceCollection services)
    {
        services.AddSingleton<Passes>();
        services.AddSingleton<Sessions>();
        services.AddAuthenticationCore();
        services.AddAuthorization();

        // ASP.NET would make a lone scheme the default and run it on every request. Routes name their schemes.
        AppContext.SetSwitch("Microsoft.AspNetCore.Authentication.SuppressAutoDefaultScheme", true);
    }
}

/// <summary>For the operator's command: a link with which an organiser sets a new password.</summary>
/// <returns>Null if no organiser has that address.</returns>
public delegate Task<string?> MakeResetLink(string email, Uri ownAddress, CancellationToken cancel);

/// <summary>For the operator's command: removes an organiser, and gives the surveys that they own to another.</summary>
/// <returns>How many surveys were handed on.</returns>
/// <exception cref="BadHttpRequestException">It cannot be done, and nothing has changed.</exception>
public delegate Task<int> RemoveOrganiser(string email, string? handTo, CancellationToken cancel);

/// <summary>For a host that opens a browser: the link that creates the first organiser, while there is none.</summary>
public sealed class SetupLink
{
    public string? Link { get; set; }
}

public abstract class OrganiserAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, Settings settings, Sessions sessions, ServiceDb db)
    : Authentication(options)
{
    protected abstract Task<Claim[]?> RecogniseAsync(string credential, bool isKey);

    protected sealed override async Task<Claim[]?> IdentifyAsync(string? bearer)
    {
        if (bearer is null)
        {
            return await sessions.OfAsync(Request, db) is { } session
                && await RecogniseAsync(session.Credential, isKey: false) is { } claims
                ? [.. claims, new(Organisers.SessionClaim, session.Id)]
                : null;
        }

        if (IsOperatorKey(bearer))
        {
            return [new Claim(Organisers.OperatorClaim, "")];
        }

        return bearer.StartsWith(Organisers.KeyPrefix, StringComparison.Ordinal)
            ? await RecogniseAsync(Tokens.Hash(bearer), isKey: true)
            : null;
    }

    private bool IsOperatorKey(string bearer) =>
        settings.AdminKey is { Length: > 0 } key
        && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(bearer));
}
