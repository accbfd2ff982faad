using System.Collections.Concurrent;
using System.Text;
using RabbitMQ.Client;
using RabbitMQ.Client.Events;

namespace Steelyard.Faults;

/// <summary>Takes messages out of the services' queues, as a third replica would, and puts them back worse.</summary>
internal sealed class Tampering(Servers servers, Patience patience)
{
    /// <summary>Holds events back while newer ones overtake them, and then delivers each twice, shuffled.</summary>
    public async Task DisorderAsync(Random random, Func<Task> meanwhile, Func<Task> afterwards)
    {
        await using var connection = await ConnectAsync();
        await using var channel = await OpenAsync(connection);
        var takings = await Task.WhenAll(TakeAsync(channel, "ranking", 30), TakeAsync(channel, "results", 10));
        await meanwhile();

        Taken[] twice = [.. takings.SelectMany(taken => taken.Concat(taken))];
        random.Shuffle(twice);
        foreach (var message in twice)
        {
            await PutAsync(channel, message);
            await afterwards();
        }

        await channel.BasicAckAsync(deliveryTag: 0, multiple: true);
    }

    /// <summary>Sends each service what is not JSON, and a real message cut short, emptied and untyped.</summary>
    public async Task PoisonAsync()
    {
        await using var connection = await ConnectAsync();
        await using var channel = await OpenAsync(connection);
        foreach (var service in new[] { "judgments", "ranking", "results" })
        {
            var real = (await TakeAsync(channel, service, 1))[0];
            var untyped = new BasicProperties { ContentType = "application/json" };
            await PutAsync(channel, real with { Body = [0xFF, 0x00, 0xFE] });
            await PutAsync(channel, real with { Body = real.Body[..(real.Body.Length / 2)] });
            await PutAsync(channel, real with { Body = Encoding.UTF8.GetBytes("{}") });
            await PutAsync(channel, real with { Body = Encoding.UTF8.GetBytes("{}"), Properties = untyped });
        }

        // Closing the channel returns the real ones to their queues.
    }

    /// <summary>Holds some events back first, so that the broker's data is sure to have something to lose.</summary>
    public async Task WipeAsync()
    {
        await using var connection = await ConnectAsync();
        await TakeAsync(await OpenAsync(connection), "ranking", 10);
        await servers.SignalAsync("rabbitmq", "KILL");
        servers.WipeBroker();
        await patience.UntilAsync(() => !connection.IsOpen, "The broker outlived SIGKILL.");
    }

    public async Task<uint> CountAsync(string service)
    {
        await using var connection = await ConnectAsync();
        return await (await OpenAsync(connection)).MessageCountAsync($"steelyard.{service}");
    }

    private static async Task<IChannel> OpenAsync(IConnection connection)
    {
        var channel = await connection.CreateChannelAsync(
            new(publisherConfirmationsEnabled: true, publisherConfirmationTrackingEnabled: true));

        // Otherwise it would take all that a large import has left in a queue.
        await channel.BasicQosAsync(prefetchSize: 0, prefetchCount: 40, global: false);
        return channel;
    }

    private static ValueTask PutAsync(IChannel channel, Taken message) =>
        channel.BasicPublishAsync("", message.Queue, mandatory: true, message.Properties, message.Body);

    private Task<IConnection> ConnectAsync() => new ConnectionFactory
    {
        Uri = new(servers.Broker),
        AutomaticRecoveryEnabled = false,
        HandshakeContinuationTimeout = patience.Limit,
        ContinuationTimeout = patience.Limit,
    }.CreateConnectionAsync();

    private async Task<Taken[]> TakeAsync(IChannel channel, string service, int count)
    {
        var (queue, taken) = ($"steelyard.{service}", new ConcurrentQueue<Taken>());
        var consumer = new AsyncEventingBasicConsumer(channel);
        consumer.ReceivedAsync += (_, message) =>
        {
            taken.Enqueue(new(queue, new BasicProperties(message.BasicProperties), message.Body.ToArray()));
            return Task.CompletedTask;
        };
        var tag = await channel.BasicConsumeAsync(queue, autoAck: false, consumer);
        await patience.UntilAsync(() => taken.Count >= count, $"Events stopped coming to {queue}.");
        await channel.BasicCancelAsync(tag);
        await patience.UntilAsync(() => !consumer.IsRunning, $"The broker did not let go of {queue}.");
        return [.. taken];
    }

    private sealed record Taken(string Queue, BasicProperties Properties, byte[] Body);
}
