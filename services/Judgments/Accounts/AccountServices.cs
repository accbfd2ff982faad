using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Steelyard.Judgments.SignOn;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Judgments.Accounts;

internal static class AccountServices
{
    public static void AddAccounts(this IServiceCollection services)
    {
        services.AddHostedService<FirstRun>();
        services.AddSingleton<SetupLink>();
        services.AddScoped<AccountLinks>();
        services.AddScoped<Removal>();
        services.AddScoped<RemoveOrganiser>(scope => scope.GetRequiredService<Removal>().RemoveAsync);
        services.AddScoped<MakeResetLink>(scope => scope.GetRequiredService<AccountLinks>().MakeResetLinkAsync);
        services.AddScheme<AccountAuthentication>(AccountAuthentication.Name);
        services.AddScheme<AccountAuthentication>(AccountAuthentication.SessionName);
        services.AddIdentityCore<Organiser>(identity =>
            {
                identity.User = new UserOptions { AllowedUserNameCharacters = "" };

                // This is for guesses from many addresses. One address is stopped far sooner, and locks nobody out.
                identity.Lockout.MaxFailedAccessAttempts = 100;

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
        var anyone = api.MapGroup("").WithTags("Accounts");
        var limited = anyone.MapGroup("").AddEndpointFilter((call, next) =>
        {
            var http = call.HttpContext;
            http.RequestServices.GetRequiredService<RateLimits>().AccountRequests.Require(http, "attempts");
            return next(call);
        });
        var signedIn = anyone.MapGroup("").RequireAuthorization(AccountAuthentication.SignedIn);

        SessionEndpoints.Map(anyone, limited);
        OrganiserEndpoints.Map(limited, anyone.MapGroup("").RequireScheme(AccountAuthentication.Name), signedIn);
        SignOnEndpoints.Map(limited);
        PasswordEndpoints.Map(limited, signedIn);
        signedIn.MapKeys();
    }

    public static void OrRefuse(this IdentityResult result) =>
        Refuse.Unless(result.Succeeded, string.Join(" ", result.Errors.Select(error => error.Description)));
}
