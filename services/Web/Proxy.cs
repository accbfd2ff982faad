using Microsoft.Extensions.Diagnostics.HealthChecks;
using Steelyard.ServiceDefaults.Hosting;
using Yarp.ReverseProxy.Transforms;
using Yarp.ReverseProxy.Transforms.Builder;

namespace Steelyard.Web;

/// <summary>
/// Forwards the API to Judgments and Results, where their addresses are set. They check access themselves.
/// </summary>
internal static class Proxy
{
    public const string JudgmentsSetting = "STEELYARD_JUDGMENTS_URL";
    public const string ResultsSetting = "STEELYARD_RESULTS_URL";

    public static void AddProxy(this WebApplicationBuilder builder)
    {
        if (builder.Configuration[JudgmentsSetting] is null)
        {
            return;
        }

        var upstream = new Upstream(AddressIn(JudgmentsSetting), AddressIn(ResultsSetting));
        builder.Services.AddSingleton(upstream);
        builder.Services.AddHttpForwarder();
        builder.Services.AddHealthChecks().AddCheck<Upstream>("judgments", tags: [Health.Essential]);

        Uri AddressIn(string setting) =>
            Uri.TryCreate(builder.Configuration[setting], UriKind.Absolute, out var url)
                && url.Scheme is "http" or "https"
                ? url
                : throw new StartupException($"{setting} must look like http://host:port.");
    }

    public static void MapProxy(this WebApplication app)
    {
        if (app.Services.GetService<Upstream>() is not { } upstream)
        {
            return;
        }

        app.MapForwarder("/api/v1/surveys/{surveyId}/ranking/{**rest}", upstream.Results.AbsoluteUri, Transform);
        app.MapForwarder("/api/{**rest}", upstream.Judgments.AbsoluteUri, Transform);
    }

    private static void Transform(TransformBuilderContext route)
    {
        // Links are built from the address that the organiser used, unless the operator has set a public one.
        route.AddOriginalHost();
        route.AddResponseTransform(reply =>
        {
            if (reply.ProxyResponse is null)
            {
                reply.HttpContext.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
            }

            return ValueTask.CompletedTask;
        });
    }

    /// <summary>Web is ready when answers can be taken, which needs Judgments and nothing else.</summary>
    private sealed record Upstream(Uri Judgments, Uri Results) : IHealthCheck
    {
        private static readonly HttpClient Client =
            new(new SocketsHttpHandler { UseProxy = false, PooledConnectionLifetime = TimeSpan.FromMinutes(1) })
            {
                Timeout = TimeSpan.FromSeconds(5),
            };

        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancel)
        {
            using var reply = await Client.GetAsync(new Uri(Judgments, "/health/ready"), cancel);
            return reply.IsSuccessStatusCode ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy();
        }
    }
}
