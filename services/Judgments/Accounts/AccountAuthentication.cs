using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Accounts;

/// <summary>Finds the organiser whom a session or an API key belongs to.</summary>
internal sealed class AccountAuthentication(
    IOptionsMonitor<AuthenticationSchemeOptions> options, Settings settings, Sessions sessions, JudgmentsDb db)
    : OrganiserAuthentication(options, settings, sessions)
{
    public const string Name = "Organiser";

    /// <summary>The same scheme, for routes that take no key.</summary>
    public const string SessionName = "Session";

    private const string OrganiserClaim = "organiser";

    /// <summary>A key that has leaked must not be able to make more keys or accounts.</summary>
    public static AuthorizationPolicy SignedIn { get; } =
        new AuthorizationPolicyBuilder(SessionName).RequireClaim(OrganiserClaim).Build();

    /// <summary>Null for the operator.</summary>
    public static Guid? IdOf(ClaimsPrincipal caller) =>
        caller.FindFirstValue(OrganiserClaim) is { } id ? Guid.Parse(id) : null;

    protected override async Task<Claim[]?> RecogniseAsync(string credential, bool isKey)
    {
        var owners = isKey
            ? db.ApiKeys.Where(key => key.Hash == credential && Scheme.Name == Name).Select(key => key.OrganiserId)
            : db.Organisers.Where(organiser => organiser.SessionCredential == credential).Select(o => o.Id);
        return await owners.ToListAsync(Context.RequestAborted) is [var id] ? [new(OrganiserClaim, $"{id}")] : null;
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        Problems.Unauthorised("This needs an organiser who is signed in.").ExecuteAsync(Context);
}
