using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.SignOn;

/// <summary>The operator's OpenID Connect provider, if there is one, and whom it may let in.</summary>
internal sealed class SignOnSettings
{
    private const string GroupPrefix = "group:";

    [ConfigurationKeyName("STEELYARD_OIDC_AUTHORITY")]
    public string? Authority { get; init; }

    [ConfigurationKeyName("STEELYARD_OIDC_CLIENT_ID")]
    public string? ClientId { get; init; }

    [ConfigurationKeyName("STEELYARD_OIDC_CLIENT_SECRET")]
    public string? ClientSecret { get; init; }

    [ConfigurationKeyName("STEELYARD_OIDC_ALLOW")]
    public string? Allow { get; init; }

    [ConfigurationKeyName("STEELYARD_OIDC_NAME")]
    public string? Name { get; init; }

    [ConfigurationKeyName("STEELYARD_OIDC_SCOPES")]
    public string? Scopes { get; init; }

    [ConfigurationKeyName("STEELYARD_OIDC_TRUST_EMAIL")]
    public string? TrustEmail { get; init; }

    public bool IsSet => !string.IsNullOrEmpty(Authority);

    /// <summary>What the sign-in page calls the provider; null if there is none.</summary>
    public string? Label => !IsSet ? null : string.IsNullOrEmpty(Name) ? new Uri(Authority!).Host : Name;

    private string[] Rules =>
        (Allow ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <exception cref="StartupException">A setting is missing or malformed.</exception>
    public static SignOnSettings Read(IConfiguration configuration)
    {
        var signOn = configuration.Get<SignOnSettings>() ?? new SignOnSettings();
        return signOn.IsSet && signOn.Fault(Settings.From(configuration)) is { } fault
            ? throw new StartupException(fault)
            : signOn;
    }

    /// <summary>
    /// An account is known by its address, so whoever could claim any address could take any account.
    /// </summary>
    /// <param name="isVerified">What the provider says of the address; null if it says nothing.</param>
    public bool Believes(bool? isVerified) => isVerified ?? TrustEmail == "true";

    /// <param name="email">In lower case.</param>
    public bool Admits(string email, IEnumerable<string> groups) => Rules.Any(rule =>
        rule == "*"
        || (rule.StartsWith(GroupPrefix, StringComparison.Ordinal)
            ? groups.Contains(rule[GroupPrefix.Length..])
            : rule.Equals(rule[0] == '@' ? email[email.IndexOf('@')..] : email, StringComparison.OrdinalIgnoreCase)));

    private string? Fault(Settings settings) => this switch
    {
        _ when !Uri.TryCreate(Authority, UriKind.Absolute, out var url)
            || url is not ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true }) =>
            "STEELYARD_OIDC_AUTHORITY must be the provider's issuer, such as https://login.example.org.",
        { ClientId: null or "" } => "Set STEELYARD_OIDC_CLIENT_ID too.",
        _ when Rules is [] || !Array.TrueForAll(Rules, IsRule) =>
            "STEELYARD_OIDC_ALLOW must list who may enter, such as: name@example.org, @example.org, group:NAME or *.",
        { TrustEmail: not (null or "" or "true" or "false") } => "STEELYARD_OIDC_TRUST_EMAIL must be true or false.",
        _ when settings.PublicUrl is null => "Set STEELYARD_PUBLIC_URL too: the provider sends people back to it.",
        _ => null,
    };

    private static bool IsRule(string rule) =>
        rule == "*" || rule.StartsWith(GroupPrefix, StringComparison.Ordinal) || rule.Split('@') is [_, [_, ..]];
}
