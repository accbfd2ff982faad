using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Accounts;

internal sealed record FirstOrganiser(string Token, string Email, string Password);

internal sealed record Credentials(string Email, string Password);

/// <param name="Email">Of the organiser who is signed in, if any.</param>
/// <param name="NeedsSetup">Whether the first organiser has yet to be created.</param>
internal sealed record SessionView(string? Email, bool NeedsSetup);

internal static class AccountEndpoints
{
    public static void AddAccounts(this IServiceCollection services)
    {
        services.AddHostedService<FirstRun>();
        services.AddIdentityCore<Organiser>(identity =>
            {
                identity.User = new UserOptions { RequireUniqueEmail = true, AllowedUserNameCharacters = "" };
                identity.Lockout.MaxFailedAccessAttempts = 10;

                // Length protects a password; rules about its characters only make it predictable.
                identity.Password = new PasswordOptions
                {
                    RequiredLength = 12,
                    RequireDigit = false,
                    RequireLowercase = false,
                    RequireUppercase = false,
                    RequireNonAlphanumeric = false,
                };
            })
            .AddUserStore<UserOnlyStore<Organiser, JudgmentsDb, Guid>>()
            .AddSignInManager();
    }

    public static void MapAccounts(this RouteGroupBuilder api)
    {
        var accounts = api.MapGroup("").WithTags("Accounts");
        accounts.MapPost("/setup", SetUpAsync).WithSummary("Create the first organiser and sign in");
        accounts.MapGet("/session", GetSessionAsync).WithSummary("See who is signed in");
        accounts.MapPost("/session", SignInAsync).WithSummary("Sign in");
        accounts.MapDelete("/session", SignOut).WithSummary("Sign out");
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SetUpAsync(
        FirstOrganiser request,
        JudgmentsDb db,
        UserManager<Organiser> organisers,
        Sessions sessions,
        HttpResponse response,
        CancellationToken cancel)
    {
        if (Text.FaultOfName(request.Email, "The email address") is { } fault)
        {
            return Problems.Invalid(fault);
        }

        var email = request.Email.Trim();
        var organiser = new Organiser { Id = Guid.CreateVersion7(), UserName = email, Email = email };
        var refusal = await db.WriteAsync(CreateAsync, cancel);
        if (refusal is not null)
        {
            return refusal;
        }

        sessions.Begin(response, organiser.Id);
        return TypedResults.NoContent();

        async Task<ProblemHttpResult?> CreateAsync()
        {
            // Locks every token, so that of two requests at once the second finds that they have gone.
            await db.SetupTokens.ExecuteUpdateAsync(set => set.SetProperty(t => t.Hash, t => t.Hash), cancel);
            var hash = Tokens.Hash(request.Token);
            if (!await db.SetupTokens.AnyAsync(t => t.Hash == hash, cancel) || await db.Organisers.AnyAsync(cancel))
            {
                return Problems.Unauthorised("This set-up link is incomplete, or has been used. Sign in instead.");
            }

            if (await organisers.CreateAsync(organiser, request.Password) is { Succeeded: false } result)
            {
                return Problems.Invalid(string.Join(" ", result.Errors.Select(error => error.Description)));
            }

            await db.SetupTokens.ExecuteDeleteAsync(cancel);
            return null;
        }
    }

    private static async Task<Ok<SessionView>> GetSessionAsync(
        HttpRequest request, Sessions sessions, JudgmentsDb db, CancellationToken cancel)
    {
        var id = await sessions.OrganiserOfAsync(request);
        var email = await db.Organisers.Where(o => o.Id == id).Select(o => o.Email).SingleOrDefaultAsync(cancel);
        return TypedResults.Ok(new SessionView(email, NeedsSetup: !await db.Organisers.AnyAsync(cancel)));
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SignInAsync(
        Credentials request, SignInManager<Organiser> signIn, Sessions sessions, HttpResponse response)
    {
        if (Text.FaultOfName(request.Email, "The email address") is null
            && await signIn.UserManager.FindByNameAsync(request.Email.Trim()) is { } organiser)
        {
            var result = await signIn.CheckPasswordSignInAsync(organiser, request.Password, lockoutOnFailure: true);
            if (result.Succeeded)
            {
                sessions.Begin(response, organiser.Id);
                return TypedResults.NoContent();
            }

            if (result.IsLockedOut)
            {
                return Problems.Unauthorised("There were too many wrong passwords. Try again in five minutes.");
            }
        }

        return Problems.Unauthorised("The email address or the password is wrong.");
    }

    private static NoContent SignOut(Sessions sessions, HttpResponse response)
    {
        sessions.End(response);
        return TypedResults.NoContent();
    }
}
