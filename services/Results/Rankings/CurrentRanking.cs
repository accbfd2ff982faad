using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Steelyard.Contracts;

namespace Steelyard.Results.Rankings;

/// <summary>The ranking document, with the fields that only a running survey has.</summary>
internal sealed record CurrentRanking : RankingDocument
{
    [SetsRequiredMembers]
    public CurrentRanking(string title, RankingComputed computed)
        : base(computed.Ranking) =>
        (Title, Version, ComputedAt) = (title, computed.Version, computed.ComputedAt);

    // Without this, the OpenAPI document would take the constructor above to mean that no field is required.
    [JsonConstructor]
    private CurrentRanking()
    {
    }

    public required string Title { get; init; }

    /// <summary>Never goes down.</summary>
    public required long Version { get; init; }

    public required DateTimeOffset ComputedAt { get; init; }
}
