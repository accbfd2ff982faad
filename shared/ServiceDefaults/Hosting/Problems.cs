using System.Text.Json;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.HttpResults;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>Every error leaves as RFC 9457 problem details, with a detail that a person can act on.</summary>
public static partial class Problems
{
    private const string TryAgain =
        "Part of Steelyard is unavailable. Try again shortly; send an answer with the same Idempotency-Key.";

    public static ProblemHttpResult Invalid(string detail) => Problem(StatusCodes.Status400BadRequest, detail);

    public static ProblemHttpResult Unauthorised(string detail) => Problem(StatusCodes.Status401Unauthorized, detail);

    public static ProblemHttpResult NotFound(string detail) => Problem(StatusCodes.Status404NotFound, detail);

    public static ProblemHttpResult Conflict(string detail) => Problem(StatusCodes.Status409Conflict, detail);

    public static ProblemHttpResult Unavailable() => Problem(StatusCodes.Status503ServiceUnavailable, TryAgain);

    /// <summary>The same for a survey that is somebody else's as for one that does not exist.</summary>
    public static ProblemHttpResult NoSuchSurvey() => NotFound("There is no such survey, or it is not yours to see.");

    /// <summary>The serialiser's own messages name C# types, which mean nothing to a client.</summary>
    public static string Explain(JsonException fault) => fault switch
    {
        { InnerException: JsonException } => $"The body is not valid JSON, near line {fault.LineNumber + 1}.",
        _ when fault.Message.Split("missing required properties including: ") is [_, var fields] =>
            $"The body lacks {fields}",
        _ => $"The value at {fault.Path} is missing or of the wrong type.",
    };

    internal static void AddProblemReplies(this IServiceCollection services)
    {
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.AddExceptionHandler(handler =>
        {
            handler.StatusCodeSelector = StatusOf;
            handler.SuppressDiagnosticsCallback = context =>
                StatusOf(context.Exception) != StatusCodes.Status500InternalServerError;
        });

        // Registered ahead of the framework's writer, which gives up on a client that does not ask for JSON.
        services.AddSingleton<IProblemDetailsWriter, Writer>();
        services.AddProblemDetails();
    }

    private static ProblemHttpResult Problem(int status, string detail) =>
        TypedResults.Problem(detail, statusCode: status);

    private static int StatusOf(Exception fault) => fault switch
    {
        BadHttpRequestException bad => bad.StatusCode,
        _ when Outages.CauseOf(fault) is not null => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status500InternalServerError,
    };

    private static string? Explain(int status, Exception? fault) => (status, fault) switch
    {
        (_, BadHttpRequestException { InnerException: JsonException json }) => Explain(json),
        (415, _) => "Send the body as JSON, with the header Content-Type: application/json.",
        (_, BadHttpRequestException) => fault.Message,
        (401, _) => "Sign in, or send a valid key or link token as Authorization: Bearer.",
        (403, _) => "These credentials are for another survey.",
        (404, _) => "There is nothing at this address. /openapi/v1.json lists the routes.",
        (503, _) => TryAgain,
        _ => null,
    };

    [LoggerMessage(LogLevel.Warning, "A request was refused because storage failed: {Cause}")]
    private static partial void LogOutage(ILogger logger, string cause);

    private sealed class Writer(ILogger<Writer> logger) : IProblemDetailsWriter
    {
        public bool CanWrite(ProblemDetailsContext context) => true;

        public async ValueTask WriteAsync(ProblemDetailsContext context)
        {
            var http = context.HttpContext;
            var status = context.ProblemDetails.Status ?? http.Response.StatusCode;
            var fault = http.Features.Get<IExceptionHandlerFeature>()?.Error;
            if (Outages.CauseOf(fault) is { } cause)
            {
                LogOutage(logger, cause.Message);
            }

            if (status == StatusCodes.Status503ServiceUnavailable)
            {
                http.Response.Headers.RetryAfter = "1";
            }

            var detail = context.ProblemDetails.Detail ?? Explain(status, fault);
            await http.Response.WriteAsJsonAsync(
                Problem(status, detail ?? "").ProblemDetails, options: null, "application/problem+json");
        }
    }
}
