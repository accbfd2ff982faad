using System.Text;
using System.Text.Json;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>For values that are stored whole in a text column and never queried.</summary>
/// <remarks>
/// Given a string, or asked for one, the serialiser borrows buffers of several times its length from a pool that then
/// keeps them. A large analysis would leave hundreds of megabytes there.
/// </remarks>
public static class StoredJson
{
    /// <summary>For an immutable value: a change is noticed only when the property is given a new one.</summary>
    public static void StoredAsJson<T>(this PropertyBuilder<T> property)
        where T : class? =>
        property.HasConversion(value => Write(value!), json => Read<T>(json));

    public static string Write(object value) => Encoding.UTF8.GetString(BytesOf(value, JsonSerializerOptions.Web));

    public static T Read<T>(string json) => (T)Read(json, typeof(T));

    public static object Read(string json, Type type) =>
        JsonSerializer.Deserialize(Encoding.UTF8.GetBytes(json), type, JsonSerializerOptions.Web)
        ?? throw new JsonException($"A stored {type.Name} is null.");

    internal static ArraySegment<byte> BytesOf(object value, JsonSerializerOptions options)
    {
        using var json = new MemoryStream();
        JsonSerializer.Serialize(json, value, options);
        return new(json.GetBuffer(), 0, (int)json.Length);
    }
}
