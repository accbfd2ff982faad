using System.Text.Json;
using System.Text.Json.Serialization;
using Steelyard.Contracts;

namespace Steelyard.ServiceDefaults.Bus;

/// <summary>
/// How a message is named in an outbox, and read back. The name is its exchange's, which no release may change.
/// </summary>
internal static class StoredMessages
{
    /// <summary>Release 0.1.0 stored the names that its classes had. This table never changes.</summary>
    private static readonly Dictionary<string, string> ExchangesOfOldNames = new()
    {
        ["CommandAccepted"] = "steelyard.v1.command-accepted",
        ["CommandRejected"] = "steelyard.v1.command-rejected",
        ["ExpertDefined"] = "steelyard.v1.expert-defined",
        ["JudgmentRecorded"] = "steelyard.v1.judgment-recorded",
        ["JudgmentsImported"] = "steelyard.v1.judgments-imported",
        ["RankingBecameSettled"] = "steelyard.v1.ranking-settled",
        ["RankingDisconnected"] = "steelyard.v1.ranking-disconnected",
        ["SurveyChanged"] = "steelyard.v1.survey-changed",
        ["SurveyDefined"] = "steelyard.v1.survey-defined",
        ["SurveyStateChanged"] = "steelyard.v1.survey-state-changed",
    };

    private static readonly Dictionary<string, Type> TypesOfExchanges =
        MessageAttribute.All.ToDictionary(message => message.Value.Exchange, message => message.Key);

    // A field that a later release has added must not be dropped: listeners would hold the right revision without it,
    // and catch-up would see nothing to mend. Nor may a missing field be sent as a zero.
    private static readonly JsonSerializerOptions Exactly = new(JsonSerializerOptions.Web)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>The names of the answers' events. These can be dropped: catch-up sends them from the log.</summary>
    public static string[] OfAnswers { get; } =
        [.. NamesOf<JudgmentRecorded>(), .. NamesOf<JudgmentsImported>(), .. NamesOf<RatingsRecorded>()];

    public static string NameOf(object message) => MessageAttribute.All[message.GetType()].Exchange;

    public static Type? TypeOf(string name) =>
        TypesOfExchanges.GetValueOrDefault(ExchangesOfOldNames.GetValueOrDefault(name, name));

    /// <exception cref="MessageRefusedException">This release cannot read it, or not all of it.</exception>
    public static object Read(string name, string body)
    {
        try
        {
            var type = TypeOf(name) ?? throw new JsonException("This release does not know that kind of message.");
            return JsonSerializer.Deserialize(body, type, Exactly) ?? throw new JsonException("The body is null.");
        }
        catch (Exception fault)
        {
            // Whatever a converter or a constructor throws, it would throw again for the same row.
            throw new MessageRefusedException(fault);
        }
    }

    private static IEnumerable<string> NamesOf<TMessage>()
    {
        var exchange = MessageAttribute.ExchangeOf<TMessage>();
        return ExchangesOfOldNames.Where(old => old.Value == exchange).Select(old => old.Key).Append(exchange);
    }
}
