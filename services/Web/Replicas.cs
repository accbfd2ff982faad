using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Steelyard.ServiceDefaults.Hosting;
using Yarp.ReverseProxy.Forwarder;

namespace Steelyard.Web;

/// <summary>
/// The replicas of one service: every address of every host in its setting. Each new connection goes to one of them at
/// random, and to another if that one does not answer. No request has been sent by then, so none is repeated.
/// </summary>
internal sealed class Replicas
{
    private static readonly TimeSpan LongestConnect = TimeSpan.FromSeconds(3);

    private readonly Uri[] _urls;

    public Replicas(IConfiguration configuration, string setting)
    {
        _urls = Array.ConvertAll(
            (configuration[setting] ?? "").Split(',', StringSplitOptions.TrimEntries),
            text => Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https"
                ? url
                : throw new StartupException($"{setting} must look like http://host:port, or several with commas."));
        Client = new HttpMessageInvoker(new SocketsHttpHandler
        {
            UseProxy = false,
            UseCookies = false,
            AllowAutoRedirect = false,
            ActivityHeadersPropagator = new ReverseProxyPropagator(DistributedContextPropagator.Current),
            ConnectCallback = (_, cancel) => ConnectAsync(cancel),

            // So that a replica that has come back, or has been added, gets its share.
            PooledConnectionLifetime = TimeSpan.FromSeconds(15),
        });
    }

    /// <summary>What requests are addressed to, whichever replica then takes them.</summary>
    public Uri Address => _urls[0];

    public HttpMessageInvoker Client { get; }

    private async ValueTask<Stream> ConnectAsync(CancellationToken cancel)
    {
        foreach (var url in _urls.Shuffle())
        {
            foreach (var address in (await ResolveAsync(url, cancel)).Shuffle())
            {
                var socket = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
                using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
                limit.CancelAfter(LongestConnect);
                try
                {
                    await socket.ConnectAsync(address, url.Port, limit.Token);
                    return new NetworkStream(socket, ownsSocket: true);
                }
                catch (Exception fault) when (fault is SocketException or OperationCanceledException)
                {
                    socket.Dispose();
                    cancel.ThrowIfCancellationRequested();
                }
            }
        }

        throw new IOException($"No replica of {Address} answers.");
    }

    // A stopped container's name does not resolve.
    private static async Task<IPAddress[]> ResolveAsync(Uri url, CancellationToken cancel)
    {
        try
        {
            return await Dns.GetHostAddressesAsync(url.IdnHost, cancel);
        }
        catch (SocketException)
        {
            return [];
        }
    }
}
