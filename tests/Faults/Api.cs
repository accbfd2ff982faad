using System.Diagnostics;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace Steelyard.Faults;

/// <summary>A client that does as the manual says: after a 503 or a broken connection, it tries again.</summary>
internal sealed class Api(Cluster cluster, Patience patience)
{
    private static readonly HttpClient Http =
        new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Timeout.InfiniteTimeSpan };

    private readonly Uri[] _entrances = [.. cluster.Of("Web").Select(replica => replica.Address)];
    private int _turn;

    /// <summary>
    /// For each reply to an answer, and each 503: when it was sent, as a Stopwatch timestamp, and its status.
    /// </summary>
    public event Action<long, HttpStatusCode>? Answered;

    public static async Task<bool> IsHealthyAsync(Uri check, CancellationToken cancel)
    {
        try
        {
            return await Http.GetStringAsync(check, cancel) == "Healthy";
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }

    public Task<JsonNode?> OrganiseAsync(string path, object body, CancellationToken cancel) =>
        InsistAsync(HttpMethod.Post, path, cluster.OperatorKey, body, key: null, cancel);

    public async Task<JsonNode?> InsistAsync(
        HttpMethod method, string path, string token, object? body, string? key, CancellationToken cancel)
    {
        for (; ; await Task.Delay(200, cancel))
        {
            using var request = Request(method, path, token);
            request.Content = body switch
            {
                null => null,
                byte[] file => new ByteArrayContent(file),
                _ => JsonContent.Create(body),
            };
            request.Headers.TryAddWithoutValidation("Idempotency-Key", key);
            var sent = Stopwatch.GetTimestamp();
            try
            {
                using var reply = await Http.SendAsync(request, cancel).WaitAsync(patience.Limit, cancel);
                var text = await reply.Content.ReadAsStringAsync(cancel);
                (key is null && reply.IsSuccessStatusCode ? null : Answered)?.Invoke(sent, reply.StatusCode);
                if (reply.StatusCode != HttpStatusCode.ServiceUnavailable)
                {
                    return !reply.IsSuccessStatusCode
                        ? throw new BrokenPromiseException($"{method} {path} gave {(int)reply.StatusCode}: {text}")
                        : text is "" ? null : JsonNode.Parse(text);
                }
            }
            catch (HttpRequestException)
            {
                // That replica of Web has been killed.
            }
            catch (TimeoutException)
            {
                throw new BrokenPromiseException($"{method} {path} got no reply.");
            }
        }
    }

    /// <summary>Returns as soon as the headers have come.</summary>
    public async Task<HttpResponseMessage> GetAsync(string path, CancellationToken cancel)
    {
        using var request = Request(HttpMethod.Get, path, cluster.OperatorKey);
        return await Http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
    }

    private HttpRequestMessage Request(HttpMethod method, string path, string token) =>
        new(method, new Uri(_entrances[Interlocked.Increment(ref _turn) % _entrances.Length], $"/api/v1{path}"))
        {
            Headers = { Authorization = new("Bearer", token) },
        };
}
