using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Steelyard.ServiceDefaults.Hosting;
using Yarp.ReverseProxy.Forwarder;
using Yarp.ReverseProxy.Transforms;
using Yarp.ReverseProxy.Transforms.Builder;

namespace Steelyard.Web;

/// <summary>
/// Forwards the API to Judgments and Results, where their addresses are set. They check access themselves. Whatever
/// X-Forwarded headers a client sends are replaced with the address and scheme that this host has established.
/// </summary>
internal static class Proxy
{
    public const string JudgmentsSetting = "STEELYARD_JUDGMENTS_URL";
    public const string ResultsSetting = "STEELYARD_RESULTS_URL";

    // A large import is silent for as long as it takes.
    private static readonly ForwarderRequestConfig LongRequests = new() { ActivityTimeout = TimeSpan.FromMinutes(10) };

    public static void AddProxy(this WebApplicationBuilder builder)
    {
        if (string.IsNullOrEmpty(builder.Configuration[JudgmentsSetting]))
        {
            return;
        }

        builder.Services.AddSingleton(
            new Upstream(new(builder.Configuration, JudgmentsSetting), new(builder.Configuration, ResultsSetting)));
        builder.Services.AddHttpForwarder();
        builder.Services.AddHealthChecks().AddCheck<Upstream>(
            "judgments", failureStatus: null, tags: [Health.Essential], timeout: TimeSpan.FromSeconds(10));
    }

    public static void MapProxy(this WebApplication app)
    {
        if (app.Services.GetService<Upstream>() is not { } upstream)
        {
            return;
        }

        var transformer = app.Services.GetRequiredService<ITransformBuilder>()
            .Create(route => Transform(route, app.Lifetime));
        Forward("/api/v1/surveys/{surveyId}/ranking/{**rest}", upstream.Results);
        Forward("/api/{**rest}", upstream.Judgments);

        // Each route's limit on size is the business of the service behind it.
        void Forward(string pattern, Replicas to) => app
            .MapForwarder(pattern, to.Address.AbsoluteUri, LongRequests, transformer, to.Client)
            .WithMetadata(new DisableRequestSizeLimitAttribute());
    }

    private static void Transform(TransformBuilderContext route, IHostApplicationLifetime host)
    {
        // Links are built from the address that the organiser used, unless the operator has set a public one.
        route.AddOriginalHost();
        route.AddResponseTransform(reply =>
        {
            var http = reply.HttpContext;
            if (reply.ProxyResponse is null)
            {
                http.Response.StatusCode = StatusCodes.Status503ServiceUnavailable;
            }
            else if (reply.ProxyResponse.Content.Headers.ContentType?.MediaType == "text/event-stream")
            {
                // A stream never finishes, so a stopping host must not wait for it.
                http.Response.RegisterForDispose(host.ApplicationStopping.Register(http.Abort));
            }

            return ValueTask.CompletedTask;
        });
    }

    /// <summary>Web is ready when answers can be taken, which needs Judgments and nothing else.</summary>
    private sealed record Upstream(Replicas Judgments, Replicas Results) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancel)
        {
            using var probe = new HttpRequestMessage(HttpMethod.Get, new Uri(Judgments.Address, "/health/ready"));
            using var reply = await Judgments.Client.SendAsync(probe, cancel);
            return reply.IsSuccessStatusCode ? HealthCheckResult.Healthy() : HealthCheckResult.Unhealthy();
        }
    }
}
