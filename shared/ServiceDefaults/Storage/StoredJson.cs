using System.Text.Json;

namespace Steelyard.ServiceDefaults.Storage;

/// <summary>For values that are stored whole in a text column and never queried.</summary>
public static class StoredJson
{
    public static string Write(object value) => JsonSerializer.Serialize(value, JsonSerializerOptions.Web);

    public static T Read<T>(string json) => (T)Read(json, typeof(T));

    public static object Read(string json, Type type) =>
        JsonSerializer.Deserialize(json, type, JsonSerializerOptions.Web)
        ?? throw new JsonException($"A stored {type.Name} is null.");
}
