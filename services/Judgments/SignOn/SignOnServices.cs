using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.SignOn;

/// <summary>
/// Single sign-on by OpenID Connect. ASP.NET Core's handler finds out who somebody is, and they then get the same kind
/// of session as a password gives.
/// </summary>
internal static class SignOnServices
{
    public const string Scheme = "SignOn";

    private const string Callback = "/api/v1/session/sign-on/callback";

    public static void AddSignOn(this WebApplicationBuilder builder)
    {
        var (services, signOn) = (builder.Services, SignOnSettings.Read(builder.Configuration));
        services.AddSingleton(signOn);
        if (signOn.IsSet)
        {
            services.AddScoped<Admission>();
            var home = Settings.From(builder.Configuration).PublicUrl!;

            // AddAuthentication would register these, but would also make a key ring in the user's home folder.
            services.AddWebEncoders();
            services.AddSingleton<IAuthenticationConfigurationProvider, NoFurtherSettings>();
            services.AddSingleton<IDataProtectionProvider>(
                root => new SharedKeyProtector(root.GetRequiredService<Passes>()));
            new AuthenticationBuilder(services).AddOpenIdConnect(Scheme, options => Configure(options, signOn, home));
        }
    }

    private static void Configure(OpenIdConnectOptions options, SignOnSettings signOn, Uri home)
    {
        options.Authority = signOn.Authority;
        options.ClientId = signOn.ClientId;
        options.ClientSecret = signOn.ClientSecret is "" ? null : signOn.ClientSecret;
        options.RequireHttpsMetadata = !new Uri(signOn.Authority!).IsLoopback;
        options.BackchannelTimeout = TimeSpan.FromSeconds(15);
        options.CallbackPath = Callback;

        // The handler's routes for signing out would end a session of a kind that Steelyard does not keep.
        options.RemoteSignOutPath = options.SignedOutCallbackPath = PathString.Empty;

        // The code comes back in a plain GET, so the handler's cookies need not be sent with other sites' posts.
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        foreach (var cookie in new[] { options.NonceCookie, options.CorrelationCookie })
        {
            cookie.SameSite = SameSiteMode.Lax;
            cookie.SecurePolicy =
                home.Scheme == Uri.UriSchemeHttps ? CookieSecurePolicy.Always : CookieSecurePolicy.None;
        }

        options.Scope.Clear();
        foreach (var scope in $"openid email {signOn.Scopes}".Split([' ', ','], StringSplitOptions.RemoveEmptyEntries))
        {
            options.Scope.Add(scope);
        }

        // Providers differ in whether these come in the token or have to be fetched.
        options.MapInboundClaims = false;
        options.GetClaimsFromUserInfoEndpoint = true;
        options.ClaimActions.MapUniqueJsonKey("email_verified", "email_verified");
        options.ClaimActions.MapJsonKey("groups", "groups");

        options.Events.OnRedirectToIdentityProvider = leaving =>
        {
            leaving.ProtocolMessage.RedirectUri = new Uri(home, Callback).AbsoluteUri;
            return Task.CompletedTask;
        };
        options.Events.OnTicketReceived = SignOnEndpoints.ReturnAsync;
        options.Events.OnRemoteFailure = SignOnEndpoints.FailAsync;
    }

    private sealed class NoFurtherSettings : IAuthenticationConfigurationProvider
    {
        public IConfiguration AuthenticationConfiguration { get; } = new ConfigurationBuilder().Build();
    }
}
