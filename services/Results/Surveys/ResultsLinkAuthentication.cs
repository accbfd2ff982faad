using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;
using Steelyard.Results.Storage;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Results.Surveys;

/// <summary>Recognises the holder of a survey's read-only results link.</summary>
internal sealed class ResultsLinkAuthentication(IOptionsMonitor<AuthenticationSchemeOptions> options, ResultsDb db)
    : Authentication(options)
{
    public const string Name = "ResultsLink";
    public const string HashClaim = "results-link";

    protected override async Task<Claim[]?> IdentifyAsync(string? bearer)
    {
        if (bearer is null)
        {
            return null;
        }

        var hash = Tokens.Hash(bearer);
        var isKnown = await db.Surveys.AnyAsync(survey => survey.ResultsLinkHash == hash, Context.RequestAborted);
        return isKnown ? [new Claim(HashClaim, hash)] : null;
    }
}
