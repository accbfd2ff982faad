using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Mail;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Accounts;

internal sealed record Credentials(string Email, string Password);

/// <param name="Email">Of the organiser who is signed in, if any.</param>
/// <param name="NeedsSetup">Whether the first organiser has yet to be created.</param>
/// <param name="CanMail">Whether the operator has set up SMTP.</param>
internal sealed record SessionView(string? Email, bool NeedsSetup, bool CanMail);

internal static class SessionEndpoints
{
    public static void Map(RouteGroupBuilder anyone, RouteGroupBuilder limited)
    {
        anyone.MapGet("/session", GetAsync).WithSummary("See who is signed in");
        limited.MapPost("/session", SignInAsync).WithSummary("Sign in");
        anyone.MapDelete("/session", SignOut).WithSummary("Sign out");
    }

    /// <summary>Checks a password, and counts a wrong one against this address and account.</summary>
    public static async Task<bool> IsRightAsync(
        this RateLimit wrongPasswords, HttpContext http, string email, Func<Task<bool>> check)
    {
        wrongPasswords.Require(http, "wrong passwords", email, count: 0);
        var isRight = await check();
        wrongPasswords.Require(http, "wrong passwords", email, count: isRight ? 0 : 1);
        return isRight;
    }

    private static async Task<Ok<SessionView>> GetAsync(
        HttpRequest request, Sessions sessions, JudgmentsDb db, MailSettings mail, CancellationToken cancel)
    {
        var credential = await sessions.CredentialOfAsync(request);
        var email = await db.Organisers.Where(o => o.SessionCredential == credential).Select(o => o.Email)
            .SingleOrDefaultAsync(cancel);
        return TypedResults.Ok(new SessionView(email, NeedsSetup: !await db.Organisers.AnyAsync(cancel), mail.IsSet));
    }

    private static async Task<Results<NoContent, ProblemHttpResult>> SignInAsync(
        Credentials request, SignInManager<Organiser> signIn, Sessions sessions, RateLimits limits, HttpContext http)
    {
        var email = Text.Name(request.Email, "The email address").ToLowerInvariant();
        var organiser = await signIn.UserManager.FindByNameAsync(email);
        if (!await limits.WrongPasswords.IsRightAsync(http, email, CheckAsync))
        {
            return Problems.Unauthorised("The email address or the password is wrong.");
        }

        sessions.Begin(http.Response, organiser!.SessionCredential);
        return TypedResults.NoContent();

        async Task<bool> CheckAsync()
        {
            var result = organiser is null
                ? SignInResult.Failed
                : await signIn.CheckPasswordSignInAsync(organiser, request.Password, lockoutOnFailure: true);
            Refuse.Unless(
                !result.IsLockedOut,
                "There were too many wrong passwords for this account. Try again in five minutes.",
                StatusCodes.Status429TooManyRequests);
            return result.Succeeded;
        }
    }

    private static NoContent SignOut(Sessions sessions, HttpResponse response)
    {
        sessions.End(response);
        return TypedResults.NoContent();
    }
}
