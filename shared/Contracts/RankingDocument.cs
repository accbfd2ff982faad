using System.Text.Json.Serialization;

namespace Steelyard.Contracts;

/// <summary>A ranking, in the one form that the bus, the API and the command line share.</summary>
public record RankingDocument
{
    public required RankingStatus Status { get; init; }

    public required string Method { get; init; }

    /// <summary>The answers in force: a revision adds none, and a retraction takes one away.</summary>
    public required int Answers { get; init; }

    /// <summary>How many experts gave those answers.</summary>
    public required int Experts { get; init; }

    /// <summary>The fewest further answers that would connect every item; 0 once ranked.</summary>
    public required int AnswersToConnect { get; init; }

    /// <summary>Heaviest first. Empty while disconnected.</summary>
    public required IReadOnlyList<RankedItem> Items { get; init; }

    /// <summary>The groups of items that answers link, by name, the largest first.</summary>
    public required IReadOnlyList<IReadOnlyList<string>> Components { get; init; }

    public required RankingConsistency Consistency { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }
}

[JsonConverter(typeof(JsonStringEnumConverter<RankingStatus>))]
public enum RankingStatus
{
    [JsonStringEnumMemberName("disconnected")]
    Disconnected,

    [JsonStringEnumMemberName("ranked")]
    Ranked,
}

/// <param name="Weight">The weights of a ranking sum to 1.</param>
/// <param name="Rank">From 1; weights equal to within rounding share a rank.</param>
/// <param name="Low">The lower 95% bound on the weight, or null where none is estimated.</param>
/// <param name="High">The upper 95% bound on the weight, or null where none is estimated.</param>
public sealed record RankedItem(string Name, double Weight, int Rank, double? Low, double? High);

/// <param name="Gci">The geometric consistency index, or null when no answer checks another.</param>
/// <param name="Cr">Saaty's consistency ratio, or null where none is estimated.</param>
public sealed record RankingConsistency(double? Gci, double? Cr);
