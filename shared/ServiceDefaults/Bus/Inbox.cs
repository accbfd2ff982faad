using MassTransit;
using MassTransit.Configuration;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>A service's queue of events, and the consumers that it feeds.</summary>
public sealed class Inbox(string name, IServiceCollection services)
{
    private readonly List<Type> _consumers = [];

    internal string Queue => name;

    public Inbox With<TConsumer>()
        where TConsumer : class, IConsumer
    {
        services.RegisterConsumer<TConsumer>();
        _consumers.Add(typeof(TConsumer));
        return this;
    }

    internal void Configure(IReceiveEndpointConfigurator queue, IBusRegistrationContext context)
    {
        queue.PrefetchCount = 64;
        queue.ConcurrentMessageLimit = 8;
        queue.UseFilter(new Tracing(name));

        // A message that still fails is set aside in the error queue, and catch-up makes good its loss.
        queue.UseMessageRetry(retry => retry.Intervals(100, 1000, 5000));
        queue.PublishFaults = false;
        _consumers.ForEach(consumer => queue.ConfigureConsumer(context, consumer));
    }
}
