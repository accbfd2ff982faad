using System.Reflection;

namespace Steelyard.Contracts;

/// <summary>Marks a record that travels on the bus as plain JSON, and pins the exchange that it is sent to.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class MessageAttribute(string exchange, MessageKind kind) : Attribute
{
    public string Exchange => exchange;

    public MessageKind Kind => kind;

    /// <summary>Every message of this version.</summary>
    public static IReadOnlyDictionary<Type, MessageAttribute> All { get; } = typeof(MessageAttribute).Assembly
        .GetExportedTypes()
        .Where(type => type.IsDefined(typeof(MessageAttribute)))
        .ToDictionary(type => type, type => type.GetCustomAttribute<MessageAttribute>()!);

    public static string ExchangeOf<TMessage>() => All[typeof(TMessage)].Exchange;
}

public enum MessageKind
{
    /// <summary>Steelyard publishes it, for anybody who may listen.</summary>
    Event,

    /// <summary>Another system publishes it, and Steelyard replies.</summary>
    Command,

    /// <summary>Steelyard publishes it, for those who may send commands.</summary>
    Reply,

    /// <summary>It passes between Steelyard's own services, and nobody else may read it.</summary>
    Internal,
}
