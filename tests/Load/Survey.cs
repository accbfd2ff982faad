using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net.ServerSentEvents;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Steelyard.Load;

/// <summary>
/// A survey with simulated experts and an open stream. Each answer raises the version by one, so the k-th to be sent
/// counts as seen when the stream has risen by k.
/// </summary>
internal sealed class Survey
{
    private readonly ConcurrentQueue<(long Version, long SentAt)> _unseen = [];
    private readonly Api _api;
    private readonly Guid[] _items;
    private readonly string[] _tokens;
    private long _sent;
    private long _seen;

    private Survey(Api api, string path, Guid[] items, string[] tokens, long version) =>
        (_api, Path, _items, _tokens, _sent) = (api, path, items, tokens, version);

    public string Path { get; }

    /// <summary>In milliseconds, from sending each answer to seeing it.</summary>
    public ConcurrentQueue<double> Delays { get; } = [];

    /// <summary>How many its stream has brought.</summary>
    public int Rankings { get; private set; }

    public long Version => Interlocked.Read(ref _sent);

    /// <param name="stored">How many answers, by 1,000 other experts, it has to begin with.</param>
    /// <param name="isStrict">As the pages make them. It then takes only answers to the questions that it asks.</param>
    public static async Task<Survey> CreateAsync(
        Api api, int items, int experts, int stored, CancellationToken cancel, bool isStrict = false)
    {
        var names = Enumerable.Range(0, items).Select(item => $"Item {item}");
        var options = new { isStrict };
        var created = await api.OrganiseAsync("/surveys", new { title = "Simulated", items = names, options });
        var path = $"/surveys/{created["id"]}";
        var people = Enumerable.Range(0, experts).Select(expert => new { name = $"Simulated {expert}" });
        var links = (await api.OrganiseAsync($"{path}/invitations", new { experts = people }))["links"]!.AsArray();
        if (stored > 0)
        {
            await api.OrganiseAsync($"{path}/imports", new ByteArrayContent(FileOf(items, stored)));
        }

        var survey = new Survey(
            api,
            path,
            [.. created["items"]!.AsArray().Select(item => (Guid)item!["id"]!)],
            [.. links.Select(link => $"{link!["link"]}".Split('#')[1])],
            (long)(await api.OrganiseAsync($"{path}/progress"))["version"]!);
        _ = survey.WatchAsync(survey.See, cancel);
        await survey.CatchUpAsync(cancel);
        return survey;
    }

    /// <summary>Answers a pair of its own choosing, as an integration might.</summary>
    public async Task AnswerAsync(int expert)
    {
        var (a, b, ratio) = Opinion(_items.Length, Random.Shared);
        (await SendAsync(expert, "answers", _items[a], _items[b], ratio)).Dispose();
    }

    /// <summary>Makes the requests that an expert's page makes when it is opened.</summary>
    /// <returns>The question on show.</returns>
    public async Task<JsonNode> OpenPageAsync(int expert)
    {
        var (questionnaire, next) = (GetAsync("questionnaire"), GetAsync("next-questions"));
        await Task.WhenAll(questionnaire, next);
        (await GetAsync("spare-questions")).Dispose();
        (await questionnaire).Dispose();
        return (await ReadAsync(await next))[0]!;

        Task<HttpResponseMessage> GetAsync(string route) => _api.SendAsync($"{Path}/{route}", _tokens[expert]);
    }

    /// <summary>Makes the one request that the page makes for an answer on the scale of 1 to 9.</summary>
    /// <returns>The next question on show.</returns>
    public async Task<JsonNode> TapAsync(int expert, JsonNode question)
    {
        var (a, b) = ((Guid)question["a"]!["id"]!, (Guid)question["b"]!["id"]!);
        var ratio = RatioOf(Array.IndexOf(_items, a), Array.IndexOf(_items, b), _items.Length, Random.Shared);
        var times = Math.Min(9, Math.Round(Math.Max(ratio, 1 / ratio)));
        var reply = await SendAsync(expert, "answers?next=true", a, b, ratio >= 1 ? times : 1 / times);
        return (await ReadAsync(reply))["next"]![0]!;
    }

    public async Task AskAsync(int expert) =>
        (await _api.SendAsync($"{Path}/next-question", _tokens[expert % _tokens.Length])).Dispose();

    public async Task CatchUpAsync(CancellationToken cancel)
    {
        for (var waited = Stopwatch.StartNew(); Interlocked.Read(ref _seen) < Version; await Task.Delay(2, cancel))
        {
            if (waited.Elapsed > TimeSpan.FromMinutes(10))
            {
                throw new TimeoutException($"The ranking has stayed at version {_seen}, and not reached {Version}.");
            }
        }
    }

    /// <summary>Opens one more stream, and tells of each version that it brings.</summary>
    public async Task WatchAsync(Action<long> seen, CancellationToken cancel)
    {
        for (; ; await Task.Delay(200, cancel))
        {
            try
            {
                using var reply = await _api.SendAsync($"{Path}/ranking/stream", Api.OperatorKey, isStream: true);
                var events = SseParser.Create(await reply.Content.ReadAsStreamAsync(cancel), VersionIn);
                await foreach (var sent in events.EnumerateAsync(cancel))
                {
                    seen(sent.Data);
                }
            }
            catch (Exception fault) when (fault is HttpRequestException or IOException)
            {
                // Results has not heard of the survey yet.
            }
        }
    }

    private Task<HttpResponseMessage> SendAsync(int expert, string route, Guid a, Guid b, double ratio)
    {
        var json = string.Create(CultureInfo.InvariantCulture, $$"""{"a":"{{a}}","b":"{{b}}","ratio":{{ratio:F4}}}""");
        var version = Interlocked.Increment(ref _sent);
        _unseen.Enqueue((version, Stopwatch.GetTimestamp()));
        var body = new StringContent(json, Encoding.UTF8, "application/json");
        return _api.SendAsync($"{Path}/{route}", _tokens[expert % _tokens.Length], body, $"{version}");
    }

    private static async Task<JsonNode> ReadAsync(HttpResponseMessage reply)
    {
        using (reply)
        {
            return JsonNode.Parse(await reply.Content.ReadAsByteArrayAsync())!;
        }
    }

    private static long VersionIn(string type, ReadOnlySpan<byte> json)
    {
        var field = "\"version\":"u8;
        var reader = new Utf8JsonReader(json[(json.IndexOf(field) + field.Length)..]);
        reader.Read();
        return reader.GetInt64();
    }

    private static (int A, int B, double Ratio) Opinion(int items, Random random)
    {
        var a = random.Next(items);
        var b = (a + 1 + random.Next(items - 1)) % items;
        return (a, b, RatioOf(a, b, items, random));
    }

    private static double RatioOf(int a, int b, int items, Random random) =>
        Math.Exp(2.0 * (b - a) / items + random.NextDouble() - 0.5);

    /// <summary>Answers by simulated experts, as CSV.</summary>
    public static byte[] FileOf(int items, int answers, int experts = 1000, int seed = 1)
    {
        var (csv, random) = (new StringBuilder("expert,a,b,ratio\n"), new Random(seed));
        for (var row = 0; row < answers; row++)
        {
            var (a, b, ratio) = Opinion(items, random);
            csv.Append(CultureInfo.InvariantCulture, $"Earlier {row % experts},Item {a},Item {b},{ratio:F4}\n");
        }

        return Encoding.UTF8.GetBytes(csv.ToString());
    }

    private void See(long version)
    {
        Rankings++;
        while (_unseen.TryPeek(out var answer) && answer.Version <= version && _unseen.TryDequeue(out _))
        {
            Delays.Enqueue(Stopwatch.GetElapsedTime(answer.SentAt).TotalMilliseconds);
        }

        Interlocked.Exchange(ref _seen, version);
    }
}
