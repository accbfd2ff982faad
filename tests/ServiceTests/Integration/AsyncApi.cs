using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Schema;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Xml.Linq;
using MassTransit;
using Steelyard.Contracts;

namespace Steelyard.ServiceTests.Integration;

/// <summary>Derives the AsyncAPI document from the records in Contracts and their doc comments.</summary>
internal sealed class AsyncApi
{
    public const string File = "docs/asyncapi.json";

    private static readonly JsonSerializerOptions Wire = new(JsonSerializerOptions.Web)
    {
        NumberHandling = JsonNumberHandling.Strict,
        RespectRequiredConstructorParameters = true,
    };

    private readonly XDocument _comments =
        XDocument.Load(Path.Combine(AppContext.BaseDirectory, "Steelyard.Contracts.xml"));

    private readonly SortedDictionary<string, JsonNode?> _schemas = new(StringComparer.Ordinal);

    public JsonObject Describe()
    {
        JsonObject channels = [], operations = [];
        foreach (var (type, message) in MessageAttribute.All.OrderBy(m => (m.Value.Kind, m.Value.Exchange)))
        {
            channels[type.Name] = Channel(type, message);
            operations[type.Name] = new JsonObject
            {
                ["action"] = message.Kind == MessageKind.Command ? "receive" : "send",
                ["channel"] = Reference($"channels/{type.Name}"),
                ["tags"] = Json(new[] { new { name = $"{message.Kind}".ToLowerInvariant() } }),
            };
        }

        const string description = "The messages on Steelyard's bus. docs/integration.md says who may use which.";
        return new JsonObject
        {
            ["asyncapi"] = "3.0.0",
            ["info"] = Json(new { title = "Steelyard", version = "v1", description }),
            ["defaultContentType"] = "application/json",
            ["channels"] = channels,
            ["operations"] = operations,
            ["components"] = new JsonObject { ["schemas"] = new JsonObject(_schemas) },
        };
    }

    private static JsonNode Json(object value) => JsonSerializer.SerializeToNode(value)!;

    private static JsonObject Reference(string to) => new() { ["$ref"] = $"#/{to}" };

    private JsonObject Channel(Type type, MessageAttribute message)
    {
        var exchange = new { name = message.Exchange, type = "fanout", durable = true, autoDelete = false };
        var described = new JsonObject { ["x-urn"] = MessageUrn.ForTypeString(type), ["payload"] = Named(type) };
        return new JsonObject
        {
            ["address"] = message.Exchange,
            ["bindings"] = Json(new { amqp = new { @is = "routingKey", exchange } }),
            ["messages"] = new JsonObject { [type.Name] = described },
        };
    }

    /// <summary>Each record is described once, under its name.</summary>
    private JsonObject Named(Type type)
    {
        if (_schemas.TryAdd(type.Name, null))
        {
            var schema = Wire.GetJsonSchemaAsNode(
                type, new() { TreatNullObliviousAsNonNullable = true, TransformSchemaNode = Transform });
            _schemas[type.Name] = Describe(schema, Comment($"T:{type.FullName}")?.Element("summary"));
        }

        return Reference($"components/schemas/{type.Name}");
    }

    private JsonNode Transform(JsonSchemaExporterContext at, JsonNode schema)
    {
        if (!at.Path.IsEmpty && at.TypeInfo.Kind == JsonTypeInfoKind.Object)
        {
            schema = at.PropertyInfo is { IsGetNullable: true }
                ? new JsonObject { ["oneOf"] = new JsonArray(Named(at.TypeInfo.Type), Json(new { type = "null" })) }
                : Named(at.TypeInfo.Type);
        }
        else if (schema is JsonObject repeat && repeat.ContainsKey("$ref"))
        {
            // The exporter points to a list that it has described before, by a path that means nothing here.
            schema = Wire.GetJsonSchemaAsNode(
                at.TypeInfo.Type, new() { TreatNullObliviousAsNonNullable = true, TransformSchemaNode = Transform });
        }

        if (at.PropertyInfo is not { AttributeProvider: System.Reflection.MemberInfo member })
        {
            return schema;
        }

        var owner = member.DeclaringType!.FullName;
        return Describe(schema, Comment($"P:{owner}.{member.Name}")?.Element("summary"));
    }

    private XElement? Comment(string name) =>
        _comments.Descendants("member").FirstOrDefault(member => (string?)member.Attribute("name") == name);

    private static JsonNode Describe(JsonNode schema, XElement? comment)
    {
        if (comment is not null)
        {
            var text = string.Concat(comment.Nodes().Select(node => node is XElement { FirstAttribute: { } target }
                ? target.Value.Split('.')[^1]
                : (node as XText)?.Value));
            schema["description"] = string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        }

        return schema;
    }
}
