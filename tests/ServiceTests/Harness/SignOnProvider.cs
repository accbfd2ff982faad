using System.Text.Json;

namespace Steelyard.ServiceTests.Harness;

/// <summary>
/// npm's oidc-provider. It is at localhost and Steelyard at 127.0.0.1, which a browser takes for two sites.
/// </summary>
public sealed class SignOnProvider(Uri steelyard) : IDisposable
{
    private Child? _process;

    public Uri Address { get; } = new($"http://localhost:{Child.FreePort()}");

    public Dictionary<string, string> Settings => new()
    {
        ["STEELYARD_PUBLIC_URL"] = $"{steelyard}",
        ["STEELYARD_OIDC_AUTHORITY"] = $"{Address}",
        ["STEELYARD_OIDC_CLIENT_ID"] = "steelyard",
        ["STEELYARD_OIDC_CLIENT_SECRET"] = "the tests' secret",
        ["STEELYARD_OIDC_ALLOW"] = "@example.org, group:planners",
        ["STEELYARD_OIDC_SCOPES"] = "groups",
        ["STEELYARD_OIDC_NAME"] = "Example ID",
    };

    /// <summary>What is typed into the provider's page, to be this person. With no subject, they cancel.</summary>
    public static string Claims(string? sub, string email, bool? isVerified = true, params string[] groups) =>
        JsonSerializer.Serialize(new { sub, email, email_verified = isVerified, groups });

    public Task StartAsync()
    {
        var script = Repository.PathOf("services/Web/pages/tests/provider.js");
        _process = new Child("node", [script, $"{Address.Port}", $"{steelyard}api/v1/session/sign-on/callback"]);
        return Eventually.HoldsAsync(
            () => Task.Run(() => Assert.Contains("Listening", _process.Output + _process.Errors)));
    }

    public void Dispose() => _process?.Dispose();
}
