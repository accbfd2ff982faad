using MassTransit;
using MassTransit.Configuration;
using MassTransit.Context;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>A service's queue of events, and the consumers that it feeds.</summary>
public abstract class Inbox(string name, IServiceCollection services)
{
    private readonly List<Type> _consumers = [];
    private readonly Dictionary<string, JoinedDelivery> _deliveries = [];

    /// <summary>Joins the data of a message's parts, and hands the message to its consumer.</summary>
    internal delegate Task JoinedDelivery(List<byte[]> data, IServiceProvider scope, ConsumeContext lastPart);

    internal string Queue => name;

    internal int MostAtOnce { get; private set; } = 8;

    /// <summary>For consumers that share their trips to the database, and so gain from many at once.</summary>
    public Inbox AtOnce(int messages)
    {
        MostAtOnce = messages;
        return this;
    }

    public Inbox With<TConsumer>()
        where TConsumer : class, IConsumer
    {
        services.RegisterConsumer<TConsumer>();
        _consumers.Add(typeof(TConsumer));
        foreach (var message in typeof(TConsumer).GetInterfaces().SelectMany(each => each.GenericTypeArguments))
        {
            var deliver = typeof(Joined<,>).MakeGenericType(typeof(TConsumer), message)
                .GetMethod(nameof(Joined<,>.DeliverAsync))!;
            _deliveries.Add(MessageAttribute.All[message].Exchange, deliver.CreateDelegate<JoinedDelivery>());
        }

        return this;
    }

    /// <returns>Null if this service has no use for such messages.</returns>
    internal JoinedDelivery? DeliveryOf(string exchange) => _deliveries.GetValueOrDefault(exchange);

    internal void Configure(IReceiveEndpointConfigurator queue, IBusRegistrationContext context)
    {
        queue.PrefetchCount = Math.Max(64, MostAtOnce);
        queue.ConcurrentMessageLimit = MostAtOnce;
        queue.UseFilter(new Tracing(name));

        // A message that still fails is set aside in the error queue, and catch-up makes good its loss.
        queue.UseMessageRetry(retry => retry.Intervals(100, 1000, 5000));
        queue.PublishFaults = false;
        _consumers.ForEach(consumer => queue.ConfigureConsumer(context, consumer));
    }

    private static class Joined<TConsumer, TMessage>
        where TConsumer : IConsumer<TMessage>
        where TMessage : class
    {
        public static Task DeliverAsync(List<byte[]> data, IServiceProvider scope, ConsumeContext lastPart) =>
            scope.GetRequiredService<TConsumer>()
                .Consume(new MessageConsumeContext<TMessage>(lastPart, MessageParts.Join<TMessage>(data)));
    }
}

/// <summary>The inbox of the service that has this database. Services that share a process have one each.</summary>
internal sealed class Inbox<TDb>(string name, IServiceCollection services) : Inbox(name, services)
    where TDb : ServiceDb;
