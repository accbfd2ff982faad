using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Mail;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Accounts;

/// <param name="Token">From the link that was printed at the first start, or from an invitation.</param>
internal sealed record NewAccount(string Token, string Email, string Password);

internal sealed record EmailAddress(string Email);

/// <param name="IsPending">Invited, but without an account so far.</param>
internal sealed record Colleague(string Email, bool IsPending);

internal static class OrganiserEndpoints
{
    public static void Map(RouteGroupBuilder limited, RouteGroupBuilder withKey, RouteGroupBuilder signedIn)
    {
        limited.MapPost("/setup", Creating(AccountPurpose.Setup)).WithSummary("Create the first organiser and sign in");
        limited.MapPost("/organisers", Creating(AccountPurpose.Invitation))
            .WithSummary("Accept an invitation and sign in");
        withKey.MapGet("/organisers", ListAsync).WithSummary("List the organisers, and those invited");
        withKey.MapDelete("/organisers", RemoveAsync)
            .WithSummary("Remove your own account or, as the operator, anybody's; handTo gets its surveys");
        signedIn.MapPost("/organisers/invitations", InviteAsync)
            .WithSummary("Invite an organiser for seven days; by mail too, where SMTP is set");
        signedIn.MapDelete("/organisers/invitations", WithdrawAsync).WithSummary("Withdraw an invitation");
    }

    private static Delegate Creating(AccountPurpose purpose) => async (
        NewAccount request,
        JudgmentsDb db,
        AccountLinks links,
        UserManager<Organiser> organisers,
        Sessions sessions,
        HttpResponse response,
        CancellationToken cancel) =>
    {
        var email = Text.Email(request.Email, "The email address");
        var organiser = new Organiser { Id = Guid.CreateVersion7(), UserName = email, Email = email };
        await db.WriteAsync(
            async () =>
            {
                var invited = await links.RedeemAsync(request.Token, purpose, cancel);
                Refuse.Unless(email == (invited ?? email), $"This invitation is for {invited}. Use that address.");
                Refuse.Unless(
                    invited is not null || !await db.Organisers.AnyAsync(cancel),
                    "The first organiser exists already. Sign in instead.",
                    StatusCodes.Status401Unauthorized);
                (await organisers.CreateAsync(organiser, request.Password)).OrRefuse();
                return organiser;
            },
            cancel);
        sessions.Begin(response, organiser.SessionCredential);
        return TypedResults.NoContent();
    };

    private static Task<Page<Colleague>> ListAsync(
        [AsParameters] Paging paging, JudgmentsDb db, TimeProvider clock, CancellationToken cancel)
    {
        var now = clock.Now();
        var invited = db.AccountTokens.Where(t => t.Purpose == AccountPurpose.Invitation && t.ExpiresAt > now);
        return paging.ReadAsync(
            db.Organisers.Select(o => o.Email!).Union(invited.Select(token => token.Email!))
                .OrderBy(email => email)
                .Select(email => new Colleague(email, !db.Organisers.Any(o => o.Email == email))),
            cancel);
    }

    private static async Task<NoContent> RemoveAsync(
        string email, string? handTo, ClaimsPrincipal caller, Removal removal, CancellationToken cancel)
    {
        // Otherwise any organiser could take another's surveys.
        Refuse.Unless(
            caller.IsOperator() || AccountAuthentication.IsSignedInAs(caller, Text.Email(email, "The email address")),
            "Only the operator can remove an organiser, or the organiser themselves while signed in.",
            StatusCodes.Status403Forbidden);
        await removal.RemoveAsync(email, handTo, cancel);
        return TypedResults.NoContent();
    }

    private static async Task<Created<SecretLink>> InviteAsync(
        EmailAddress request, JudgmentsDb db, AccountLinks links, Post post, CancellationToken cancel)
    {
        var email = Text.Email(request.Email, "The email address");
        Refuse.AsConflictUnless(
            !await db.Organisers.AnyAsync(o => o.Email == email, cancel), $"{email} is an organiser already.");
        if (post.IsAvailable)
        {
            post.Queue(new Letter { Kind = LetterKind.OrganiserInvitation, Email = email });
        }

        return TypedResults.Created(
            (string?)null, await links.MakeAsync(AccountPurpose.Invitation, email, ownAddress: null, cancel));
    }

    private static Task<NoContent> WithdrawAsync(string email, JudgmentsDb db, CancellationToken cancel)
    {
        email = Text.Email(email, "The email address");
        return db.WriteAsync(
            async () =>
            {
                await db.Letters.Where(l => l.Kind == LetterKind.OrganiserInvitation && l.Email == email)
                    .ExecuteDeleteAsync(cancel);
                await db.AccountTokens.Where(t => t.Purpose == AccountPurpose.Invitation && t.Email == email)
                    .ExecuteDeleteAsync(cancel);
                return TypedResults.NoContent();
            },
            cancel);
    }
}
