using System.Text.Json;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>For values that are stored whole in a text column and never queried.</summary>
public static class StoredJson
{
    /// <summary>For an immutable value: a change is noticed only when the property is given a new one.</summary>
    public static void StoredAsJson<T>(this PropertyBuilder<T> property)
        where T : class? =>
        property.HasConversion(value => Write(value!), json => Read<T>(json));

    public static string Write(object value) => JsonSerializer.Serialize(value, JsonSerializerOptions.Web);

    public static T Read<T>(string json) => (T)Read(json, typeof(T));

    public static object Read(string json, Type type) =>
        JsonSerializer.Deserialize(json, type, JsonSerializerOptions.Web)
        ?? throw new JsonException($"A stored {type.Name} is null.");
}
