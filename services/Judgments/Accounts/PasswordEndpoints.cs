using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Mail;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Accounts;

internal sealed record PasswordChange(string Current, string Password);

internal sealed record PasswordReset(string Token, string Password);

internal static class PasswordEndpoints
{
    public static void Map(RouteGroupBuilder limited, RouteGroupBuilder signedIn)
    {
        signedIn.MapPut("/password", ChangeAsync).WithSummary("Change your password, ending your other sessions");
        limited.MapPost("/password/forgotten", ForgottenAsync).WithSummary("Mail a reset link, if the account exists");
        limited.MapPost("/password/reset", ResetAsync).WithSummary("Set a password with a reset link, and sign in");
    }

    private static async Task<NoContent> ChangeAsync(
        PasswordChange request, [AsParameters] Setter setter, RateLimits limits, CancellationToken cancel)
    {
        var id = AccountAuthentication.IdOf(setter.Http.User);
        var organiser = await setter.Db.Organisers.SingleAsync(o => o.Id == id, cancel);
        var isRight = await limits.WrongPasswords.IsRightAsync(
            setter.Http, organiser.Email!, () => setter.Organisers.CheckPasswordAsync(organiser, request.Current));
        Refuse.Unless(isRight, "The current password is wrong.");
        return await setter.SetAsync(() => Task.FromResult(organiser), request.Password, cancel);
    }

    private static async Task<Accepted> ForgottenAsync(
        EmailAddress request, JudgmentsDb db, Post post, RateLimits limits, CancellationToken cancel)
    {
        Refuse.AsConflictUnless(
            post.IsAvailable, "This Steelyard sends no mail. Ask its operator to run: steelyard reset-password.");
        var email = Text.Email(request.Email, "The email address");

        // An account that single sign-on made gets no password this way: it would go on working once they had left.
        if (await db.Organisers.AnyAsync(o => o.Email == email && o.PasswordHash != null, cancel)
            && limits.ResetMails.TryTake(email))
        {
            post.Queue(new Letter { Kind = LetterKind.PasswordReset, Email = email });
            await db.WriteAsync(cancel);
        }

        return TypedResults.Accepted((string?)null);
    }

    private static Task<NoContent> ResetAsync(
        PasswordReset request, [AsParameters] Setter setter, AccountLinks links, CancellationToken cancel) =>
        setter.SetAsync(
            async () =>
            {
                var email = await links.RedeemAsync(request.Token, AccountPurpose.Reset, cancel);
                return await setter.Db.Organisers.SingleAsync(o => o.Email == email, cancel);
            },
            request.Password,
            cancel);

    private sealed record Setter(
        JudgmentsDb Db, UserManager<Organiser> Organisers, SurveyEditor Surveys, Sessions Sessions, HttpContext Http)
    {
        /// <summary>
        /// Ends every session and reset link that the old password went with, and begins a new session.
        /// </summary>
        public async Task<NoContent> SetAsync(Func<Task<Organiser>> find, string password, CancellationToken cancel)
        {
            Sessions.Begin(Http.Response, await Db.WriteAsync(ReplaceAsync, cancel));
            return TypedResults.NoContent();

            async Task<string> ReplaceAsync()
            {
                var organiser = await find();
                (organiser.SessionCredential, organiser.LockoutEnd) = (Tokens.Hash(Tokens.New()), null);
                (await Organisers.RemovePasswordAsync(organiser)).OrRefuse();
                (await Organisers.AddPasswordAsync(organiser, password)).OrRefuse();
                await Db.AccountTokens.Where(token => token.Email == organiser.Email).ExecuteDeleteAsync(cancel);
                await Surveys.PublishCredentialsAsync(organiser.Id, cancel);
                return organiser.SessionCredential;
            }
        }
    }
}
