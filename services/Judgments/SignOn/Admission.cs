using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Accounts;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.SignOn;

/// <summary>
/// Finds or makes the account of somebody whom the provider vouches for, if the operator lets them in.
/// </summary>
internal sealed class Admission(JudgmentsDb db, UserManager<Organiser> organisers, SignOnSettings signOn)
{
    /// <returns>The account, or else a code that the sign-in page puts into words.</returns>
    public async Task<(Organiser? Organiser, string? Refusal)> AdmitAsync(
        ClaimsPrincipal person, CancellationToken cancel)
    {
        bool? isVerified = bool.TryParse(person.FindFirstValue("email_verified"), out var said) ? said : null;
        if (Text.AsEmail(person.FindFirstValue("email")) is not { } email || !signOn.Believes(isVerified))
        {
            return (null, "unverified");
        }

        if (!signOn.Admits(email, person.FindAll("groups").Select(group => group.Value)))
        {
            return (null, "not-allowed");
        }

        var organiser = await db.WriteAsync(() => AccountAsync(person.FindFirstValue("sub")!, email, cancel), cancel);
        return (organiser, organiser is null ? "taken" : null);
    }

    /// <summary>
    /// The first time, the address finds the account. From then on the provider's own name for the person does, since
    /// an address can change, or be given to somebody else.
    /// </summary>
    /// <returns>Null if the address is that of another person's account.</returns>
    private async Task<Organiser?> AccountAsync(string subject, string email, CancellationToken cancel)
    {
        var authority = signOn.Authority!.TrimEnd('/');
        await db.LockNameAsync($"{authority} {subject}", cancel);
        var organiser =
            await db.Organisers.FirstOrDefaultAsync(
                o => o.SignOnAuthority == authority && o.SignOnSubject == subject, cancel)
            ?? await db.Organisers.SingleOrDefaultAsync(o => o.Email == email, cancel);
        if (organiser is null)
        {
            organiser = new Organiser { Id = Guid.CreateVersion7(), UserName = email, Email = email };
            (await organisers.CreateAsync(organiser)).OrRefuse();
            await db.AccountTokens.Where(t => t.Email == email || t.Purpose == AccountPurpose.Setup)
                .ExecuteDeleteAsync(cancel);
        }
        else if (organiser.SignOnAuthority == authority && organiser.SignOnSubject != subject)
        {
            return null;
        }

        (organiser.SignOnAuthority, organiser.SignOnSubject) = (authority, subject);
        return organiser;
    }
}
