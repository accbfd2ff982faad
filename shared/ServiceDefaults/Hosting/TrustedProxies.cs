using System.Net;
using Microsoft.AspNetCore.HttpOverrides;
using IPNetwork = System.Net.IPNetwork;

namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>
/// Takes the client's address and scheme from X-Forwarded-For and X-Forwarded-Proto, but only as far back as the chain
/// runs through proxies that the operator has named. X-Forwarded-Host is ignored: most proxies pass a client's own on.
/// </summary>
internal static class TrustedProxies
{
    public static void UseTrustedProxies(this WebApplication app)
    {
        var trusted = (app.Services.GetRequiredService<Settings>().TrustedProxies ?? "")
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

        // To the middleware, an empty list would mean everybody.
        if (trusted.Length == 0)
        {
            return;
        }

        var options = new ForwardedHeadersOptions
        {
            ForwardedHeaders = ForwardedHeaders.XForwardedFor | ForwardedHeaders.XForwardedProto,
            ForwardLimit = null,
        };
        options.KnownProxies.Clear();
        options.KnownIPNetworks.Clear();
        Array.ForEach(trusted, entry => options.KnownIPNetworks.Add(NetworkOf(entry)));
        app.UseForwardedHeaders(options);
    }

    private static IPNetwork NetworkOf(string entry) =>
        IPNetwork.TryParse(entry, out var network) ? network
        : IPAddress.TryParse(entry, out var address) ? new(address, 8 * address.GetAddressBytes().Length)
        : throw new StartupException(
            $"STEELYARD_TRUSTED_PROXIES must list addresses or networks, such as 127.0.0.1,10.0.0.0/8, not '{entry}'.");
}
