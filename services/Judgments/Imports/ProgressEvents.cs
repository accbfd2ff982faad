using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Imports;

/// <summary>
/// Tells a client that asks for server-sent events how an import is going. The stream begins only once storing has, so
/// that a refusal still has its own status.
/// </summary>
internal sealed class ProgressEvents(HttpContext http)
{
    private const string ContentType = "text/event-stream";

    // So few events fit in the server's buffer, and a client that does not read them cannot hold up the transaction.
    private const int MostEvents = 100;

    private long _step = -1;

    private bool IsWanted => http.Request.Headers.Accept.ToString().Contains(ContentType, StringComparison.Ordinal);

    public Task ProgressAsync(ImportProgress progress)
    {
        var (before, now) = (_step, _step = (long)progress.Done * MostEvents / progress.Total);
        return IsWanted && now > before ? SendAsync("progress", progress) : Task.CompletedTask;
    }

    public async Task<IResult> FinishAsync(ImportReport report)
    {
        if (!IsWanted)
        {
            return TypedResults.Ok(report);
        }

        await SendAsync("report", report);
        return TypedResults.Empty;
    }

    private Task SendAsync(string name, object data)
    {
        if (!http.Response.HasStarted)
        {
            http.Response.ContentType = ContentType;
            http.Response.Headers["X-Accel-Buffering"] = "no";
        }

        return http.Response.WriteAsync($"event: {name}\ndata: {StoredJson.Write(data)}\n\n", http.RequestAborted);
    }
}
