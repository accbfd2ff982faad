using System.Diagnostics;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Telemetry;

/// <summary>Sends traces and metrics to the operator's collector, and without one sends nothing.</summary>
internal static class Export
{
    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var (traces, metrics) = (builder.HasEndpoint("TRACES_"), builder.HasEndpoint("METRICS_"));
        if (!traces && !metrics)
        {
            return;
        }

        var telemetry = builder.Services.AddOpenTelemetry().ConfigureResource(resource => resource
            .AddService(builder.Environment.ApplicationName.ToLowerInvariant())
            .AddEnvironmentVariableDetector());
        if (traces)
        {
            telemetry.WithTracing(tracing => tracing
                .AddSource(Instruments.Name, "System.Net.Http")
                .AddAspNetCoreInstrumentation(
                    server => server.Filter = http => http.Request.Path.StartsWithSegments("/api"))
                .AddProcessor(new AttributeFilter())
                .AddOtlpExporter());
        }

        if (metrics)
        {
            telemetry.WithMetrics(meters => meters
                .AddMeter(Instruments.Name, "Microsoft.AspNetCore.Hosting", "System.Runtime")
                .AddOtlpExporter());
        }
    }

    // The exporter would pass over a malformed address, and send to its default one instead.
    private static bool HasEndpoint(this WebApplicationBuilder builder, string signal) =>
        new[] { $"OTEL_EXPORTER_OTLP_{signal}ENDPOINT", "OTEL_EXPORTER_OTLP_ENDPOINT" }
            .Where(setting => !string.IsNullOrEmpty(builder.Configuration[setting]))
            .Any(setting => Uri.TryCreate(builder.Configuration[setting], UriKind.Absolute, out var url)
                && url.Scheme is "http" or "https"
                    ? true
                    : throw new StartupException($"{setting} must look like http://host:port."));

    /// <summary>
    /// Keeps only the attributes that are known to be harmless. Addresses, queries, user agents and the messages of
    /// exceptions can all hold a token or something personal.
    /// </summary>
    private sealed class AttributeFilter : BaseProcessor<Activity>
    {
        private static readonly HashSet<string> Kept =
            ["http.request.method", "http.route", "http.response.status_code", "error.type"];

        public override void OnEnd(Activity data)
        {
            data.SetStatus(data.Status);
            data.TraceStateString = null;
            if (data.Source != Instruments.Spans)
            {
                data.TagObjects.Select(tag => tag.Key).Except(Kept).ToList().ForEach(key => data.SetTag(key, null));
            }
        }
    }
}
