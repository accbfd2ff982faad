using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>
/// An organiser's session: a signed token in a cookie, which each service can check without asking another.
/// </summary>
public sealed class Sessions(Settings settings, TimeProvider clock)
{
    private const string Cookie = "steelyard-session";
    private const string Issuer = "steelyard";
    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);
    private static readonly JsonWebTokenHandler Jwt = new();

    private readonly Lazy<SymmetricSecurityKey> _key = new(
        () => new(SHA256.HashData(Encoding.UTF8.GetBytes(settings.SessionKey ?? KeyFromDataFolder(settings)))));

    public void Begin(HttpResponse response, Guid organiser)
    {
        var token = Jwt.CreateToken(new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = Issuer,
            Claims = new Dictionary<string, object> { [JwtRegisteredClaimNames.Sub] = organiser.ToString() },
            Expires = clock.GetUtcNow().UtcDateTime + Lifetime,
            SigningCredentials = new SigningCredentials(_key.Value, SecurityAlgorithms.HmacSha256),
        });
        response.Cookies.Append(Cookie, token, CookieOptions(response));
    }

    public void End(HttpResponse response) => response.Cookies.Delete(Cookie, CookieOptions(response));

    public async Task<Guid?> OrganiserOfAsync(HttpRequest request)
    {
        // SameSite does not tell ports or subdomains apart. No page of another origin can add a header, though.
        var mayBeForged = !HttpMethods.IsGet(request.Method) && request.Headers.XRequestedWith.Count == 0;
        if (mayBeForged || request.Cookies[Cookie] is not { } token)
        {
            return null;
        }

        var session = await Jwt.ValidateTokenAsync(token, new TokenValidationParameters
        {
            ValidIssuer = Issuer,
            ValidAudience = Issuer,
            IssuerSigningKey = _key.Value,
            ValidAlgorithms = [SecurityAlgorithms.HmacSha256],
        });
        return session.IsValid ? Guid.Parse((string)session.Claims[JwtRegisteredClaimNames.Sub]) : null;
    }

    private CookieOptions CookieOptions(HttpResponse response) => new()
    {
        HttpOnly = true,
        SameSite = SameSiteMode.Strict,
        Secure = response.HttpContext.Request.IsHttps || settings.PublicUrl?.Scheme == Uri.UriSchemeHttps,
        Path = "/api",
        MaxAge = Lifetime,
    };

    private static string KeyFromDataFolder(Settings settings)
    {
        var path = settings.DataFile("session.key");
        var key = File.Exists(path) ? File.ReadAllText(path) : "";
        if (key.Length < 32)
        {
            key = Tokens.New();
            var file = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
            if (!OperatingSystem.IsWindows())
            {
                file.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            }

            using var writer = new StreamWriter(path, file);
            writer.Write(key);
        }

        return key;
    }
}
