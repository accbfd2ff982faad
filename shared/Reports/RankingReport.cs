using System.Text.Json;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;
using Steelyard.Pairwise.Questions;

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

    /// <summary>The pairs most worth asking next, the best first. Past the limit on size there are none.</summary>
    public SuggestedQuestion[] Suggest(SurveyShape shape)
    {
        try
        {
            return
            [
                .. AdaptiveQuestions.Suggest(Outcome, options.ToGoal())
                    .Take(AdaptiveQuestions.Enough)
                    .Select(s => new SuggestedQuestion(
                        shape.IdOf(s.Node),
                        shape.ChildAt(s.Node, s.Pair.Low).Id,
                        shape.ChildAt(s.Node, s.Pair.High).Id,
                        s.Answers)),
            ];
        }
        catch (RefusedException)
        {
            return [];
        }
    }

    private RankingDocument Document(Uncertainty? uncertainty, bool isPreliminary)
    {
        var study = named.Study;
        var nodes = named.Nodes.Select((name, node) => new NodeWeights(
            name, Outcome.Local[node], Outcome.Fits[node]?.Components, study.Panels[node].Judgments.Count));
        var top = options.Top ?? Math.Min(UsualTop, named.Items.Count - 1);
        var chances = uncertainty is null ? null : Chances.Of(uncertainty, top);
        var weights = new WeightsReport(study.Hierarchy, named.Items, [.. nodes], Outcome.Synthesis)
            .Document(options, study.Experts.Count, named.Warnings, uncertainty, chances);
        var consistency = study.Panels
            .Select(panel => new RankingConsistency(
                Consistency.GeometricIndex(panel), isPreliminary ? null : Consistency.Ratio(panel.Graph)))
            .ToList();
        return weights with
        {
            LeftOut =
                [.. Outcome.Fits.SelectMany(fit => fit?.LeftOut ?? []).Distinct().Select(e => named.Experts[e].Name)],
            Consistency = new(Consistency.GeometricIndex(study.Panels), consistency.Max(node => node.Cr)),
            Criteria = [.. weights.Criteria.Zip(consistency, (criterion, own) => criterion with { Consistency = own })],
            Uncertainty = uncertainty is null
                ? null
                : new(
                    JsonNamingPolicy.KebabCaseLower.ConvertName($"{uncertainty.Estimate}"),
                    uncertainty.DegreesOfFreedom,
                    top),
            Settled = uncertainty is null ? null : SettledBy(new Settling(uncertainty, options.ToGoal())),
            IsPreliminary = isPreliminary,
            Warnings = [.. weights.Warnings, .. LeftOutWarnings()],
        };
    }

    private RankingSettled SettledBy(Settling settling) =>
        new(settling.IsSettled, options.Top, options.Tolerance, settling.AnswersNeeded());

    private IEnumerable<string> LeftOutWarnings()
    {
        foreach (var (node, fit) in Outcome.Fits.Index().Where(entry => entry.Item?.LeftOut.Count > 0))
        {
            var where = named.CriterionAt(node) is { } criterion ? $" under {Names.Quote(criterion)}" : "";
            var who = named.ListOf(fit!.LeftOut);
            yield return $"aip left out experts whose own answers do not link every item{where}: {who}.";
        }
    }
}
