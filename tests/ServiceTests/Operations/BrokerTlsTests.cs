using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;

namespace Steelyard.ServiceTests.Operations;

/// <summary>The test ends TLS itself in front of the real broker, so it sees whether anything is sent.</summary>
public sealed class BrokerTlsTests(Installations installations) : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("steelyard-tls-");
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private int _conversations;

    public void Dispose()
    {
        _listener.Dispose();
        _folder.Delete(recursive: true);
    }

    [Theory]
    [InlineData("localhost", true, true)]
    [InlineData("localhost", false, false)]
    [InlineData("another.invalid", true, false)]
    public async Task Only_a_trusted_certificate_for_the_name_is_accepted(string name, bool trusted, bool accepted)
    {
        var servers = (await installations.DistributedAsync()).Servers;
        var broker = new Uri(accepted ? await servers.AddVirtualHostAsync("tls") : servers.Broker);
        using var certificate = Certificates.For(name);
        var authorities = Path.Combine(_folder.FullName, "trusted.pem");
        await File.WriteAllTextAsync(authorities, trusted ? certificate.ExportCertificatePem() : "");
        _listener.Start();
        _ = AcceptAsync(certificate, broker);

        var port = ((IPEndPoint)_listener.LocalEndpoint).Port;
        var address = new Uri($"http://127.0.0.1:{Child.FreePort()}");
        var settings = new Dictionary<string, string>
        {
            ["STEELYARD_BROKER"] = $"amqps://{broker.UserInfo}@localhost:{port}/tls",
            ["STEELYARD_DATA"] = _folder.FullName,
            ["SSL_CERT_FILE"] = authorities,
        };
        using var ranking = Child.Product("Steelyard.Ranking", [$"--urls={address}"], settings);

        if (accepted)
        {
            await ranking.AwaitHealthAsync(address, "bus");
        }
        else
        {
            await Eventually.HoldsAsync(() => Task.Run(() => Assert.Contains("certificate", ranking.Output)));
        }

        Assert.Equal(accepted, _conversations > 0);
    }

    private async Task AcceptAsync(X509Certificate2 certificate, Uri broker)
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptTcpClientAsync(), certificate, broker);
        }
    }

    // A client that refuses the certificate ends this with an exception, before it has sent a byte.
    private async Task RelayAsync(TcpClient client, X509Certificate2 certificate, Uri broker)
    {
        await using var outside = new SslStream(client.GetStream());
        await outside.AuthenticateAsServerAsync(certificate);
        var greeting = new byte[8];
        await outside.ReadExactlyAsync(greeting);
        Interlocked.Increment(ref _conversations);

        using var server = new TcpClient(broker.Host, broker.Port);
        var inside = server.GetStream();
        await inside.WriteAsync(greeting);
        await Task.WhenAny(outside.CopyToAsync(inside), inside.CopyToAsync(outside));
    }
}
