using System.Collections.Concurrent;
using MassTransit;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// Lets whoever has many messages to send keep to the pace of their consumer. A queue is served in order, so whatever
/// piled up in it would hold up everybody else's messages.
/// </summary>
public sealed class Backlog
{
    private const int MostInMemory = 32;

    // So that a queue which others keep busy slows the sender, and never stops it.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(1);

    private static readonly TimeSpan PauseInMemory = TimeSpan.FromMilliseconds(5);

    // A broker counts only what waits beyond the hundreds that a consumer has fetched, and those last this long.
    private static readonly TimeSpan PauseOnBroker = TimeSpan.FromMilliseconds(40);

    // By name. There are none on a broker.
    private readonly ConcurrentDictionary<string, QueueInMemory> _queues = [];

    /// <summary>Null for the bus in memory.</summary>
    internal IConnection? Broker { get; set; }

    public async Task AwaitRoomAsync(string service, CancellationToken cancel)
    {
        var pause = Broker is null ? PauseInMemory : PauseOnBroker;
        for (var waited = TimeSpan.Zero; waited < LongestWait && await IsFullAsync(service, cancel); waited += pause)
        {
            await Task.Delay(pause, cancel);
        }
    }

    /// <summary>
    /// Waits, however long it takes, while the service has as many messages in hand as it takes at once. Any more would
    /// wait in memory, with no bound. A broker keeps its queues on disk, and so is never jammed.
    /// </summary>
    public async Task AwaitNoJamAsync(string service, CancellationToken cancel)
    {
        while (InMemory(service) is { IsJammed: true })
        {
            await Task.Delay(PauseInMemory, cancel);
        }
    }

    /// <returns>A filter that counts a queue's messages for as long as they are being handled.</returns>
    internal InlineFilterMethod<ConsumeContext> CounterOf(string queue, int atOnce) =>
        (_queues[queue] = new(atOnce)).CountAsync;

    private QueueInMemory? InMemory(string service) => _queues.GetValueOrDefault(Messaging.QueueOf(service));

    private async Task<bool> IsFullAsync(string service, CancellationToken cancel)
    {
        if (Broker is not { } broker)
        {
            return InMemory(service)?.InHand >= MostInMemory;
        }

        try
        {
            await using var channel = await broker.CreateChannelAsync(cancellationToken: cancel);
            return await channel.QueueDeclarePassiveAsync(Messaging.QueueOf(service), cancel)
                is { MessageCount: > 0, ConsumerCount: > 0 };
        }
        catch (Exception fault) when (fault is OperationInterruptedException or ObjectDisposedException)
        {
            // There is no such queue yet, or the connection is lost, which publishing will find out.
            return false;
        }
    }

    private sealed class QueueInMemory(int atOnce)
    {
        private int _inHand;

        public int InHand => Volatile.Read(ref _inHand);

        public bool IsJammed => InHand >= atOnce;

        public async Task CountAsync(ConsumeContext message, IPipe<ConsumeContext> next)
        {
            Interlocked.Increment(ref _inHand);
            try
            {
                await next.Send(message);
            }
            finally
            {
                Interlocked.Decrement(ref _inHand);
            }
        }
    }
}
