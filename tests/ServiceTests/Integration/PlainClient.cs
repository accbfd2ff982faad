using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Integration;

/// <summary>
/// Another system, which knows only AMQP and JSON. It sends no headers, and holds each message that it waits for
/// against the AsyncAPI file.
/// </summary>
internal sealed class PlainClient(IConnection connection, IChannel channel) : IAsyncDisposable
{
    private static readonly string Published = File.ReadAllText(Repository.PathOf(AsyncApi.File));

    private readonly ConcurrentQueue<(string Exchange, JsonNode Body)> _received = [];

    public static async Task<PlainClient> ConnectAsync(string broker)
    {
        var connection = await new ConnectionFactory { Uri = new(broker) }.CreateConnectionAsync();
        var channel = await connection.CreateChannelAsync(new(true, true));
        var (client, queue) = (new PlainClient(connection, channel), await channel.QueueDeclareAsync());
        var readable = MessageAttribute.All.Values.Where(m => m.Kind is MessageKind.Event or MessageKind.Reply);
        foreach (var message in readable)
        {
            await channel.QueueBindAsync(queue, message.Exchange, "");
        }

        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, delivery) =>
        {
            client._received.Enqueue((delivery.Exchange, JsonNode.Parse(delivery.Body.Span)!));
            return Task.CompletedTask;
        };
        await channel.BasicConsumeAsync(queue, autoAck: true, consumer);
        return client;
    }

    /// <param name="body">Sent as JSON; a string is sent as it is.</param>
    public ValueTask PublishAsync(string name, object body, string? contentType = null) => channel.BasicPublishAsync(
        $"steelyard.v1.{name}",
        "",
        mandatory: true,
        new BasicProperties { ContentType = contentType },
        Encoding.UTF8.GetBytes(body as string ?? JsonSerializer.Serialize(body, JsonSerializerOptions.Web)));

    public async Task<CommandAccepted> AcceptedAsync(string name, ICommand command)
    {
        await PublishAsync(name, command, "application/json");
        return (await AwaitAsync<CommandAccepted>(reply => reply.CommandId == command.CommandId))[0];
    }

    public async Task IsRejectedAsync(string name, Guid? id, object body, int status, string naming)
    {
        await PublishAsync(name, body);
        var replies = await AwaitAsync<CommandRejected>(
            r => r.CommandId == id && (id != null || r.Reason.Contains(naming)));
        Assert.Contains(naming, replies[0].Reason);
        Assert.Equal(status, replies[0].Status);
    }

    /// <summary>Waits until so many such messages have come, and returns all that have.</summary>
    public async Task<List<T>> AwaitAsync<T>(Func<T, bool> wanted, int count = 1)
    {
        await Eventually.HoldsAsync(() => Task.Run(() => Assert.InRange(Matching().Count(), count, int.MaxValue)));
        var components = JsonNode.Parse(Published.Replace("#/components/schemas/", "#/$defs/"))!["components"]!;
        var schema = JsonSchema.FromText(
            $$"""{"$ref": "#/$defs/{{typeof(T).Name}}", "$defs": {{components["schemas"]}}}""");
        Assert.All(Matching(), m => Assert.True(schema.Evaluate(m.Deserialize<JsonElement>()).IsValid, $"{m}"));
        return [.. Matching().Select(Read)];

        IEnumerable<JsonNode> Matching() => _received
            .Where(message => message.Exchange == MessageAttribute.ExchangeOf<T>() && wanted(Read(message.Body)))
            .Select(message => message.Body);

        static T Read(JsonNode body) => body.Deserialize<T>(JsonSerializerOptions.Web)!;
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}
