using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Mail;
using Steelyard.Judgments.SignOn;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Accounts;

internal sealed record Credentials(string Email, string Password);

/// <param name="Email">Of the organiser who is signed in, if any.</param>
/// <param name="NeedsSetup">Whether the first organiser has yet to be created.</param>
/// <param name="CanMail">Whether the operator has set up SMTP.</param>
/// <param name="SignOn">The name of the provider of single sign-on, if the operator has set one.</param>
/// <param name="HasPassword">False for an account that single sign-on made.</param>
internal sealed record SessionView(string? Email, bool NeedsSetup, bool CanMail, string? SignOn, bool HasPassword);

internal static class SessionEndpoints
{
    public static void Map(RouteGroupBuilder anyone, RouteGroupBuilder limited)
    {
        anyone.MapGet("/session", GetAsync).WithSummary("See who is signed in");
        limited.MapPost("/session", SignInAsync).WithSummary("Sign in");
        anyone.MapDelete("/session", SignOutAsync).WithSummary("Sign out, ending this session in every service");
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
        HttpRequest request,
        Sessions sessions,
        JudgmentsDb db,
        MailSettings mail,
        SignOnSettings signOn,
        CancellationToken cancel)
    {
        var credential = (await sessions.OfAsync(request, db))?.Credential;
        var me = await db.Organisers.SingleOrDefaultAsync(o => o.SessionCredential == credential, cancel);
        var needsSetup = !await db.Organisers.AnyAsync(cancel);
        return TypedResults.Ok(
            new SessionView(me?.Email, needsSetup, mail.IsSet, signOn.Label, me?.PasswordHash is not null));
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

    private static async Task<NoContent> SignOutAsync(
        Sessions sessions, HttpContext http, JudgmentsDb db, TimeProvider clock, CancellationToken cancel)
    {
        if (await sessions.EndAsync(http) is { } ended)
        {
            db.Publish(new SessionsEnded([ended]));
            await db.WriteAsync(() => db.KeepEndedAsync([ended], clock.Now(), cancel), cancel);
        }

        return TypedResults.NoContent();
    }
}
