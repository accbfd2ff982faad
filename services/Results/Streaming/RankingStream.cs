using Steelyard.Results.Surveys;
using Steelyard.ServiceDefaults.Access;

namespace Steelyard.Results.Streaming;

/// <summary>
/// Server-sent events: the current ranking, then each newer one, for as long as the caller may see them. The
/// framework's own result cannot send comments, and a heartbeat must be one, since every data line is a ranking.
/// </summary>
internal sealed class RankingStream(LiveRankings live, Guid surveyId, SurveyResults current) : IResult
{
    public const string ContentType = "text/event-stream";

    // Keeps proxies from closing a quiet stream, and lets a page tell quiet from broken.
    private static readonly TimeSpan Heartbeat = TimeSpan.FromSeconds(10);

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        response.ContentType = ContentType;
        response.Headers["X-Accel-Buffering"] = "no";

        var stopping = httpContext.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var end = CancellationTokenSource.CreateLinkedTokenSource(httpContext.RequestAborted, stopping);
        var watcher = new Watcher(current, httpContext.User.SessionId());
        live.Add(watcher, surveyId);
        try
        {
            var sent = 0L;
            while (watcher is { IsSignedOut: false, Latest: var results } && results.IsVisibleTo(httpContext.User))
            {
                var text = results.Progress.Edition > sent ? $"data: {results.RankingJson.Value}\n\n" : ": alive\n\n";
                sent = Math.Max(sent, results.Progress.Edition);
                await response.WriteAsync(text, end.Token);
                await watcher.Updated.WaitAsync(Heartbeat, end.Token);
            }
        }
        catch (OperationCanceledException) when (end.IsCancellationRequested)
        {
            // The reader left or the host is stopping, which is how streams end.
        }
        finally
        {
            live.Remove(watcher);
        }
    }
}
