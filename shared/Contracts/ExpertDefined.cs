using System.Text.Json.Serialization;

namespace Steelyard.Contracts;

/// <summary>An expert joined a survey or was changed; the highest revision wins. No event names an expert.</summary>
/// <param name="Weight">How much each of the expert's judgments counts, in proportion to other experts'.</param>
[Message("steelyard.v1.expert-defined", MessageKind.Event)]
public sealed record ExpertDefined(Guid SurveyId, Guid ExpertId, long Revision, double Weight)
{
    /// <summary>The name of a group of experts whose ranking is compared with other groups'.</summary>
    public string? Group { get; init; }

    /// <summary>The expert's judgments are kept, but take no part in any result.</summary>
    public bool IsExcluded { get; init; }

    /// <summary>
    /// The expert's judgments have been deleted. Whoever keeps copies of them should delete those too.
    /// </summary>
    public bool IsErased { get; init; }

    /// <summary>The items in which they have a conflict of interest. Their answers about those do not count.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyList<Guid>? Conflicts { get; init; }
}
