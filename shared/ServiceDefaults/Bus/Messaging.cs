using System.Net.Security;
using System.Text.Json.Serialization;
using MassTransit;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>The bus: RabbitMQ where STEELYARD_BROKER names one, and otherwise in memory.</summary>
public static class Messaging
{
    // Messages that could not be handled or published are kept to be looked at. A week spans an operator's weekend,
    // and the count keeps a flood of them from filling a disk.
    internal const int MostSetAside = 10_000;
    internal static readonly TimeSpan LongestSetAside = TimeSpan.FromDays(7);

    // The most that any broker can be set to take.
    private const uint LargestReceived = 512 << 20;

    /// <summary>Gives a service one queue, which feeds all of its consumers and is shared by its replicas.</summary>
    public static Inbox AddInbox<TDb>(this WebApplicationBuilder builder, string service)
        where TDb : ServiceDb
    {
        // Services that share a process share its bus.
        if (!builder.Services.Any(registered => registered.ServiceType == typeof(IBus)))
        {
            builder.Services.AddBus(Settings.From(builder.Configuration).Broker);
        }

        var inbox = new Inbox<TDb>(QueueOf(service), builder.Services);
        builder.Services.AddSingleton(inbox).AddSingleton<Inbox>(inbox).AddHostedService<PartSweeper<TDb>>();
        return inbox.With<PartJoiner<TDb>>();
    }

    /// <summary>Starts in the background, so that a host comes up and takes answers while the broker is down.</summary>
    public static void AddBus(this IServiceCollection services, Uri? broker)
    {
        services.Configure<MassTransitHostOptions>(host => host.StopTimeout = TimeSpan.FromSeconds(5));
        var backlog = new Backlog();
        services.AddSingleton(backlog).AddMassTransit(bus =>
        {
            bus.DisableUsageTelemetry();
            if (broker is null)
            {
                bus.UsingInMemory((context, memory) => Configure(context, memory, (queue, inbox) =>
                    queue.UseInlineFilter(backlog.CounterOf(inbox.Queue, inbox.MostAtOnce))));
                return;
            }

            bus.UsingRabbitMq((context, rabbit) =>
            {
                rabbit.Host(broker, host => Connect(host, broker));
                rabbit.SendTopology.ConfigureErrorSettings = LimitSetAside;
                rabbit.SendTopology.ConfigureDeadLetterSettings = LimitSetAside;
                Configure(context, rabbit, (queue, _) =>
                {
                    queue.SetQuorumQueue();

                    // MassTransit never runs what is given to ConfigureConnection.
                    queue.ConfigureChannel(
                        pipe => pipe.UseExecute(opened => backlog.Broker = opened.ConnectionContext.Connection));
                });
                foreach (var commands in context.GetServices<CommandInbox>())
                {
                    commands.AddTo(rabbit, context);
                }
            });
        });
    }

    internal static string QueueOf(string service) => $"steelyard.{service}";

    private static void Configure<TQueue>(
        IBusRegistrationContext context, IBusFactoryConfigurator<TQueue> bus, Action<TQueue, Inbox> forTransport)
        where TQueue : IReceiveEndpointConfigurator
    {
        bus.MessageTopology.SetEntityNameFormatter(new PinnedExchanges());
        bus.ConfigurePublish(publishing => publishing.UseExecute(Tracing.AddHeader));
        bus.ConnectPublishObserver(new Publishing.RefusalObserver());

        // A body is the message and nothing else, so that any AMQP client can read it. Its type is in a header.
        bus.UseRawJsonSerializer(RawSerializerOptions.AddTransportHeaders, isDefault: true);
        bus.ConfigureJsonSerializerOptions(json => new(json)
        {
            WriteIndented = false,
            DefaultIgnoreCondition = JsonIgnoreCondition.Never,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
        });

        foreach (var inbox in context.GetServices<Inbox>())
        {
            bus.ReceiveEndpoint(inbox.Queue, queue =>
            {
                forTransport(queue, inbox);
                inbox.Configure(queue, context);
            });
        }
    }

    private static void Connect(IRabbitMqHostConfigurator host, Uri broker)
    {
        // Without heartbeats, a connection to a machine that has vanished would be kept for ever.
        host.Heartbeat(TimeSpan.FromSeconds(20));

        // Release 0.1.0 sent messages of any size. The client drops its connection at one past this, at every delivery.
        host.MaxMessageSize(LargestReceived);

        // MassTransit otherwise accepts any certificate.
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

    private static void LimitSetAside(IRabbitMqQueueBindingConfigurator setAside)
    {
        setAside.SetQueueArgument("x-max-length", MostSetAside);
        setAside.SetQueueArgument("x-message-ttl", LongestSetAside);
    }

    private sealed class PinnedExchanges : IEntityNameFormatter
    {
        // MassTransit also asks about interfaces, and about the faults that it never publishes here.
        public string FormatEntityName<T>() =>
            MessageAttribute.All.GetValueOrDefault(typeof(T))?.Exchange ?? $"steelyard.{typeof(T).Name}";
    }
}
