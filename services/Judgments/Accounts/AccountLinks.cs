using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Accounts;

/// <summary>Makes and redeems the one-time links that create an account or set its password.</summary>
internal sealed class AccountLinks(JudgmentsDb db, Links links, TimeProvider clock)
{
    public async Task<SecretLink> MakeAsync(
        AccountPurpose purpose, string? email, Uri? ownAddress, CancellationToken cancel)
    {
        var (page, lifetime) = purpose switch
        {
            AccountPurpose.Setup => ("/setup", TimeSpan.FromDays(3650)),
            AccountPurpose.Invitation => ("/welcome", TimeSpan.FromDays(7)),
            _ => ("/reset", TimeSpan.FromHours(1)),
        };
        var (token, now) = (Tokens.New(), clock.Now());
        db.AccountTokens.Add(new AccountToken(Tokens.Hash(token), purpose, email, now + lifetime));
        await db.WriteAsync(() => db.AccountTokens.Where(t => t.ExpiresAt < now).ExecuteDeleteAsync(cancel), cancel);
        return new SecretLink(token, links.To(page, token, ownAddress));
    }

    public async Task<string?> MakeResetLinkAsync(string email, Uri ownAddress, CancellationToken cancel)
    {
        email = email.Trim().ToLowerInvariant();
        return await db.Organisers.AnyAsync(organiser => organiser.Email == email, cancel)
            ? (await MakeAsync(AccountPurpose.Reset, email, ownAddress, cancel)).Link
            : null;
    }

    /// <summary>Uses up a link, and all like it, within the caller's transaction.</summary>
    /// <returns>The address that it was made for.</returns>
    public async Task<string?> RedeemAsync(string token, AccountPurpose purpose, CancellationToken cancel)
    {
        var (hash, now) = (Tokens.Hash(token), clock.Now());
        var ofPurpose = db.AccountTokens.AsNoTracking().Where(t => t.Purpose == purpose);
        var found = await ofPurpose.SingleOrDefaultAsync(t => t.Hash == hash && t.ExpiresAt > now, cancel);

        // Of two requests at once, the second waits here and then finds nothing left to delete.
        Refuse.Unless(
            found is not null && await ofPurpose.Where(t => t.Email == found.Email).ExecuteDeleteAsync(cancel) > 0,
            "This link is incomplete, has expired or has been used. Sign in, or ask for a new one.",
            StatusCodes.Status401Unauthorized);
        return found.Email;
    }
}
