using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.HttpResults;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.SignOn;

/// <summary>
/// The way to the provider and back. Whatever goes wrong leads to the sign-in page, with a code for why.
/// </summary>
internal static partial class SignOnEndpoints
{
    public static void Map(RouteGroupBuilder limited) => limited.MapGet("/session/sign-on", LeaveAsync)
        .WithSummary("Send a browser to the provider of single sign-on, and afterwards to the page returnTo")
        .Produces(StatusCodes.Status302Found);

    public static async Task ReturnAsync(TicketReceivedContext back)
    {
        var services = back.HttpContext.RequestServices;
        var (organiser, refusal) = await services.GetRequiredService<Admission>()
            .AdmitAsync(back.Principal!, back.HttpContext.RequestAborted);
        back.HandleResponse();
        if (organiser is null)
        {
            TurnAway(back.HttpContext, refusal!, "the provider knows them, but Steelyard does not let them in.");
            return;
        }

        services.GetRequiredService<Sessions>().Begin(back.Response, organiser.SessionCredential);
        back.Response.Redirect(back.ReturnUri!);
    }

    public static Task FailAsync(RemoteFailureContext back)
    {
        back.HandleResponse();
        TurnAway(back.HttpContext, "failed", back.Failure?.GetBaseException().Message ?? "");
        return Task.CompletedTask;
    }

    private static async Task<EmptyHttpResult> LeaveAsync(HttpContext http, SignOnSettings signOn, string? returnTo)
    {
        Refuse.AsConflictUnless(signOn.IsSet, "This Steelyard has no single sign-on. Sign in with a password.");
        var isPage = returnTo is ['/', ..] && RedirectHttpResult.IsLocalUrl(returnTo) && returnTo.All(char.IsAscii);
        try
        {
            await http.ChallengeAsync(SignOnServices.Scheme, new() { RedirectUri = isPage ? returnTo : "/" });
        }
        catch (Exception fault) when (!http.RequestAborted.IsCancellationRequested)
        {
            // The handler has asked the provider for its settings, and throws whatever came of that.
            TurnAway(http, "unreachable", fault.GetBaseException().Message);
        }

        return TypedResults.Empty;
    }

    private static void TurnAway(HttpContext http, string code, string cause)
    {
        LogTurnedAway(http.RequestServices.GetRequiredService<ILogger<Admission>>(), code, cause);
        http.Response.Redirect($"/?sign-on={code}");
    }

    [LoggerMessage(LogLevel.Warning, "Somebody could not sign on ({Code}): {Cause}")]
    private static partial void LogTurnedAway(ILogger logger, string code, string cause);
}
