using System.Security.Cryptography;
using System.Text;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Access;

/// <summary>Signed statements by Judgments, which another service can check without asking it.</summary>
public sealed class Passes(Settings settings, TimeProvider clock)
{
    /// <summary>The holder is an expert in the survey whose id is the subject.</summary>
    public const string ForExpert = "expert";

    internal const string ForSession = "session";

    private const string Issuer = "steelyard";
    private static readonly JsonWebTokenHandler Jwt = new();

    private readonly Lazy<SymmetricSecurityKey> _key = new(
        () => new(SHA256.HashData(Encoding.UTF8.GetBytes(settings.SessionKey ?? KeyFromDataFolder(settings)))));

    public string Issue(string purpose, string subject, TimeSpan lifetime) => Jwt.CreateToken(
        new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = purpose,
            Claims = new Dictionary<string, object>
            {
                [JwtRegisteredClaimNames.Sub] = subject,

                // Two passes that are made in the same second must differ, so that one can be ended alone.
                [JwtRegisteredClaimNames.Jti] = $"{Guid.NewGuid():N}",
            },
            Expires = clock.GetUtcNow().UtcDateTime + lifetime,
            SigningCredentials = new SigningCredentials(_key.Value, SecurityAlgorithms.HmacSha256),
        });

    /// <summary>
    /// A secret of 256 bits that every replica works out alike, and that is another for each purpose.
    /// </summary>
    public byte[] SecretFor(string purpose) =>
        HKDF.DeriveKey(HashAlgorithmName.SHA256, _key.Value.Key, 32, salt: [], Encoding.UTF8.GetBytes(purpose));

    /// <returns>Null unless it is a current pass for this purpose.</returns>
    public async Task<string?> SubjectOfAsync(string pass, string purpose)
    {
        var result = await Jwt.ValidateTokenAsync(pass, new TokenValidationParameters
        {
            ValidIssuer = Issuer,
            ValidAudience = purpose,
            IssuerSigningKey = _key.Value,
            ValidAlgorithms = [SecurityAlgorithms.HmacSha256],
        });
        return result.IsValid ? (string)result.Claims[JwtRegisteredClaimNames.Sub] : null;
    }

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
