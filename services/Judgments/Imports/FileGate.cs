using Microsoft.AspNetCore.Http.Features;
using Steelyard.Formats;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Imports;

/// <summary>Work on a file holds all of it in memory, so each replica does only a little of it at a time.</summary>
internal sealed class FileGate(Settings settings) : IDisposable
{
    private const int SmallUpload = 2_000_000;

    private readonly SemaphoreSlim _large = new(1);
    private readonly SemaphoreSlim _small = new(2);

    public Limits Limits { get; } = new()
    {
        MostItems = settings.MostItems + Limits.MostCriteria,
        MostExperts = settings.MostExperts,
        MostAnswers = settings.MostImportedAnswers,
        MostMegabytes = settings.MostUploadMegabytes,
    };

    /// <summary>Waits for a turn, which lasts until the reply has been sent.</summary>
    public async Task EnterAsync(HttpContext http, bool isLarge)
    {
        var queue = isLarge ? _large : _small;
        await queue.WaitAsync(http.RequestAborted);
        http.Response.RegisterForDispose(new Turn(queue));
    }

    /// <summary>Takes a turn and reads the request's body. A large one waits unread.</summary>
    public async Task<ArraySegment<byte>> UploadAsync(HttpContext http)
    {
        var declared = http.Request.ContentLength;
        RequireSize(declared ?? 0);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } server)
        {
            server.MaxRequestBodySize = null;
        }

        var (body, buffer, hasTurn) = (new MemoryStream(), new byte[1 << 16], false);
        while (await http.Request.Body.ReadAsync(buffer, http.RequestAborted) is > 0 and var read)
        {
            RequireSize(body.Length + read);
            if (!hasTurn && body.Length + read > SmallUpload)
            {
                await EnterAsync(http, isLarge: hasTurn = true);
                body.Capacity = (int)Math.Max(body.Capacity, declared ?? 0);
            }

            body.Write(buffer, 0, read);
        }

        if (!hasTurn)
        {
            await EnterAsync(http, isLarge: false);
        }

        return new(body.GetBuffer(), 0, (int)body.Length);
    }

    public void Dispose()
    {
        _large.Dispose();
        _small.Dispose();
    }

    private void RequireSize(long size) => Refuse.Unless(
        size <= Limits.MostBytes,
        $"The file is larger than the limit of {Limits.MostMegabytes} MB.",
        StatusCodes.Status413PayloadTooLarge);

    private sealed class Turn(SemaphoreSlim queue) : IDisposable
    {
        public void Dispose() => queue.Release();
    }
}
