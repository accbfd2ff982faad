using System.Security.Claims;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.Extensions.Options;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>Organisers are known by a session cookie. The operator's key has their rights on every survey.</summary>
public static class Organisers
{
    public const string Scheme = "Organiser";

    private const string OrganiserClaim = "organiser";
    private const string OperatorClaim = "operator";

    public static bool IsOperator(this ClaimsPrincipal caller) => caller.HasClaim(claim => claim.Type == OperatorClaim);

    public static Guid? OrganiserId(this ClaimsPrincipal caller) =>
        caller.FindFirstValue(OrganiserClaim) is { } id ? Guid.Parse(id) : null;

    internal static void AddOrganiserAccess(this IServiceCollection services)
    {
        services.AddSingleton<Sessions>();
        services.AddScheme<OrganiserAuthentication>(Scheme);
        services.AddAuthorization();

        // ASP.NET would make a lone scheme the default and run it on every request. Routes name their schemes.
        AppContext.SetSwitch("Microsoft.AspNetCore.Authentication.SuppressAutoDefaultScheme", true);
    }

    private sealed class OrganiserAuthentication(
        IOptionsMonitor<AuthenticationSchemeOptions> options, Settings settings, Sessions sessions)
        : Authentication(options)
    {
        protected override async Task<Claim[]?> IdentifyAsync(string? bearer)
        {
            if (bearer is not null)
            {
                return IsOperatorKey(bearer) ? [new Claim(OperatorClaim, "")] : null;
            }

            return await sessions.OrganiserOfAsync(Request) is { } id ? [new Claim(OrganiserClaim, $"{id}")] : null;
        }

        private bool IsOperatorKey(string bearer) =>
            settings.AdminKey is { Length: > 0 } key
            && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(bearer));
    }
}
