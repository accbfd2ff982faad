using System.Net.Security;
using MassTransit;
using MassTransit.Configuration;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>The bus: RabbitMQ where STEELYARD_BROKER names one, and otherwise in memory.</summary>
public static class Messaging
{
    /// <summary>Gives a service one queue, which feeds all of its consumers and is shared by its replicas.</summary>
    public static InboxBuilder AddInbox(this WebApplicationBuilder builder, string service)
    {
        // Services that share a process share its bus.
        if (!builder.Services.Any(registered => registered.ServiceType == typeof(IBus)))
        {
            builder.Services.AddBus(Settings.From(builder.Configuration).Broker);
        }

        var inbox = new InboxBuilder($"steelyard.{service}", builder.Services);
        builder.Services.AddSingleton(inbox);
        return inbox;
    }

    /// <summary>Starts in the background, so that a host comes up and takes answers while the broker is down.</summary>
    private static void AddBus(this IServiceCollection services, Uri? broker)
    {
        services.Configure<MassTransitHostOptions>(host => host.StopTimeout = TimeSpan.FromSeconds(5));
        services.AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            if (broker is null)
            {
                bus.UsingInMemory((context, memory) => Configure(context, memory, _ => { }));
                return;
            }

            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(broker, host =>
                {
                    // Without heartbeats, a connection to a machine that has vanished would be kept for ever.
                    host.Heartbeat(TimeSpan.FromSeconds(20));
                    VerifyCertificate(host, broker);
                });
                Configure(context, rabbit, queue => queue.SetQuorumQueue());
            });
        });
    }

    private static void Configure<TQueue>(
        IBusRegistrationContext context, IBusFactoryConfigurator<TQueue> bus, Action<TQueue> forTransport)
        where TQueue : IReceiveEndpointConfigurator
    {
        bus.MessageTopology.SetEntityNameFormatter(new ExchangeNames());
        bus.ConfigurePublish(publishing => publishing.UseExecute(Tracing.Stamp));
        foreach (var inbox in context.GetServices<InboxBuilder>())
        {
            bus.ReceiveEndpoint(inbox.Queue, queue =>
            {
                forTransport(queue);
                queue.PrefetchCount = 64;
                queue.ConcurrentMessageLimit = 8;
                queue.UseFilter(new Tracing(inbox.Queue));

                // A message that still fails is set aside in the error queue, and catch-up makes good its loss.
                queue.UseMessageRetry(retry => retry.Intervals(100, 1000, 5000));
                queue.PublishFaults = false;
                inbox.Consumers.ForEach(consumer => queue.ConfigureConsumer(context, consumer));
            });
        }
    }

    // MassTransit otherwise accepts any certificate.
    private static void VerifyCertificate(IRabbitMqHostConfigurator host, Uri broker)
    {
        if (broker.Scheme == "amqps")
        {
            host.UseSsl(tls =>
            {
                tls.ServerName = broker.Host;
                tls.EnforcePolicyErrors(
                    SslPolicyErrors.RemoteCertificateChainErrors
                    | SslPolicyErrors.RemoteCertificateNameMismatch
                    | SslPolicyErrors.RemoteCertificateNotAvailable);
            });
        }
    }

    /// <summary>JudgmentRecorded is published to steelyard.v1.judgment-recorded.</summary>
    private sealed class ExchangeNames : IEntityNameFormatter
    {
        public string FormatEntityName<T>() =>
            $"steelyard.v1.{KebabCaseEndpointNameFormatter.Instance.SanitizeName(typeof(T).Name)}";
    }
}

public sealed class InboxBuilder(string queue, IServiceCollection services)
{
    internal string Queue => queue;

    internal List<Type> Consumers { get; } = [];

    public InboxBuilder With<TConsumer>()
        where TConsumer : class, IConsumer
    {
        services.RegisterConsumer<TConsumer>();
        Consumers.Add(typeof(TConsumer));
        return this;
    }
}
