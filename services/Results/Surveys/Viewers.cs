using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Steelyard.Contracts;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Results.Surveys;

/// <summary>Who is asking for results. A caller's claims give nothing until a survey's access list has them.</summary>
internal static class Viewers
{
    public const string Organiser = "Credential";
    public const string Guest = "ResultsLink";

    private const string CredentialClaim = "credential";
    private const string LinkClaim = "results-link";
    private const string ExpertClaim = "expert-in";

    public static void AddViewers(this IServiceCollection services)
    {
        services.AddScheme<CredentialAuthentication>(Organiser);
        services.AddScheme<GuestAuthentication>(Guest);
    }

    public static bool Admits(this SurveyAccess access, ClaimsPrincipal caller, Guid surveyId) =>
        caller.IsOperator()
        || (caller.FindFirstValue(CredentialClaim) is { } credential && access.Credentials.Contains(credential))
        || (access.ResultsLinkHash is { } hash && caller.HasClaim(LinkClaim, hash))
        || (access.AdmitsExperts && caller.HasClaim(ExpertClaim, $"{surveyId}"));

    private sealed class CredentialAuthentication(
        IOptionsMonitor<AuthenticationSchemeOptions> options, Settings settings, Sessions sessions, ResultsDb db)
        : OrganiserAuthentication(options, settings, sessions, db)
    {
        protected override Task<Claim[]?> RecogniseAsync(string credential, bool isKey) =>
            Task.FromResult<Claim[]?>([new Claim(CredentialClaim, credential)]);
    }

    /// <summary>Recognises a read-only results link, or an expert's pass.</summary>
    private sealed class GuestAuthentication(
        IOptionsMonitor<AuthenticationSchemeOptions> options, ResultsDb db, Passes passes)
        : Authentication(options)
    {
        protected override async Task<Claim[]?> IdentifyAsync(string? bearer)
        {
            if (bearer is null)
            {
                return null;
            }

            var hash = Tokens.Hash(bearer);
            if (await db.Surveys.AnyAsync(survey => survey.ResultsLinkHash == hash, Context.RequestAborted))
            {
                return [new Claim(LinkClaim, hash)];
            }

            return await passes.SubjectOfAsync(bearer, Passes.ForExpert) is { } id ? [new(ExpertClaim, id)] : null;
        }
    }
}
