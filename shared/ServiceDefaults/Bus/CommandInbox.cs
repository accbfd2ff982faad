using MassTransit;
using MassTransit.Configuration;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// The queue of one kind of command. The exchange alone says what a command is, so a sender needs no headers. Commands
/// come only through a broker: nothing outside the process can reach the in-memory bus.
/// </summary>
public sealed class CommandInbox(string exchange, Type consumer)
{
    public static void Add<TCommand, TConsumer>(IServiceCollection services)
        where TConsumer : class, IConsumer<ReceivedBody>
    {
        services.RegisterConsumer<TConsumer>();
        services.AddSingleton(new CommandInbox(MessageAttribute.ExchangeOf<TCommand>(), typeof(TConsumer)));
    }

    internal void AddTo(IRabbitMqBusFactoryConfigurator bus, IBusRegistrationContext context)
    {
        var name = $"steelyard.commands.{exchange.Split('.')[^1]}";
        bus.ReceiveEndpoint(name, queue =>
        {
            queue.SetQuorumQueue();
            queue.ConfigureConsumeTopology = false;
            queue.Bind(exchange);
            DeclarePublicExchanges(queue);
            queue.ClearSerialization();
            queue.AddSerializer(new VerbatimBodies());
            queue.AddDeserializer(new VerbatimBodies(), isDefault: true);
            queue.PrefetchCount = 4;
            queue.PublishFaults = false;
            queue.UseFilter(new Tracing(name));

            // Nothing would make good a lost command, so it waits out an outage of the database.
            queue.UseMessageRetry(retry =>
            {
                retry.Handle<Exception>(Outages.WillPass);
                retry.Incremental(int.MaxValue, TimeSpan.FromSeconds(1), TimeSpan.Zero);
            });
            queue.UseMessageRetry(retry =>
            {
                retry.Ignore<Exception>(Outages.WillPass);
                retry.Intervals(100, 1000, 5000);
            });
            queue.ConfigureConsumer(context, consumer);
        });
    }

    /// <summary>
    /// Clients may not declare exchanges, so those that they listen to must be there before the first event is. Only
    /// what leads to a queue is declared again at every connection, so they lead here, by a route that nothing takes.
    /// </summary>
    private static void DeclarePublicExchanges(IRabbitMqReceiveEndpointConfigurator queue) =>
        queue.Bind("steelyard.dead-end", deadEnd =>
        {
            (deadEnd.ExchangeType, deadEnd.RoutingKey) = ("direct", "never");
            foreach (var message in MessageAttribute.All.Values)
            {
                if (message.Kind is MessageKind.Event or MessageKind.Reply)
                {
                    deadEnd.Bind(message.Exchange, from => (from.ExchangeType, from.RoutingKey) = ("fanout", ""));
                }
            }
        });
}
