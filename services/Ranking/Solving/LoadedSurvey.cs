using Steelyard.Contracts;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Methods;
using Steelyard.Reports;

namespace Steelyard.Ranking.Solving;

/// <summary>A survey at one version, ready to be solved.</summary>
/// <param name="Answers">At each node, how many count.</param>
/// <param name="Experts">How many gave those.</param>
internal sealed record LoadedSurvey(
    Guid Id, long Version, SurveyOptions Options, SurveyShape Shape, int[] Answers, int Experts)
{
    /// <summary>Every answer. Left out where only the weights are wanted and <see cref="Pooled"/> gives them.</summary>
    public Lazy<NamedStudy>? Whole { get; init; }

    /// <summary>
    /// One stand-in answer for each compared pair, with the weight of all that lie behind it. It has the same weights
    /// as the whole, but says nothing of how far they can be trusted.
    /// </summary>
    public Lazy<NamedStudy> Pooled { get; init; } = null!;

    /// <summary>Whether its weights cost little more than reading its answers, at any size.</summary>
    public bool HasQuickMethod =>
        Options.ToMethod() == Method.GeometricMean || Options.ToMethod() == Method.LeastSquares;

    public bool CanBePooled => HasQuickMethod && Options.ToAggregation() != Aggregation.Aip;

    /// <summary>Whether its intervals cost so little that its weights may as well wait for them.</summary>
    public bool IsTiny => IsSmall && Weights <= 30 && Answers.Sum() <= 2000;

    /// <summary>Whether its intervals and next questions are cheap enough for the quick lane.</summary>
    public bool IsSmall => HasQuickMethod
        ? Weights <= 100 && (long)Weights * Experts <= 10_000 && Answers.Sum() <= 10_000
        : Weights <= 12 && Experts <= 50 && Options.ToMethod() != Method.SpanningTrees;

    private int Weights => Shape.Hierarchy.Nodes.Sum(node => node.Children.Count);
}
