namespace Steelyard.Contracts;

/// <summary>
/// A piece of an event or a reply whose JSON is over 4,000,000 bytes. Such a message is not sent on its own exchange.
/// Join the data of all its parts in order, and unpack that with gzip.
/// </summary>
/// <param name="MessageId">The same in all the parts of one message.</param>
/// <param name="Exchange">The one that the whole message belongs to.</param>
/// <param name="Number">From 1 to the count.</param>
[Message("steelyard.v1.message-part", MessageKind.Event)]
public sealed record MessagePart(string MessageId, string Exchange, int Number, int Count, byte[] Data);

/// <summary>A piece of a message that only Steelyard's own services may read.</summary>
[Message("steelyard.v1.internal-part", MessageKind.Internal)]
public sealed record InternalPart(MessagePart Part);
