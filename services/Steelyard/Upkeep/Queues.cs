using System.Net.Security;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Steelyard.Upkeep;

internal static class Queues
{
    /// <summary>
    /// Discards the events that wait for the services. After a restore they would tell of answers that the log no
    /// longer has. Commands wait in other queues, and are kept.
    /// </summary>
    public static async Task PurgeAsync(Uri broker, IEnumerable<string> services)
    {
        var factory = new ConnectionFactory { Uri = broker };
        factory.Ssl.AcceptablePolicyErrors = SslPolicyErrors.None;
        try
        {
            await using var connection = await factory.CreateConnectionAsync();
            foreach (var service in services)
            {
                await PurgeAsync(connection, $"steelyard.{service}");
            }
        }
        catch (Exception fault) when (fault is BrokerUnreachableException or OperationInterruptedException)
        {
            throw new UpkeepException(
                $"The queues at {broker.Host} cannot be emptied: {fault.GetBaseException().Message}");
        }
    }

    private static async Task PurgeAsync(IConnection connection, string queue)
    {
        await using var channel = await connection.CreateChannelAsync();
        try
        {
            if (await channel.ConsumerCountAsync(queue) > 0)
            {
                throw new UpkeepException($"Something still reads {queue}. Stop every replica first.");
            }

            await channel.QueuePurgeAsync(queue);
        }
        catch (OperationInterruptedException fault) when (fault.ShutdownReason?.ReplyCode == Constants.NotFound)
        {
            // A new broker has no queues yet.
        }
    }
}
