using System.Runtime.Serialization;
using MassTransit;
using MassTransit.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>The serialiser or the broker has turned a message down. An outage never causes this.</summary>
public sealed class MessageRefusedException(Exception cause) : Exception(cause.GetBaseException().Message, cause);

/// <summary>
/// The one way to publish. MassTransit's own Publish treats a refusal as it does an outage, by trying again until it is
/// cancelled. It also logs every failed try as an error, even one that was only cancelled because the host is stopping.
/// </summary>
public static class Publishing
{
    private static readonly BusLogContext NoLog = new(NullLoggerFactory.Instance);

    /// <summary>Waits until the broker has confirmed the message, through any outage. Logs nothing.</summary>
    /// <param name="timeToLive">How long the message may wait in a queue.</param>
    /// <exception cref="MessageRefusedException">Waiting would not help.</exception>
    public static async Task PublishOrThrowAsync(
        this IPublishEndpoint bus, object message, CancellationToken cancel, TimeSpan? timeToLive = null)
    {
        foreach (var part in MessageParts.Split(message))
        {
            await PublishOneAsync(bus, part, timeToLive, cancel);
        }
    }

    private static async Task PublishOneAsync(
        IPublishEndpoint bus, object message, TimeSpan? timeToLive, CancellationToken cancel)
    {
        // This holds only for the rest of this call.
        LogContext.Current = NoLog;

        var refusal = new Refusal();
        using var giveUp = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var publishing = bus.Publish(
            message,
            send =>
            {
                send.TimeToLive = timeToLive;
                send.GetOrAddPayload(() => refusal);
            },
            giveUp.Token);
        await Task.WhenAny(publishing, refusal.Task);
        if (refusal.Task.IsCompleted)
        {
            await giveUp.CancelAsync();
            await publishing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw new MessageRefusedException(await refusal.Task);
        }

        await publishing;
    }

    /// <summary>Only an explicit no counts. Silence, a lost connection and a broker that is closing do not.</summary>
    internal static bool IsRefusal(Exception? fault) => fault switch
    {
        null => false,
        SerializationException or RabbitMQ.Client.Exceptions.PublishException => true,
        OperationInterruptedException { ShutdownReason: { Initiator: ShutdownInitiator.Peer } reason } =>
            reason.ReplyCode is Constants.PreconditionFailed or Constants.AccessRefused or Constants.ContentTooLarge,
        _ => IsRefusal(fault.InnerException),
    };

    /// <summary>Sees the fault of each try, which MassTransit does not pass on to the publisher.</summary>
    internal sealed class RefusalObserver : IPublishObserver
    {
        public Task PrePublish<T>(PublishContext<T> context)
            where T : class => Task.CompletedTask;

        public Task PostPublish<T>(PublishContext<T> context)
            where T : class => Task.CompletedTask;

        public Task PublishFault<T>(PublishContext<T> context, Exception exception)
            where T : class
        {
            if (IsRefusal(exception) && context.TryGetPayload<Refusal>(out var refusal))
            {
                refusal.TrySetResult(exception);
            }

            return Task.CompletedTask;
        }
    }

    private sealed class Refusal()
        : TaskCompletionSource<Exception>(TaskCreationOptions.RunContinuationsAsynchronously);
}
