using System.Text.Json;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Reports;

/// <summary>Solves a study and reports the outcome, so that the worker and the command line cannot differ.</summary>
/// <param name="cache">Kept from the survey's earlier reports. <see cref="Preliminary"/> does not touch it.</param>
/// <exception cref="RefusedException">The method cannot solve the study.</exception>
public sealed class RankingReport(NamedStudy named, SurveyOptions options, SolverCache? cache = null)
{
    private const int UsualTop = 3;

    public NamedStudy Named => named;

    public SurveyOptions Options => options;

    public Outcome Outcome { get; } = named.Study.Solve(options.ToMethod(), options.ToAggregation(), cache);

    /// <summary>For a running survey, which must have a ranking even when its method refuses the answers.</summary>
    public static RankingReport WithStandIn(NamedStudy named, SurveyOptions options, SolverCache? cache = null)
    {
        try
        {
            return new RankingReport(named, options, cache);
        }
        catch (RefusedException refusal) when (options.ToMethod() != Method.GeometricMean)
        {
            var warning = $"The geometric mean method stands in for the chosen one. {refusal.Message}";
            return new RankingReport(
                named with { Warnings = [.. named.Warnings, warning] },
                options with { Method = Method.GeometricMean.Name },
                cache);
        }
    }

    /// <summary>The weights alone, which cost little more than the solve.</summary>
    public RankingDocument Preliminary() => Document(uncertainty: null, isPreliminary: true);

    public RankingDocument Complete()
    {
        try
        {
            return Document(Outcome.Synthesis is null ? null : Uncertainty.Of(Outcome), isPreliminary: false);
        }
        catch (RefusedException refusal)
        {
            var document = Document(uncertainty: null, isPreliminary: false);
            return document with { Warnings = [.. document.Warnings, refusal.Message] };
        }
    }

    private RankingDocument Document(Uncertainty? uncertainty, bool isPreliminary)
    {
        var ofCriteria = named.IsFlat ? null : uncertainty?.OfCriteria();
        var nodes = named.Nodes.Select((_, node) => Criterion(node, uncertainty, ofCriteria?[node], isPreliminary))
            .ToList();
        var top = options.Top ?? Math.Min(UsualTop, named.Items.Count - 1);
        var chances = uncertainty is null ? null : Chances.Of(uncertainty, top);
        return new RankingDocument
        {
            Status = StatusOf(Outcome.Synthesis?.Items),
            Method = options.Method,
            Aggregate = options.Aggregate,
            Answers = named.Study.JudgmentCount,
            Experts = named.Study.Experts.Count,
            LeftOut =
                [.. Outcome.Fits.SelectMany(fit => fit?.LeftOut ?? []).Distinct().Select(e => named.Experts[e].Name)],
            AnswersToConnect = nodes.Sum(node => node.AnswersToConnect),
            Items = NamedStudy.Rank(named.Items, Outcome.Synthesis?.Items, uncertainty?.OfItems(), chances),
            Components = nodes.Find(node => node.Status == RankingStatus.Disconnected)?.Components ?? [named.Items],
            Consistency = new(Consistency.GeometricIndex(named.Study.Panels), nodes.Max(node => node.Consistency.Cr)),
            Criteria = named.IsFlat ? [] : nodes,
            Uncertainty = uncertainty is null
                ? null
                : new(
                    JsonNamingPolicy.KebabCaseLower.ConvertName($"{uncertainty.Estimate}"),
                    uncertainty.DegreesOfFreedom,
                    top),
            Settled = uncertainty is null ? null : SettledBy(new Settling(uncertainty, options.ToGoal())),
            IsPreliminary = isPreliminary,
            Warnings = [.. named.Warnings, .. Shortfalls()],
        };
    }

    private CriterionRanking Criterion(int node, Uncertainty? uncertainty, Interval? bounds, bool isPreliminary)
    {
        var (panel, fit, names) = (named.Study.Panels[node], Outcome.Fits[node], named.ChildrenOf(node));
        var parent = named.Study.Hierarchy.ParentOf(node);
        return new CriterionRanking
        {
            Name = named.Nodes[node],
            Parent = parent is { } above ? named.Nodes[above.Node] : null,
            Status = StatusOf(Outcome.Local[node]),
            IsAsked = fit is not null,
            Answers = panel.Judgments.Count,
            AnswersToConnect = fit?.Components.Count - 1 ?? 0,
            Weight = Outcome.Synthesis?.WeightOf(node),
            Low = bounds?.Low,
            High = bounds?.High,
            Items = named.IsFlat ? [] : NamedStudy.Rank(names, Outcome.Local[node], uncertainty?.OfChildren(node)),
            Components = fit?.Components.Count > 1
                ? [.. fit.Components.Select(members => members.Select(i => names[i]).ToArray())]
                : [names],
            Consistency = new(Consistency.GeometricIndex(panel), isPreliminary ? null : Consistency.Ratio(panel.Graph)),
            Sensitivity = parent is { } at && Outcome.Synthesis is { } synthesis
                ? SensitivityOf(synthesis.Local[at.Node].Weights[at.Place], Sensitivity.Of(node, synthesis))
                : null,
        };
    }

    private CriterionSensitivity SensitivityOf(double localWeight, Sensitivity sensitivity)
    {
        return new CriterionSensitivity(localWeight, Change(sensitivity.Below), Change(sensitivity.Above));

        LeaderChange? Change(TippingPoint? point) =>
            point is null ? null : new(point.Weight, named.Items[point.NewLeader]);
    }

    private RankingSettled SettledBy(Settling settling) =>
        new(settling.IsSettled, options.Top, options.Tolerance, settling.AnswersNeeded());

    private IEnumerable<string> Shortfalls()
    {
        if (!named.IsFlat && named.Nodes.Where((_, node) => Outcome.Local[node] is null).ToList() is [_, ..] lacking)
        {
            yield return $"These criteria still lack answers: {Names.List(lacking)}.";
        }

        foreach (var (node, fit) in Outcome.Fits.Index().Where(entry => entry.Item?.LeftOut.Count > 0))
        {
            var where = named.CriterionAt(node) is { } criterion ? $" under {Names.Quote(criterion)}" : "";
            var who = named.ListOf(fit!.LeftOut);
            yield return $"aip left out experts whose own answers do not link every item{where}: {who}.";
        }
    }

    private static RankingStatus StatusOf(Priorities? found) =>
        found is null ? RankingStatus.Disconnected : RankingStatus.Ranked;
}
