using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Accounts;

/// <param name="Name">What the key is for.</param>
internal sealed record NewKey(string Name);

/// <summary>Shown once: only the key's hash is kept.</summary>
internal sealed record IssuedKey(Guid Id, string Key);

internal sealed record KeyView(Guid Id, string Name, DateTime CreatedAt);

internal static class KeyEndpoints
{
    private const int MostKeys = 20;

    public static void MapKeys(this RouteGroupBuilder signedIn)
    {
        signedIn.MapPost("/keys", IssueAsync).WithSummary("Make an API key with your rights on surveys");
        signedIn.MapGet("/keys", ListAsync).WithSummary("List your API keys");
        signedIn.MapDelete("/keys/{keyId:guid}", RevokeAsync).WithSummary("Revoke an API key");
    }

    private static Task<Created<IssuedKey>> IssueAsync(
        NewKey request,
        ClaimsPrincipal caller,
        JudgmentsDb db,
        SurveyEditor surveys,
        TimeProvider clock,
        CancellationToken cancel)
    {
        var (owner, secret) = (AccountAuthentication.IdOf(caller)!.Value, Organisers.KeyPrefix + Tokens.New());
        var key = new ApiKey(
            Guid.CreateVersion7(), owner, Text.Name(request.Name, "The name"), Tokens.Hash(secret), clock.Now());
        return db.WriteAsync(
            async () =>
            {
                await db.LockOrganiserAsync(owner, cancel);
                Refuse.AsConflictUnless(
                    await KeysOf(caller, db).CountAsync(cancel) < MostKeys,
                    $"You have reached the limit of {MostKeys} keys. Revoke one first.");
                db.ApiKeys.Add(key);
                await surveys.PublishCredentialsAsync(owner, cancel);
                return TypedResults.Created((string?)null, new IssuedKey(key.Id, secret));
            },
            cancel);
    }

    private static Task<List<KeyView>> ListAsync(ClaimsPrincipal caller, JudgmentsDb db, CancellationToken cancel) =>
        KeysOf(caller, db).OrderBy(k => k.CreatedAt).Select(k => new KeyView(k.Id, k.Name, k.CreatedAt))
            .ToListAsync(cancel);

    private static Task<NoContent> RevokeAsync(
        Guid keyId, ClaimsPrincipal caller, JudgmentsDb db, SurveyEditor surveys, CancellationToken cancel) =>
        db.WriteAsync(
            async () =>
            {
                if (await KeysOf(caller, db).Where(key => key.Id == keyId).ExecuteDeleteAsync(cancel) == 0)
                {
                    throw Refuse.AsMissing("You have no such key.");
                }

                await surveys.PublishCredentialsAsync(AccountAuthentication.IdOf(caller)!.Value, cancel);
                return TypedResults.NoContent();
            },
            cancel);

    private static IQueryable<ApiKey> KeysOf(ClaimsPrincipal caller, JudgmentsDb db)
    {
        var owner = AccountAuthentication.IdOf(caller);
        return db.ApiKeys.Where(key => key.OrganiserId == owner);
    }
}
