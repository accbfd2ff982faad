using System.Collections.Concurrent;
using System.Text;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceTests.Operations;

internal sealed record Span(string Service, string Name, string TraceId, string Id, string ParentId);

/// <summary>Takes OTLP over HTTP, and reads the few fields that the tests need by their numbers.</summary>
internal sealed class Collector : IAsyncDisposable
{
    private readonly WebApplication _app = ServiceHost.CreateBuilder(["--urls=http://127.0.0.1:0"]).Build();
    private readonly ConcurrentQueue<(string Signal, ByteString Body)> _requests = [];

    public string Address => _app.Urls.Single();

    /// <summary>Every byte that was sent, as text to search.</summary>
    public string Everything => string.Concat(_requests.Select(request => request.Body.ToString(Encoding.Latin1)));

    public List<Span> Spans =>
    [
        .. from resource in Resources("traces")
           from span in Fields(resource, 2, 2)
           select new Span(ServiceOf(resource), Text(span, 5), Hex(span, 1), Hex(span, 2), Hex(span, 4)),
    ];

    public IEnumerable<string> Metrics =>
        from resource in Resources("metrics")
        from metric in Fields(resource, 2, 2)
        select $"{ServiceOf(resource)} {Text(metric, 1)}";

    public Task StartAsync()
    {
        _app.MapPost("/v1/{signal}", async (string signal, HttpRequest request) =>
            _requests.Enqueue((signal, await ByteString.FromStreamAsync(request.Body))));
        return _app.StartAsync();
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    private static string Text(ByteString message, params int[] path) => Fields(message, path).First().ToStringUtf8();

    private static string Hex(ByteString message, int field) =>
        string.Concat(Fields(message, field).Select(bytes => Convert.ToHexStringLower(bytes.Span)));

    private static string ServiceOf(ByteString resource) =>
        Text(Fields(resource, 1, 1).Single(attribute => Text(attribute, 1) == "service.name"), 2, 1);

    private static IEnumerable<ByteString> Fields(ByteString message, params int[] path)
    {
        using var input = message.CreateCodedInput();
        while (input.ReadTag() is not 0 and var tag)
        {
            if (WireFormat.GetTagFieldNumber(tag) != path[0])
            {
                input.SkipLastField();
                continue;
            }

            foreach (var found in path is [_] ? [input.ReadBytes()] : Fields(input.ReadBytes(), path[1..]))
            {
                yield return found;
            }
        }
    }

    private IEnumerable<ByteString> Resources(string signal) =>
        _requests.Where(request => request.Signal == signal).SelectMany(request => Fields(request.Body, 1));
}
