using MassTransit;
using MassTransit.Configuration;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>A service's queue of events, and the consumers that it feeds.</summary>
public sealed class Inbox(string name, IServiceCollection services)
{
    private readonly List<Type> _consumers = [];
    private int _atOnce = 8;

    internal string Queue => name;

    /// <summary>For consumers that share their trips to the database, and so gain from many at once.</summary>
    public Inbox AtOnce(int messages)
    {
        _atOnce = messages;
        return this;
    }

    public Inbox With<TConsumer>()
        where TConsumer : class, IConsumer
    {
        services.RegisterConsumer<TConsumer>();
        _consumers.Add(typeof(TConsumer));
        return this;
    }

    internal void Configure(IReceiveEndpointConfigurator queue, IBusRegistrationContext context)
    {
        queue.PrefetchCount = Math.Max(64, _atOnce);
        queue.ConcurrentMessageLimit = _atOnce;
        queue.UseFilter(new Tracing(name));

        // A message that still fails is set aside in the error queue, and catch-up makes good its loss.
        queue.UseMessageRetry(retry => retry.Intervals(100, 1000, 5000));
        queue.PublishFaults = false;
        _consumers.ForEach(consumer => queue.ConfigureConsumer(context, consumer));
    }
}
