using System.Diagnostics;
using MassTransit;
using Steelyard.ServiceDefaults.Telemetry;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// Carries a trace over the bus in the W3C header, which clients in any language know. MassTransit's own spans use a
/// header of their own, and record the messages of exceptions.
/// </summary>
internal sealed class Tracing(string queue) : IFilter<ConsumeContext>
{
    private const string Header = "traceparent";

    public static void AddHeader(SendContext message) => message.Headers.Set(Header, Instruments.TraceParent);

    public async Task Send(ConsumeContext context, IPipe<ConsumeContext> next)
    {
        using var span = Instruments.Continue(
            context.ReceiveContext.TransportHeaders.Get<string>(Header), $"process {queue}", ActivityKind.Consumer);
        try
        {
            await next.Send(context);
        }
        catch (Exception fault)
        {
            span?.SetStatus(ActivityStatusCode.Error).SetTag("error.type", fault.GetType().FullName);
            throw;
        }
    }

    public void Probe(ProbeContext context) => context.CreateFilterScope("tracing");
}
