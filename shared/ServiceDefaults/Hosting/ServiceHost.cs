using System.Net.Sockets;
using System.Text.Json.Serialization;
using Microsoft.Extensions.Configuration.Memory;
using Steelyard.ServiceDefaults.Access;
using Steelyard.ServiceDefaults.Storage;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>The frame around every host, whether it holds one service or all four.</summary>
public static class ServiceHost
{
    private static readonly Dictionary<string, string?> QuietLogging = new()
    {
        ["Logging:LogLevel:Default"] = "Warning",
        ["Logging:LogLevel:Steelyard"] = "Information",

        // These log a failure and then throw it, to code that reports it again or expects it.
        ["Logging:LogLevel:Microsoft.EntityFrameworkCore"] = "Critical",
        ["Logging:LogLevel:Microsoft.Extensions.Hosting"] = "Critical",

        // In an outage these would log a stack trace for every probe and every request.
        ["Logging:LogLevel:Microsoft.Extensions.Diagnostics.HealthChecks"] = "Critical",
        ["Logging:LogLevel:Yarp"] = "Error",
    };

    /// <summary>Runs one service as a process of its own, and returns its exit code.</summary>
    /// <param name="needs">The settings without which the service cannot work beside the others.</param>
    public static Task<int> RunAsync(
        string[] args, string[] needs, Action<WebApplicationBuilder> add, Action<WebApplication> map) =>
        ReportStartupFaultsAsync(async () =>
        {
            var builder = CreateBuilder(args);
            if (needs.Where(name => string.IsNullOrEmpty(builder.Configuration[name])).ToArray() is [_, ..] missing)
            {
                throw new StartupException($"Set {string.Join(" and ", missing)} to run this service by itself.");
            }

            add(builder);
            await using var app = builder.BuildWithDefaults();
            map(app);
            await app.StartOrExplainAsync();
            await app.WaitForShutdownAsync();
        });

    public static WebApplicationBuilder CreateBuilder(string[] args)
    {
        // The content root is watched for changes, which is slow if it is whatever folder the user happens to be in.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions { Args = args, ContentRootPath = AppContext.BaseDirectory });
        builder.Configuration.Sources.Insert(0, new MemoryConfigurationSource { InitialData = QuietLogging });
        builder.Logging.AddSimpleConsole(console =>
        {
            console.SingleLine = true;
            console.TimestampFormat = "HH:mm:ss ";
        });

        var settings = Settings.From(builder.Configuration);
        builder.Services.AddSingleton(settings);
        builder.Services.AddSingleton(TimeProvider.System);
        builder.Services.AddSingleton(Console.Out);
        builder.Services.Configure<HostOptions>(
            host => host.ShutdownTimeout = TimeSpan.FromSeconds(settings.ShutdownSeconds));

        // An import names the ranges that it picks in its address, and a workbook can have hundreds.
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Limits.MaxRequestLineSize = 1 << 16);
        builder.Services.AddHealthChecks();
        builder.AddTelemetry();
        builder.Services.AddProblemReplies();
        builder.Services.AddOrganiserAccess();
        builder.Services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
            json.SerializerOptions.RespectNullableAnnotations = true;
            json.SerializerOptions.RespectRequiredConstructorParameters = true;
        });
        return builder;
    }

    public static WebApplication BuildWithDefaults(this WebApplicationBuilder builder)
    {
        var app = builder.Build();
        app.UseTrustedProxies();
        app.UseExceptionHandler();
        app.UseStatusCodePages();
        app.UseHangWatches();
        app.UseAuthentication();
        app.UseAuthorization();
        app.MapHealth();
        return app;
    }

    public static async Task StartOrExplainAsync(this WebApplication app)
    {
        try
        {
            await app.StartAsync();
        }
        catch (Exception fault) when (fault is SocketException || fault.Source?.Contains("AspNetCore") is true)
        {
            // Background work that has begun is about to be cancelled, which would otherwise be logged as a failure.
            app.Lifetime.StopApplication();
            throw new StartupException($"{fault.Message.TrimEnd('.')}. Choose another address with --urls.");
        }
    }

    /// <returns>The exit code: 0, or 2 if the host could not start.</returns>
    public static async Task<int> ReportStartupFaultsAsync(Func<Task> run)
    {
        try
        {
            await run();
            return 0;
        }
        catch (OperationCanceledException)
        {
            return 0; // It was told to stop while it was still starting.
        }
        catch (Exception fault) when (fault is StartupException or IOException or UnauthorizedAccessException)
        {
            await Console.Error.WriteLineAsync($"steelyard: cannot start. {fault.Message}");
            return 2;
        }
    }
}
