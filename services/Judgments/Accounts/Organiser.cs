using Microsoft.AspNetCore.Identity;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Accounts;

internal sealed class Organiser : IdentityUser<Guid>
{
    /// <summary>Every session of theirs names this, so replacing it ends them all.</summary>
    public string SessionCredential { get; set; } = Tokens.Hash(Tokens.New());

    /// <summary>
    /// The provider that they last signed on with, and its lasting name for them. Null if they never did.
    /// </summary>
    public string? SignOnAuthority { get; set; }

    public string? SignOnSubject { get; set; }
}

internal sealed record ApiKey(Guid Id, Guid OrganiserId, string Name, string Hash, DateTime CreatedAt);

internal enum AccountPurpose
{
    /// <summary>Creates the first organiser, and is deleted when anyone has.</summary>
    Setup,
    Invitation,
    Reset,
}

/// <summary>The secret in a link that creates an account or sets its password, once.</summary>
/// <param name="Email">Null for the first organiser, who may choose any.</param>
internal sealed record AccountToken(string Hash, AccountPurpose Purpose, string? Email, DateTime ExpiresAt);
