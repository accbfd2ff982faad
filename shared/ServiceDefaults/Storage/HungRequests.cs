using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>
/// Gives a request its 503 within ten seconds of its database hanging, whatever it was doing. Cancelling the query
/// would not do, since the cancellation goes to that same database.
/// </summary>
public static partial class HungRequests
{
    private static readonly TimeSpan BetweenLooks = TimeSpan.FromSeconds(2);

    /// <summary>Says whose database these routes wait for.</summary>
    public static RouteGroupBuilder OnDatabaseOf(this RouteGroupBuilder routes, string service) => routes.WithMetadata(
        [.. ((IEndpointRouteBuilder)routes).ServiceProvider.GetServices<HangWatch>().Where(w => w.Service == service)]);

    internal static void UseHangWatches(this WebApplication app) => app.Use((http, next) =>
        http.GetEndpoint()?.Metadata.GetOrderedMetadata<HangWatch>() is [_, ..] watches
            ? WatchAsync(http, next(http), watches)
            : next(http));

    private static async Task WatchAsync(HttpContext http, Task work, IReadOnlyList<HangWatch> watches)
    {
        while (IsUnanswered())
        {
            await work.WaitAsync(BetweenLooks).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            var look = IsUnanswered() ? Task.WhenAll(watches.Select(watch => watch.IsHungAsync())) : null;
            if (look is not null && await Task.WhenAny(work, look) == look && (await look).Contains(true)
                && IsUnanswered())
            {
                await RefuseAsync(http);

                // The work still uses the request, so it must end first. Its own reply can no longer be sent.
                await work.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                return;
            }
        }

        await work;

        bool IsUnanswered() => !work.IsCompleted && !http.Response.HasStarted;
    }

    private static async Task RefuseAsync(HttpContext http)
    {
        LogHung(http.RequestServices.GetRequiredService<ILogger<HangWatch>>());

        // The client's next request must not wait behind this one.
        http.Response.Headers.Connection = "close";
        await Problems.Unavailable().ExecuteAsync(http);
        await http.Response.CompleteAsync();
    }

    [LoggerMessage(LogLevel.Warning, "A request was refused because the database does not answer.")]
    private static partial void LogHung(ILogger logger);
}
