using System.Net.Mime;
using MassTransit;
using MassTransit.Serialization;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>A message's body, just as it came.</summary>
public sealed record ReceivedBody(byte[] Bytes);

/// <summary>Hands every body on unread, so that even one that is not JSON can be answered with the reason.</summary>
internal sealed class VerbatimBodies : ISerializerFactory, IMessageDeserializer
{
    private readonly SystemTextJsonRawMessageSerializer _json = new(RawSerializerOptions.AnyMessageType);

    public ContentType ContentType => _json.ContentType;

    public IMessageSerializer CreateSerializer() => _json;

    public IMessageDeserializer CreateDeserializer() => this;

    public ConsumeContext Deserialize(ReceiveContext receiveContext) => new BodyConsumeContext(
        receiveContext, Deserialize(receiveContext.Body, receiveContext.TransportHeaders, receiveContext.InputAddress));

    public SerializerContext Deserialize(MessageBody body, Headers headers, Uri? destinationAddress = null) =>
        _json.Deserialize(
            GetMessageBody(StoredJson.Write(new ReceivedBody(body.GetBytes()))), headers, destinationAddress);

    public MessageBody GetMessageBody(string text) => new StringMessageBody(text);

    public void Probe(ProbeContext context) => _json.Probe(context);
}
