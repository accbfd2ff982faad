using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Reports;

/// <param name="Local">Null while the node lacks answers.</param>
/// <param name="Components">The groups of children that answers link; null where nobody is asked.</param>
internal sealed record NodeWeights(
    string Name, Priorities? Local, IReadOnlyList<IReadOnlyList<int>>? Components, int Answers)
{
    /// <summary>The children that have no rating yet; null unless the node is rated.</summary>
    public IEnumerable<int>? Unrated { get; init; }
}

/// <summary>The part of a ranking that follows from the weights, however they were found.</summary>
public sealed class WeightsReport
{
    private static readonly RankingConsistency Unknown = new(Gci: null, Cr: null);

    private readonly Hierarchy _hierarchy;
    private readonly IReadOnlyList<string> _items;
    private readonly NodeWeights[] _nodes;
    private readonly Synthesis? _synthesis;

    internal WeightsReport(
        Hierarchy hierarchy, IReadOnlyList<string> items, NodeWeights[] nodes, Synthesis? synthesis) =>
        (_hierarchy, _items, _nodes, _synthesis) = (hierarchy, items, nodes, synthesis);

    internal SurveyTerms? Terms { get; init; }

    private bool IsFlat => _nodes.Length == 1;

    /// <summary>A survey's preliminary ranking, for options that <see cref="PooledOutcome"/> suits.</summary>
    /// <param name="pooled">By node, one comparison for each pair, and how many answers lie behind them all.</param>
    public static RankingDocument FromPooled(
        SurveyShape shape,
        SurveyOptions options,
        IReadOnlyList<(ComparisonGraph Graph, int Answers)> pooled,
        int experts,
        IReadOnlyList<string> warnings)
    {
        var hierarchy = shape.Hierarchy;
        var outcome = new PooledOutcome(
            hierarchy, [.. pooled.Select(node => node.Graph)], options.ToMethod(), options.ToAggregation());
        var nodes = pooled.Select((at, node) => new NodeWeights(
            shape.Criteria[node].Name,
            outcome.Local[node],
            hierarchy.Nodes[node].IsAsked ? at.Graph.With(hierarchy.Known).Components : null,
            at.Answers));
        string[] names = [.. shape.Items.Select(item => item.Name)];
        return new WeightsReport(hierarchy, names, [.. nodes], outcome.Synthesis) { Terms = shape.Terms }
            .Document(options, experts, warnings);
    }

    /// <summary>Preliminary, and with no consistency: that takes the answers themselves.</summary>
    internal RankingDocument Document(
        SurveyOptions options,
        int experts,
        IReadOnlyList<string> warnings,
        Uncertainty? uncertainty = null,
        Chances? chances = null)
    {
        var ofCriteria = IsFlat ? null : uncertainty?.OfCriteria();
        var criteria = _nodes.Select((_, node) => Criterion(node, uncertainty, ofCriteria?[node])).ToList();
        var lacking = criteria.FindAll(criterion => criterion.Status == RankingStatus.Disconnected);
        var ranked = NamedStudy.Rank(_items, _synthesis?.Items, uncertainty?.OfItems(), chances);
        return new RankingDocument
        {
            Status = StatusOf(_synthesis?.Items),
            Method = options.Method,
            Aggregate = options.Aggregate,
            Synthesis = _hierarchy.HasAlternatives ? _hierarchy.Rule.ToName() : null,
            Unit = _hierarchy.Known is null ? null : Terms?.Unit,
            Answers = _nodes.Sum(node => node.Answers),
            Experts = experts,
            LeftOut = [],
            AnswersToConnect = criteria.Sum(criterion => criterion.AnswersToConnect),
            Items = ItemFigures.AddTo(ranked, _synthesis, Terms, uncertainty),
            Components = lacking is [var first, ..] ? first.Components : [_items],
            Consistency = Unknown,
            Criteria = IsFlat ? [] : criteria,
            Uncertainty = null,
            Settled = null,
            IsPreliminary = true,
            Warnings = IsFlat ? warnings : [.. warnings, .. lacking.GroupBy(c => c.IsAsked, c => c.Name).Select(Lack)],
        };

        static string Lack(IGrouping<bool, string> names) =>
            $"These criteria still lack {(names.Key ? "answers" : "figures")}: {Names.List([.. names])}.";
    }

    private static RankingStatus StatusOf(Priorities? found) =>
        found is null ? RankingStatus.Disconnected : RankingStatus.Ranked;

    private static RankedItem[] WithScores(RankedItem[] ranked, Priorities? local, IReadOnlyList<Interval>? bounds) =>
        local?.Scores is not { } scores ? ranked :
        [
            .. ranked.Zip(local.Order, (each, place) =>
                each with { Score = scores[place], ScoreLow = bounds?[place].Low, ScoreHigh = bounds?[place].High }),
        ];

    private CriterionRanking Criterion(int node, Uncertainty? uncertainty, Interval? bounds)
    {
        var (name, local, components, answers) = _nodes[node];
        string[] names =
            [.. _hierarchy.Nodes[node].Children.Select(c => c.IsNode ? _nodes[c.Number].Name : _items[c.Number])];
        var parent = _hierarchy.ParentOf(node);
        var unrated = _nodes[node].Unrated?.ToList();
        var unmeasured = _hierarchy.Nodes[node].Scores?.Index().Where(s => s.Item is null).Select(s => s.Index);
        var ranked = IsFlat ? [] : NamedStudy.Rank(names, local, uncertainty?.OfChildren(node));
        return new CriterionRanking
        {
            Name = name,
            Parent = parent is { } above ? _nodes[above.Node].Name : null,
            Status = StatusOf(local),
            IsAsked = components is not null || unrated is not null,
            IsRated = unrated is not null,
            Unscored = (unrated ?? unmeasured)?.Select(place => names[place]).ToList(),
            Answers = answers,
            AnswersToConnect = components?.Count - 1 ?? unrated?.Count ?? 0,
            Weight = _synthesis?.WeightOf(node),
            Low = bounds?.Low,
            High = bounds?.High,
            Items = WithScores(ranked, local, unrated is null ? null : uncertainty?.OfScores(node)),
            Components = components?.Count > 1
                ? [.. components.Select(members => members.Select(i => names[i]).ToArray())]
                : [names],
            Consistency = Unknown,
            Sensitivity = parent is { } at && _synthesis is not null
                ? SensitivityOf(_synthesis.Local[at.Node].Weights[at.Place], Sensitivity.Of(node, _synthesis))
                : null,
        };
    }

    private CriterionSensitivity SensitivityOf(double localWeight, Sensitivity sensitivity)
    {
        return new CriterionSensitivity(localWeight, Change(sensitivity.Below), Change(sensitivity.Above));

        LeaderChange? Change(TippingPoint? point) => point is null ? null : new(point.Weight, _items[point.NewLeader]);
    }
}
