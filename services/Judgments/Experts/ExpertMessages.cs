using Steelyard.Formats;

namespace Steelyard.Judgments.Experts;

/// <param name="Weight">How much this expert's answers count beside others'; 1 if left out.</param>
/// <param name="Group">Groups' rankings are compared in the analysis.</param>
internal sealed record NewExpert(string Name, double? Weight = null, string? Group = null)
{
    public string? Fault() => Text.FaultOfName(Name, "The name") ?? new ExpertChange(Weight, Group).Fault();
}

/// <summary>What is left out stays as it is. An empty group takes the expert out of their group.</summary>
/// <param name="IsExcluded">Keeps the expert's answers, but out of every result.</param>
internal sealed record ExpertChange(double? Weight = null, string? Group = null, bool? IsExcluded = null)
{
    public string? Fault() => this switch
    {
        { Weight: { } weight } when !Limits.AllowsExpertWeight(weight) =>
            $"The weight must be {Limits.ExpertWeightRange}.",
        _ => GroupName(Group) is { } group ? Text.FaultOfName(group, "The group") : null,
    };

    public static string? GroupName(string? given) => Names.Tidy(given ?? "") is not "" and var name ? name : null;
}

/// <summary>Shown once: only the token's hash is kept.</summary>
internal sealed record Invitation(Guid Id, string Token, string Link);

internal sealed record ExpertView(
    Guid Id, string Name, double Weight, string? Group, bool IsExcluded, int Answers, bool HasLink);
