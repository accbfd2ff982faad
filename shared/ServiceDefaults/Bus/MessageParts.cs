using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// Keeps every message on the bus under 4 MiB, by sending a larger one in parts. A broker refuses what is far larger,
/// and while a large message travels, all others on its connection wait.
/// </summary>
internal static class MessageParts
{
    public const int LargestMessage = 4_000_000;

    // A whole message is held in memory at both ends, and stored as one string.
    private const int LargestWhole = 500_000_000;

    // Base64 makes four bytes of three, and the rest of a part is short.
    private const int DataInAPart = LargestMessage / 4 * 3 - 1000;

    // As on the bus, so that the size is the one that the broker will see.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerOptions.Web)
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <returns>The message itself if it is small enough, and otherwise its parts.</returns>
    /// <exception cref="MessageRefusedException">It cannot be written, or is too large even for parts.</exception>
    public static IEnumerable<object> Split(object message)
    {
        var json = Write(message);
        if (json.Count <= LargestMessage)
        {
            return [message];
        }

        var packed = Pack(json);
        var (kind, pieces) = (MessageAttribute.All[message.GetType()], packed.Chunk(DataInAPart).ToList());

        // A message that is sent again then completes what came of it before.
        var id = Convert.ToHexStringLower(SHA256.HashData(packed));
        return pieces.Select((data, i) => new MessagePart(id, kind.Exchange, i + 1, pieces.Count, data))
            .Select(part => kind.Kind == MessageKind.Internal ? new InternalPart(part) : (object)part);
    }

    /// <param name="data">That of every part, in order.</param>
    public static TMessage Join<TMessage>(IEnumerable<byte[]> data)
    {
        using var packed = new MemoryStream();
        foreach (var piece in data)
        {
            packed.Write(piece);
        }

        packed.Position = 0;
        using var json = new GZipStream(packed, CompressionMode.Decompress);
        return JsonSerializer.Deserialize<TMessage>(json, Json) ?? throw new JsonException("The message is null.");
    }

    private static ArraySegment<byte> Write(object message)
    {
        try
        {
            var json = StoredJson.BytesOf(message, Json);
            return json.Count <= LargestWhole
                ? json
                : throw new JsonException($"It has {json.Count} bytes, and the limit is {LargestWhole}.");
        }
        catch (Exception fault)
            when (fault is JsonException or ArgumentException or IOException or OutOfMemoryException)
        {
            throw new MessageRefusedException(fault);
        }
    }

    private static byte[] Pack(ReadOnlySpan<byte> json)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(json);
        }

        return packed.ToArray();
    }
}
