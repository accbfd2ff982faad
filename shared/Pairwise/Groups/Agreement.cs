using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Pairwise.Groups;

/// <summary>A pair that experts answered differently.</summary>
/// <param name="Spread">
/// The factor by which their ratios typically differ from the mean: exp of the logs' deviation.
/// </param>
/// <param name="ForA">How many experts put A above B.</param>
/// <param name="Lowest">The lowest of the experts' ratios of A to B.</param>
public sealed record Dispute(
    int A, int B, double Spread, int Experts, int ForA, int ForB, double Lowest, double Highest);

/// <summary>How far experts agree with one another. Neither measure needs anyone to have compared every item.</summary>
public static class Agreement
{
    // Where every answer says "equal", only rounding is left of the experts' opinions, and they agree.
    private const double SquaredRounding = 1e-20;

    /// <summary>
    /// The share of the experts' opinions that they hold in common: 1 − (mean square between the experts' own fits and
    /// the group's) / (mean square of their own fits). It is 1 if they agree, and 0 if they are unrelated or opposed.
    /// An expert's inconsistency with themselves does not count against it.
    /// </summary>
    /// <returns>Null if the experts' judgments do not overlap. Panels that are not connected are passed over.</returns>
    public static double? Consensus(IEnumerable<Panel> panels)
    {
        var (between, own, betweenFreedom, ownFreedom) = (0.0, 0.0, 0, 0);
        foreach (var panel in panels.Where(panel => panel.ByExpert.Count > 1 && panel.Graph.IsConnected))
        {
            var x = GeometricMeanMethod.Solve(panel.Graph).LogWeights;
            betweenFreedom -= panel.Graph.Unknowns;
            foreach (var judgments in panel.ByExpert)
            {
                var (alone, weight) = (new OwnJudgments(judgments), panel.WeightOf(judgments.Key));
                var noise = alone.SquaredError;
                between += weight * (judgments.Sum(j => Math.Pow(j.Residual(x), 2)) - noise);
                own += weight * (judgments.Sum(j => Math.Pow(Math.Log(j.Ratio), 2)) - noise);
                betweenFreedom += alone.Links;
                ownFreedom += alone.Links;
            }
        }

        return betweenFreedom == 0 ? null
            : own < SquaredRounding ? 1
            : Math.Clamp(1 - between / betweenFreedom / (own / ownFreedom), 0, 1);
    }

    /// <summary>
    /// The same share, as suits the outcome's method. Voters of one mind still split over a close pair, so for votes
    /// it is found from how each voter's votes about an item lean together. It is null unless each gave several.
    /// </summary>
    public static double? ConsensusOf(Outcome outcome) =>
        outcome.Method != Method.BradleyTerry ? Consensus(outcome.Study.Panels)
        : outcome.Fits.OfType<Fit>().Where(fit => fit.Solution is not null).ToList() is [_, ..] fits
            ? VoteOpinions.SharedPart(fits)
            : null;

    /// <summary>The pairs on which experts differ, the most disputed first.</summary>
    public static IEnumerable<Dispute> Disputes(Panel panel) => panel.ByExpert
        .SelectMany(own => panel.Of(own.Key).Graph.Edges, (own, edge) => edge with { Weight = panel.WeightOf(own.Key) })
        .AggregateBy(edge => edge.Pair, Views.None, (views, edge) => views.With(edge))
        .Where(views => views.Value.Count > 1)
        .Select(views => views.Value.DisputeOver(views.Key))
        .Where(dispute => dispute.Spread > 1 + Priorities.TieTolerance)
        .OrderByDescending(dispute => dispute.Spread);

    /// <summary>Running figures of the experts' log-ratios for one pair, by Welford's method with weights.</summary>
    /// <param name="Squares">Σ weight × (log-ratio − mean)².</param>
    private readonly record struct Views(
        int Count, int ForA, int ForB, double Weight, double Mean, double Squares, double Lowest, double Highest)
    {
        public static Views None => new() { Lowest = double.PositiveInfinity, Highest = double.NegativeInfinity };

        public Views With(Comparison view)
        {
            var (log, total) = (view.LogRatio, Weight + view.Weight);
            return new(
                Count + 1,
                ForA + (log > Priorities.TieTolerance ? 1 : 0),
                ForB + (log < -Priorities.TieTolerance ? 1 : 0),
                total,
                Mean + (log - Mean) * (view.Weight / total),
                Squares + (log - Mean) * (log - Mean) * (view.Weight / total) * Weight,
                Math.Min(Lowest, log),
                Math.Max(Highest, log));
        }

        public Dispute DisputeOver(Pair pair) => new(
            pair.Low,
            pair.High,
            Spread: Math.Exp(Math.Sqrt(Squares / Weight * Count / (Count - 1))),
            Count,
            ForA,
            ForB,
            Math.Exp(Lowest),
            Math.Exp(Highest));
    }
}
