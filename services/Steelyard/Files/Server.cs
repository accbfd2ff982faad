using System.CommandLine;
using System.Net.Http.Headers;
using System.Text.Json;
using Steelyard.Formats;

namespace Steelyard.Files;

/// <summary>
/// A running Steelyard, reached through its API. The key comes from the environment, not the command line.
/// </summary>
internal sealed class Server : IDisposable
{
    private readonly HttpClient _http;

    public Server(ParseResult line)
    {
        var key = ((string[])["STEELYARD_KEY", "STEELYARD_ADMIN_KEY"])
            .Select(name => Environment.GetEnvironmentVariable(name)?.Trim())
            .FirstOrDefault(value => !string.IsNullOrEmpty(value) && !value.Any(char.IsControl))
            ?? throw new InvalidFileException(
                "set STEELYARD_KEY to an API key, or STEELYARD_ADMIN_KEY to the operator's.");
        if (!Uri.TryCreate(line.GetValue(Address), UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https"))
        {
            throw new InvalidFileException("--server must look like https://host[:port].");
        }

        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !address.IsLoopback };
        _http =
            new HttpClient(handler) { BaseAddress = new Uri(address, "/api/v1/"), Timeout = Timeout.InfiniteTimeSpan };
        _http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", key);
    }

    public static Option<string> Address { get; } =
        FileArguments.WithDefault("--server", "URL", "http://127.0.0.1:8080", "The installation's address");

    /// <exception cref="InvalidFileException">The server refuses, and this is why.</exception>
    public async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancel)
    {
        var reply = await _http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
        if (reply.IsSuccessStatusCode)
        {
            return reply;
        }

        var problem = reply.Content.Headers.ContentType?.MediaType == "application/problem+json"
            ? JsonSerializer.Deserialize<Problem>(
                await reply.Content.ReadAsStringAsync(cancel), JsonSerializerOptions.Web)
            : null;
        throw new InvalidFileException(
            problem?.Detail ?? $"the server answered {(int)reply.StatusCode}. Is it Steelyard?")
        {
            SettledBy =
                Enum.TryParse<ReadSetting>(problem?.Setting, ignoreCase: true, out var setting) ? setting : null,
        };
    }

    public void Dispose() => _http.Dispose();

    private sealed record Problem(string? Detail, string? Setting);
}
