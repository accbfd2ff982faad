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
    : OrganiserAuthentication(options, settings, sessions, db)
{
    public const string Name = "Organiser";

    /// <summary>The same scheme, for routes that take no key.</summary>
    public const string SessionName = "Session";

    private const string OrganiserClaim = "organiser";
    private const string EmailClaim = "email";

    /// <summary>A key that has leaked must not be able to make more keys or accounts.</summary>
    public static AuthorizationPolicy SignedIn { get; } =
        new AuthorizationPolicyBuilder(SessionName).RequireClaim(OrganiserClaim).Build();

    /// <summary>Null for the operator.</summary>
    public static Guid? IdOf(ClaimsPrincipal caller) =>
        caller.FindFirstValue(OrganiserClaim) is { } id ? Guid.Parse(id) : null;

    /// <summary>Null for the operator.</summary>
    public static string? EmailOf(ClaimsPrincipal caller) => caller.FindFirstValue(EmailClaim);

    public static bool IsSignedInAs(ClaimsPrincipal caller, string email) =>
        caller.SessionId() is not null && EmailOf(caller) == email;

    protected override async Task<Claim[]?> RecogniseAsync(string credential, bool isKey)
    {
        var owners = isKey
            ? db.ApiKeys.Where(key => key.Hash == credential && Scheme.Name == Name)
                .Join(db.Organisers, key => key.OrganiserId, organiser => organiser.Id, (_, organiser) => organiser)
            : db.Organisers.Where(organiser => organiser.SessionCredential == credential);
        return await owners.Select(o => new { o.Id, o.Email }).ToListAsync(Context.RequestAborted) is [var found]
            ? [new(OrganiserClaim, $"{found.Id}"), new(EmailClaim, found.Email!)]
            : null;
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        Problems.Unauthorised("This needs an organiser who is signed in.").ExecuteAsync(Context);
}
