using System.Collections.Concurrent;
using System.IO.Compression;
using System.Text.Json;
using MassTransit;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Steelyard.Contracts;
using Steelyard.ServiceTests.Compatibility;
using static Steelyard.ServiceTests.Harness.TestSurvey;

namespace Steelyard.ServiceTests.Recovery;

[Collection(nameof(Disruptive))]
public sealed class LargeMessageTests(Installations installations) : IDisposable
{
    private readonly ServeProcess _server = new();

    public void Dispose() => _server.Dispose();

    [Fact]
    public async Task A_survey_at_the_limits_travels_in_parts_that_another_system_can_join()
    {
        var servers = (await installations.DistributedAsync()).Servers;
        var broker = await servers.AddVirtualHostAsync("parts");
        await _server.StartAsync(new(new Dumps(_server, servers, "parts").Settings) { ["STEELYARD_BROKER"] = broker });
        await _server.AwaitBusAsync();
        await using var connection = await new ConnectionFactory { Uri = new(broker) }.CreateConnectionAsync();
        var seen = await ListenToEverythingAsync(connection);

        // Random Chinese characters take three bytes each, and hardly pack.
        var random = new Random(1);
        string[] names = [.. Enumerable.Range(0, 10_000).Select(_ => string.Concat(Letters()))];
        var survey = await CreateAsync(_server.Operator, names);
        await (await survey.InviteAsync()).AnswerAsync(new Answer(names[0], names[1], 2));

        await survey.RankingAsync(ranking => Assert.Equal((1, 9_999), (ranking.Answers, ranking.Components.Count)));
        Assert.InRange(seen.Max(message => message.Body.Length), 3 << 20, 4 << 20);
        var parts = seen.Where(message => message.Exchange == MessageAttribute.ExchangeOf<MessagePart>())
            .Select(message => JsonSerializer.Deserialize<MessagePart>(message.Body, JsonSerializerOptions.Web)!)
            .Where(part => part.Exchange == MessageAttribute.ExchangeOf<SurveyChanged>())
            .DistinctBy(part => part.Number)
            .OrderBy(part => part.Number)
            .ToList();
        Assert.InRange(parts.Count, 2, 3);
        using var packed = new MemoryStream([.. parts.SelectMany(part => part.Data)]);
        using var json = new GZipStream(packed, CompressionMode.Decompress);
        var changed = JsonSerializer.Deserialize<SurveyChanged>(json, JsonSerializerOptions.Web)!;
        Assert.Equal(names, changed.Items.Select(item => item.Name));

        IEnumerable<char> Letters() => Enumerable.Range(0, 200).Select(_ => (char)random.Next(0x4E00, 0x9FA0));
    }

    [Fact]
    public async Task A_huge_message_that_an_earlier_release_left_in_a_queue_does_not_jam_it()
    {
        var servers = (await installations.DistributedAsync()).Servers;
        var broker = await servers.AddVirtualHostAsync("huge");
        var settings = new Dictionary<string, string> { ["STEELYARD_BROKER"] = broker };
        await _server.StartAsync(settings);
        var survey = await CreateAsync(_server.Operator, ["A", "B", "C", "D"]);
        await survey.ReachesAsync();
        _server.Kill();

        var left = new RankingAnalysed(survey.Id, 1000, new([], null, [], [], [], [new string('x', 70 << 20)]), []);
        await servers.LimitMessagesAsync(128 << 20);
        try
        {
            await PutAsync(new Uri(broker), left);
        }
        finally
        {
            await servers.LimitMessagesAsync(Servers.LargestMessage);
        }

        await _server.StartAsync(settings);
        await (await survey.InviteAsync()).AnswerAsync(Paper);

        await survey.ReachesAsync(Paper);
        await survey.AnalysisAsync(analysis => Assert.Equal(70 << 20, analysis.Warnings.Sum(text => text.Length)));
    }

    private static async Task PutAsync(Uri broker, RankingAnalysed message)
    {
        await using var connection = await new ConnectionFactory { Uri = broker }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync(new(true, true));
        var type = MessageUrn.ForTypeString<RankingAnalysed>();
        var headers = new Dictionary<string, object?> { ["MT-MessageType"] = type };
        await channel.BasicPublishAsync(
            MessageAttribute.ExchangeOf<RankingAnalysed>(),
            "",
            mandatory: true,
            new BasicProperties { ContentType = "application/json", Headers = headers },
            JsonSerializer.SerializeToUtf8Bytes(message, JsonSerializerOptions.Web));
    }

    private static async Task<ConcurrentQueue<(string Exchange, byte[] Body)>> ListenToEverythingAsync(
        IConnection connection)
    {
        var (channel, seen) = (await connection.CreateChannelAsync(), new ConcurrentQueue<(string, byte[])>());
        var queue = await channel.QueueDeclareAsync();
        foreach (var message in MessageAttribute.All.Values)
        {
            await channel.QueueBindAsync(queue, message.Exchange, "");
        }

        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            seen.Enqueue((delivery.Exchange, delivery.Body.ToArray()));
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer);
        return seen;
    }
}
