using Microsoft.Extensions.Diagnostics.HealthChecks;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Hosting;

public static class Health
{
    /// <summary>Tags a check without which the host cannot take requests. The broker is never one of them.</summary>
    public const string Essential = "essential";

    internal static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new() { Predicate = _ => false });
        app.MapHealthChecks("/health/ready", new() { Predicate = check => check.Tags.Contains(Essential) })
            .WithMetadata([.. app.Services.GetServices<HangWatch>()]);
        app.MapHealthChecks("/health/bus", new()
        {
            Predicate = check => check.Tags.Contains("masstransit"),

            // That is how MassTransit reports a broker that it has lost.
            ResultStatusCodes = { [HealthStatus.Degraded] = StatusCodes.Status503ServiceUnavailable },
        });
    }
}
