using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.Web;
using Yarp.ReverseProxy.Transforms;

namespace Steelyard.ServiceTests.Operations;

/// <summary>Each party has a loopback address of its own: Web .1, the operator's proxy .2, a client .3.</summary>
public sealed class ProxyTests : IAsyncDisposable
{
    private readonly List<WebApplication> _hosts = [];

    public async ValueTask DisposeAsync() => await Task.WhenAll(_hosts.Select(host => host.StopAsync()));

    [Theory]
    [InlineData("", "127.0.0.3", null, "127.0.0.3 http")]
    [InlineData("", "127.0.0.3", "192.0.2.9", "127.0.0.3 http")]
    [InlineData("", "127.0.0.1", "192.0.2.9", "127.0.0.1 http")]
    [InlineData("127.0.0.2", "127.0.0.3", "192.0.2.9", "127.0.0.3 http")]
    [InlineData("127.0.0.2", "127.0.0.3", "192.0.2.9, 127.0.0.2", "127.0.0.3 http")]
    [InlineData("127.0.0.2", "127.0.0.2", "192.0.2.7", "192.0.2.7 https")]
    [InlineData("127.0.0.2", "127.0.0.2", "192.0.2.9, 192.0.2.7", "192.0.2.7 https")]
    [InlineData("127.0.0.2, 198.51.100.0/24", "127.0.0.2", "192.0.2.9, 2001:db8::7, 198.51.100.4", "2001:db8::7 https")]
    public async Task A_service_behind_Web_sees_the_real_client(string trusted, string from, string? claim, string seen)
    {
        var service = await StartServiceAsync();
        var web = await StartWebAsync($"{service}", trusted);
        using var client = new HttpClient(new SocketsHttpHandler
        {
            UseProxy = false,
            ConnectCallback = async (to, cancel) =>
            {
                var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
                socket.Bind(new IPEndPoint(IPAddress.Parse(from), 0));
                await socket.ConnectAsync(to.DnsEndPoint, cancel);
                return new NetworkStream(socket, ownsSocket: true);
            },
        });
        client.DefaultRequestHeaders.TryAddWithoutValidation("X-Forwarded-For", claim);
        client.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");
        client.DefaultRequestHeaders.Add("X-Forwarded-Host", "another.invalid");

        Assert.Equal($"{seen} {web.Authority}", await client.GetStringAsync(new Uri(web, "/api/caller")));
    }

    [Fact]
    public async Task Web_passes_over_a_replica_that_is_down()
    {
        var down = Enumerable.Range(0, 5).Select(_ => $"http://127.0.0.1:{Child.FreePort()}");
        var web = await StartWebAsync(string.Join(',', [.. down, $"{await StartServiceAsync()}"]), trusted: "");

        (await new Caller(web).GetAsync("/api/caller")).Is(200);
        (await new Caller(web).GetAsync("/health/ready")).Is(200);
    }

    [Fact]
    public async Task Behind_a_TLS_proxy_links_are_https_and_the_stream_flows()
    {
        using var server = new ServeProcess();
        var settings = new Dictionary<string, string>
        {
            ["STEELYARD_ADMIN_KEY"] = Installation.OperatorKey,
            ["STEELYARD_TRUSTED_PROXIES"] = "127.0.0.1",
        };
        using var serve = Child.Product(
            "steelyard", ["serve", $"--urls={server.Address}", $"--data={server.Data}"], settings);
        await serve.AwaitHealthAsync(server.Address, "ready");
        using var certificate = Certificates.For("localhost");
        var proxy = await StartAsync(
            [],
            builder => builder.WebHost
                .ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0, at => at.UseHttps(certificate)))
                .ConfigureServices(services => services.AddHttpForwarder()),
            app => app.MapForwarder("/{**all}", $"{server.Address}", route => route.AddOriginalHost()));
        using var client = new HttpClient(new SocketsHttpHandler
        {
            UseProxy = false,
            SslOptions = { RemoteCertificateValidationCallback = (_, shown, _, _) => certificate.Equals(shown) },
        });
        client.DefaultRequestHeaders.Authorization = new("Bearer", Installation.OperatorKey);
        var survey = await TestSurvey.CreateAsync(server.Operator, ["A", "B"]);
        await survey.ReachesAsync();

        using var invited = await client.PostAsJsonAsync(new Uri(proxy, $"{survey.Path}/experts"), new { name = "E" });
        using var stream = new StreamReader(
            await client.GetStreamAsync(new Uri(proxy, $"{survey.Path}/ranking/stream")));

        Assert.StartsWith(
            $"https://{proxy.Authority}/answer/", $"{(await invited.Content.ReadFromJsonAsync<JsonNode>())!["link"]}");
        Assert.StartsWith("data: ", await stream.ReadLineAsync());
    }

    private Task<Uri> StartServiceAsync() => StartAsync(
        ["--urls=http://127.0.0.1:0", "--STEELYARD_TRUSTED_PROXIES=127.0.0.1"],
        _ => { },
        app => app.MapGet(
            "/api/caller",
            (HttpContext http) => $"{http.Connection.RemoteIpAddress} {http.Request.Scheme} {http.Request.Host}"));

    private Task<Uri> StartWebAsync(string service, string trusted) => StartAsync(
        [
            "--urls=http://127.0.0.1:0",
            $"--STEELYARD_TRUSTED_PROXIES={trusted}",
            $"--STEELYARD_JUDGMENTS_URL={service}",
            $"--STEELYARD_RESULTS_URL={service}",
        ],
        builder => builder.AddWeb(),
        app => app.MapWeb());

    private async Task<Uri> StartAsync(string[] settings, Action<WebApplicationBuilder> add, Action<WebApplication> map)
    {
        var builder = ServiceHost.CreateBuilder(settings);
        add(builder);
        var app = builder.BuildWithDefaults();
        map(app);
        _hosts.Add(app);
        await app.StartAsync();
        return new Uri(app.Urls.Single());
    }
}
