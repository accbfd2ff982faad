using System.Text.Json;
using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;
using Steelyard.Pairwise.Questions;

namespace Steelyard.Reports;

/// <summary>Only the result of a second opinion is kept, since its fit holds a copy of every answer.</summary>
internal sealed class OtherAggregate(Outcome outcome)
{
    public Aggregation Aggregation { get; } = outcome.Aggregation;

    public Synthesis? Synthesis { get; } = outcome.Synthesis;
}

/// <summary>Solves a study and reports the outcome, so that the worker and the command line cannot differ.</summary>
public sealed class RankingReport
{
    private const int UsualTop = 3;
    private const int FewestForRobust = 3;

    // Past this, a second fit that nobody asked for would be a third of the wait for the weights.
    private const int MostItemsBeside = 10_000;

    private const string MeaningOfOdds =
        "These weights are odds from votes: an item with twice the weight of another wins two votes in three against "
        + "it. They do not say how many times more important it is.";

    private Lazy<OtherAggregate?>? _beside;
    private Lazy<BestWorstReport?>? _bestWorst;

    /// <param name="cache">Kept from the survey's earlier reports. <see cref="Preliminary"/> does not touch it.</param>
    /// <exception cref="RefusedException">The method cannot solve the study.</exception>
    public RankingReport(NamedStudy named, SurveyOptions options, SolverCache? cache = null)
    {
        Options = options;
        Screening = options.MaxCr is { } limit ? new Screening(named, options, limit, Solve) : null;
        Named = Screening?.Kept ?? named;
        Outcome = Screening?.Outcome ?? Solve(named.Study);

        Outcome Solve(Study study) => study.WithCeiling(options.Ceiling).With(options.ToSynthesis())
            .Solve(options.ToMethod(), options.ToAggregation(), cache);
    }

    /// <summary>The answers that count, which are without those that <see cref="Screening"/> left out.</summary>
    public NamedStudy Named { get; }

    public SurveyOptions Options { get; }

    public Outcome Outcome { get; }

    /// <summary>Null without a rule for inconsistent experts.</summary>
    public Screening? Screening { get; }

    /// <summary>Null unless the answers are best-worst questionnaires.</summary>
    public BestWorstReport? BestWorst =>
        (_bestWorst ??= new(() => BestWorstReport.Of(Screening?.Everyone ?? Named, Options))).Value;

    /// <summary>The robust outcome or, if that was chosen, the pooled one. Null where the two cannot differ.</summary>
    internal OtherAggregate? Beside => (_beside ??= new(SolveBeside)).Value;

    /// <summary>Null unless the outcome <see cref="Beside"/> this one has another leader.</summary>
    internal OtherLeader? OtherLeader =>
        Beside is { Synthesis.Items: { Order: [var theirs, ..] } other, Aggregation: var rule }
        && Outcome.Synthesis is { Items: var own }
        && own.Ranks[theirs] > 1
        && other.Ranks[own.Order[0]] > 1
            ? new(rule.ToName(), Named.Items[theirs])
            : null;

    /// <summary>The other rules that could be chosen, and would put another item first.</summary>
    internal IEnumerable<SynthesisLeader> OtherSyntheses =>
        from rule in Enum.GetValues<SynthesisRule>()
        let own = Outcome.Synthesis
        where own is { Hierarchy.HasAlternatives: true } && rule != own.Hierarchy.Rule
            && own.Hierarchy.With(rule).Rule == rule
        let other = own!.ItemsUnder(rule)
        where own.Items.Ranks[other.Order[0]] > 1 && other.Ranks[own.Items.Order[0]] > 1
        select new SynthesisLeader(rule.ToName(), Named.Items[other.Order[0]]);

    /// <summary>The number that the organiser expects takes the place of an open link's unknown number.</summary>
    private Turnout Turnout
    {
        get
        {
            var (study, awaited) = (Named.Study, Named.Turnout.Awaited);
            if (Options.ExpectedExperts is not { } expected || study.Experts.Count == 0)
            {
                return Named.Turnout;
            }

            var leftOut = Screening?.LeftOut.Count ?? 0;
            var others = Math.Max(0, expected - study.Experts.Count - awaited.Count - leftOut);
            var weight = study.Experts.Select(study.Panels[0].WeightOf).Concat(awaited).Average();
            return new Turnout { Awaited = [.. awaited, .. Enumerable.Repeat(weight, others)] };
        }
    }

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

    public RankingDocument Complete() => WithIntervals(Named.Terms);

    /// <summary>The intervals without what to fund, which can cost many times as much.</summary>
    public RankingDocument WithoutPortfolio() => WithIntervals(funding: null);

    /// <summary>The pairs most worth asking next, the best first. Past the limit on size there are none.</summary>
    public SuggestedQuestion[] Suggest(SurveyShape shape)
    {
        try
        {
            return
            [
                .. AdaptiveQuestions.Suggest(Outcome, Options.ToGoal())
                    .Take(AdaptiveQuestions.Enough)
                    .Select(s => new SuggestedQuestion(
                        shape.IdOf(s.Node),
                        shape.ChildAt(s.Node, s.Pair.Low).Id,
                        shape.ChildAt(s.Node, s.Pair.High).Id,
                        s.Answers)
                    {
                        Gain = (float)s.Gain,
                    }),
            ];
        }
        catch (RefusedException)
        {
            return [];
        }
    }

    /// <summary>The share of all weight that would have to move to turn this ranking into another.</summary>
    internal double? DistanceTo(Priorities? other) => other is null
        ? null
        : Outcome.Synthesis?.Items.Weights.Zip(other.Weights, (one, another) => Math.Abs(one - another) / 2).Sum();

    private OtherAggregate? SolveBeside()
    {
        try
        {
            var rule = Outcome.Aggregation == Aggregation.Robust ? Aggregation.Pooled : Aggregation.Robust;

            // Rezaei's model has no robust form, and to use another method would mix two differences.
            return Outcome.Synthesis is null || Named.Study.Experts.Count < FewestForRobust
                || Outcome.Method == Method.BestWorst || Named.Items.Count > MostItemsBeside
                ? null
                : new(Outcome.Study.Solve(Options.FitsVotes() ? Method.BradleyTerry : Method.GeometricMean, rule));
        }
        catch (RefusedException)
        {
            return null; // A second opinion that does not converge must not cost the caller the ranking.
        }
    }

    private RankingDocument WithIntervals(SurveyTerms? funding)
    {
        try
        {
            var uncertainty =
                Outcome.Synthesis is null ? null : Uncertainty.Of(Outcome, Options.ToSpeaksFor(), Turnout);
            return Document(uncertainty, isPreliminary: false, funding);
        }
        catch (RefusedException refusal)
        {
            var document = Document(uncertainty: null, isPreliminary: false, funding);
            return document with { Warnings = [.. document.Warnings, refusal.Message] };
        }
    }

    private RankingDocument Document(Uncertainty? uncertainty, bool isPreliminary, SurveyTerms? funding = null)
    {
        var study = Outcome.Study;
        var nodes = study.Panels.Select((at, node) => new NodeWeights(
            Named.Nodes[node], Outcome.Local[node], Outcome.Fits[node]?.Components, at.AnswerCount)
        {
            Unrated = Outcome.RatingFits[node]?.Unrated,
        });
        var top = Options.Top ?? Math.Min(UsualTop, Named.Items.Count - 1);
        var chances = uncertainty is null ? null : Chances.Of(uncertainty, top);
        var weights =
            new WeightsReport(study.Hierarchy, Named.Items, [.. nodes], Outcome.Synthesis) { Terms = Named.Terms }
            .Document(Options, study.Experts.Count, Named.Warnings, uncertainty, chances);
        var consistency = study.Panels
            .Select(panel => Options.FitsVotes() ? new(Gci: null, Cr: null) : new RankingConsistency(
                Consistency.GeometricIndex(panel), isPreliminary ? null : Consistency.Ratio(panel.Graph))
            {
                Koczkodaj = isPreliminary ? null : Koczkodaj.Index(panel.Graph),
            })
            .ToList();
        var ranking = weights with
        {
            LeftOut =
                [.. Outcome.Fits.SelectMany(fit => fit?.LeftOut ?? []).Distinct().Select(e => Named.Experts[e].Name)],
            Aggregate = Outcome.Aggregation.ToName(),
            WeightsMeaning = Options.FitsVotes() ? MeaningOfOdds : null,
            BestWorst = isPreliminary ? null : BestWorst?.Summary,
            Consistency = new(
                Options.FitsVotes() ? null : Consistency.GeometricIndex(study.Panels), consistency.Max(node => node.Cr))
            {
                Koczkodaj = consistency.Max(node => node.Koczkodaj),
            },
            Screening = Named.HasExpertIds ? Screening?.Brief() : Screening?.Whole(weights.Items),
            Criteria = [.. weights.Criteria.Zip(consistency, (criterion, own) => criterion with { Consistency = own })],
            OtherLeader = isPreliminary ? null : OtherLeader,
            OtherSyntheses = !isPreliminary && OtherSyntheses.ToList() is [_, ..] others ? others : null,
            IsPreliminary = isPreliminary,
            Warnings = [.. weights.Warnings, .. LeftOutWarnings()],
        };
        if (funding is { Funds: not null } && Outcome.Synthesis is { } found)
        {
            ranking = new PortfolioReport(funding, Named.Items).AddTo(ranking, found, Named.Nodes, uncertainty);
        }

        return uncertainty is null ? ranking : WithVerdicts(ranking, uncertainty, top);
    }

    private RankingDocument WithVerdicts(RankingDocument ranking, Uncertainty uncertainty, int top)
    {
        var settling = new Settling(uncertainty, Options.ToGoal());
        var estimate = JsonNamingPolicy.KebabCaseLower.ConvertName($"{uncertainty.Estimate}");
        var rival = ranking.OtherLeader is { Aggregate: "robust" } other ? other.Name : null;
        return ranking with
        {
            Uncertainty = new(estimate, uncertainty.DegreesOfFreedom, top)
            {
                SpeaksFor = Options.SpeaksFor,
                Meaning = MeaningOf(uncertainty.Estimate),
            },
            Settled = new(settling.IsSettled, Options.Top, Options.Tolerance, settling.AnswersNeeded()),
            Outlook = new Outlook(this, Turnout, settling).Document(ranking.Items, rival),
        };
    }

    private string MeaningOf(Estimate estimate) => (estimate, Named.Study.Experts) switch
    {
        (Estimate.LeastSquares, [var only]) when Named.Experts[only].Name == "" && Options.FitsVotes() =>
            "No voter is named, so the intervals take each vote as independent. If people gave many votes each, and "
            + "differ, the intervals are too narrow: add an expert column.",
        (Estimate.LeastSquares, [var only]) when Named.Experts[only].Name == "" =>
            "No expert is named, so the intervals take all the answers as one person's. "
            + "If several people gave them, the intervals leave out their disagreement: add an expert column.",
        (Estimate.LeastSquares, _) => "The intervals are for this one expert's view.",
        (_, [_]) => "Only one expert has answered, so the intervals guess at how far the others will differ.",
        _ when Named.Study.Hierarchy.Known is not null =>
            "The intervals are for the true values, if people like these experts are right on average.",
        _ when Options.ToSpeaksFor() == SpeaksFor.Panel => "The intervals are for these experts' own average view.",
        _ => "The intervals are for the view of people like these experts.",
    };

    private IEnumerable<string> LeftOutWarnings()
    {
        foreach (var (node, fit) in Outcome.Fits.Index().Where(entry => entry.Item?.LeftOut.Count > 0))
        {
            var where = Named.CriterionAt(node) is { } criterion ? $" under {Names.Quote(criterion)}" : "";
            var who = Named.ListOf(fit!.LeftOut);
            yield return Outcome.Method == Method.BestWorst
                ? $"The best-worst method left out experts whose answers{where} do not reach every item, or are not of "
                    + $"its pattern: {who}."
                : $"aip left out experts whose own answers do not link every item{where}: {who}.";
        }
    }
}
