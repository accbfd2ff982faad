using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;

namespace Steelyard.ServiceDefaults.Hosting;

public static class ServerAddress
{
    /// <summary>Where a started server can be reached from its own machine.</summary>
    public static Uri LocalAddress(this IServer server)
    {
        var bound = new UriBuilder(server.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.First());
        if (bound.Host is "0.0.0.0" or "[::]")
        {
            bound.Host = "127.0.0.1";
        }

        return bound.Uri;
    }
}
