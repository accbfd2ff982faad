using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Steelyard.Load;

internal sealed class Api(Uri address)
{
    public static readonly string OperatorKey = RandomNumberGenerator.GetHexString(48);

    private static readonly HttpClient Http =
        new(new SocketsHttpHandler { UseProxy = false }) { Timeout = TimeSpan.FromMinutes(10) };

    public Uri Address => address;

    public static async Task AwaitHealthAsync(Uri service, CancellationToken cancel)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limit.CancelAfter(TimeSpan.FromMinutes(2));
        for (; ; await Task.Delay(50, limit.Token))
        {
            try
            {
                await Http.GetStringAsync(new Uri(service, "/health/ready"), limit.Token);
                await Http.GetStringAsync(new Uri(service, "/health/bus"), limit.Token);
                return;
            }
            catch (HttpRequestException)
            {
                // Not yet.
            }
        }
    }

    /// <param name="body">Null for a GET; otherwise sent as it is, or as JSON.</param>
    public async Task<JsonNode> OrganiseAsync(string path, object? body = null)
    {
        using var reply = await SendAsync(path, OperatorKey, body is null or HttpContent
            ? (HttpContent?)body
            : JsonContent.Create(body));
        return JsonNode.Parse(await reply.Content.ReadAsStringAsync())!;
    }

    public async Task<HttpResponseMessage> SendAsync(
        string path, string token, HttpContent? body = null, string? key = null, bool isStream = false)
    {
        using var request = new HttpRequestMessage(
            body is null ? HttpMethod.Get : HttpMethod.Post, $"{address}api/v1{path}")
        {
            Content = body,
        };
        request.Headers.Authorization = new("Bearer", token);
        request.Headers.TryAddWithoutValidation("Idempotency-Key", key);
        var reply = await Http.SendAsync(
            request, isStream ? HttpCompletionOption.ResponseHeadersRead : HttpCompletionOption.ResponseContentRead);
        return reply.IsSuccessStatusCode
            ? reply
            : throw new HttpRequestException($"{path} gave {await reply.Content.ReadAsStringAsync()}");
    }
}
