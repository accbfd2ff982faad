using System.Collections.Concurrent;
using System.Text;
using Google.Protobuf;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceTests.Operations;

/// <param name="Links">The ids of the other traces that it links to.</param>
internal sealed record Span(string Service, string Name, string TraceId, string Id, string ParentId, string[] Links);

/// <summary>Takes OTLP over HTTP, and reads the few fields that the tests need by their numbers.</summary>
internal sealed class Collector : IAsyncDisposable
{
    private readonly WebApplication _app = ServiceHost.CreateBuilder(["--urls=http://127.0.0.1:0"]).Build();
    private readonly ConcurrentQueue<(string Signal, ByteString Body)> _requests = [];

    /// <summary>Every byte that was sent, as text to search.</summary>
    public string Everything => string.Concat(_requests.Select(request => request.Body.ToString(Encoding.Latin1)));

    public List<Span> Spans =>
    [
        .. from resource in Resources("traces")
           from span in Fields(resource, 2, 2)
           let links = Fields(span, 13).Select(link => Hex(link, 1)).ToArray()
           select new Span(ServiceOf(resource), Text(span, 5), Hex(span, 1), Hex(span, 2), Hex(span, 4), links),
    ];

    public IEnumerable<string> Metrics =>
        from resource in Resources("metrics")
        from metric in Fields(resource, 2, 2)
        select $"{ServiceOf(resource)} {Text(metric, 1)}";

    /// <summary>The settings that make a service report here, and promptly.</summary>
    public Dictionary<string, string> Settings => new()
    {
        ["OTEL_EXPORTER_OTLP_ENDPOINT"] = _app.Urls.Single(),
        ["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf",
        ["OTEL_BSP_SCHEDULE_DELAY"] = "500",
        ["OTEL_METRIC_EXPORT_INTERVAL"] = "500",
    };

    /// <summary>The values that a gauge of whole numbers had at its last report, one for each set of tags.</summary>
    public IEnumerable<long> Gauge(string name) => Resources("metrics")
        .SelectMany(resource => Fields(resource, 2, 2))
        .Where(metric => Text(metric, 1) == name)
        .TakeLast(1)
        .SelectMany(metric => Fields(metric, 5, 1))
        .Select(point => Values(point, 6, input => input.ReadSFixed64()).Single());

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

    private static IEnumerable<ByteString> Fields(ByteString message, params int[] path) =>
        Values(message, path[0], input => input.ReadBytes())
            .SelectMany(found => path is [_] ? [found] : Fields(found, path[1..]));

    private static IEnumerable<T> Values<T>(ByteString message, int field, Func<CodedInputStream, T> read)
    {
        using var input = message.CreateCodedInput();
        while (input.ReadTag() is not 0 and var tag)
        {
            if (WireFormat.GetTagFieldNumber(tag) == field)
            {
                yield return read(input);
            }
            else
            {
                input.SkipLastField();
            }
        }
    }

    private IEnumerable<ByteString> Resources(string signal) =>
        _requests.Where(request => request.Signal == signal).SelectMany(request => Fields(request.Body, 1));
}
