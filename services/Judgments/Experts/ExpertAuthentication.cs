using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Experts;

/// <summary>Experts have no account: the token in their link says who they are, in one survey.</summary>
internal sealed class ExpertAuthentication(IOptionsMonitor<AuthenticationSchemeOptions> options, LinkFinder links)
    : Authentication(options)
{
    public const string Name = "Expert";

    private const string ExpertClaim = "expert";
    private const string SurveyClaim = "survey";

    public static AuthorizationPolicy OfThisSurvey { get; } = new AuthorizationPolicyBuilder(Name)
        .RequireAuthenticatedUser()
        .RequireAssertion(check =>
            check.Resource is HttpContext http && check.User.HasClaim(SurveyClaim, $"{http.SurveyIdInRoute()}"))
        .Build();

    public static Guid IdOf(ClaimsPrincipal caller) => Guid.Parse(caller.FindFirstValue(ExpertClaim)!);

    protected override async Task<Claim[]?> IdentifyAsync(string? bearer)
    {
        if (bearer is null)
        {
            return null;
        }

        var link = await links.RunAsync(Tokens.Hash(bearer), Context.RequestAborted);
        return link is null ? null : [new(ExpertClaim, $"{link.ExpertId}"), new(SurveyClaim, $"{link.SurveyId}")];
    }
}
