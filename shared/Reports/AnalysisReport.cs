using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Reports;

/// <summary>What lies behind a ranking: the other methods, the groups and camps, each expert, and the alerts.</summary>
public sealed class AnalysisReport
{
    private const int MostDisputes = 10;

    // A dispute needs a fifth of the experts who answered under its criterion, within these bounds.
    private const int ExpertsToADisputant = 5;
    private const int FewestDisputants = 3;
    private const int EnoughDisputants = 5;

    private readonly RankingReport _ranking;
    private readonly NamedStudy _named;
    private readonly List<(Method Method, Outcome? Outcome, string? Refusal)> _methods;
    private readonly Refusals _refusals = new();

    public AnalysisReport(RankingReport ranking)
    {
        (_ranking, _named) = (ranking, ranking.Named);
        _methods = [.. Method.All.Where(IsWorthComparing).Select(SolveBy)];
    }

    private Study Study => _ranking.Outcome.Study;

    /// <summary>The outcome of each method that was not refused.</summary>
    public IEnumerable<Outcome> Outcomes => _methods.Select(method => method.Outcome).OfType<Outcome>();

    public AnalysisDocument Document()
    {
        var report = new ExpertReport(_ranking, _refusals);
        var experts = Study.Experts.Select(report.Of).ToList();
        var document = new AnalysisDocument(
            [.. _methods.Select(m => new MethodRanking(m.Method.Name, _named.Rank(m.Outcome), m.Refusal))],
            Agreement.ConsensusOf(_ranking.Outcome),
            [.. Study.Panels.SelectMany(DisputesAt).OrderByDescending(pair => pair.Spread).Take(MostDisputes)],
            new GroupReport(_ranking, _refusals).Groups(),
            experts.ConvertAll(expert => expert.Analysis),
            Warnings: []);
        if (_ranking.Outcome.Synthesis is { } synthesis && Study.Experts.Count > 0)
        {
            var decisive = Study.Experts.Zip(experts, (number, expert) => (number, expert.OtherLeader!))
                .Where(expert => expert.Item2 is not null);
            document = WithFindings(document, synthesis, [.. decisive]);
        }

        return document with
        {
            Experts = [.. document.Experts, .. report.OfLeftOut()],
            Concordance = ConcordanceReport.Of(_ranking),
            Screening = _ranking.Screening?.Whole(),
            Warnings = [.. _refusals.Warnings],
        };
    }

    private AnalysisDocument WithFindings(AnalysisDocument document, Synthesis view, (int, string)[] decisive)
    {
        // A one-sided expert bends a pooled fit towards their side, and would seem to agree with it.
        var robust = _ranking.Beside is { Aggregation: Aggregation.Robust, Synthesis: { } beside } ? beside : view;

        // Even a careful voter's votes contradict one another when they are read as ratios.
        var habits = Carelessness.Of(Study, robust)
            .Where(found => found.Value != Habit.Random || !_ranking.Options.FitsVotes())
            .ToDictionary();
        var oneLevel = RatingHabits.OneLevel(Study);
        var careless = habits.Keys.Union(oneLevel).Union(Alerts.TooFast(_named)).ToHashSet();
        var division = _refusals.Unless(() => Division.Of(Study, unplaced: careless));
        var camps = new CampReport(_named, division?.Camps ?? [], new GroupReport(_ranking, _refusals).ReportOn);
        var alerts = new Alerts(_ranking);
        Alert?[] found =
        [
            alerts.OfOtherLeader(),
            alerts.OfOtherSyntheses(),
            alerts.OfHangingLeader(decisive),
            Alerts.OfCamps(camps.Rankings()),
            .. alerts.OfExperts(habits, division?.Outlying ?? []),
            .. alerts.OfRaters(oneLevel, RatingHabits.Leaning(Study).Except(oneLevel)),
            _ranking.BestWorst is { } bestWorst
                ? bestWorst.AlertAmong(_named.Experts)
                : Alerts.OfInconsistency(document.Experts),
            alerts.OfCeiling(careless.Union(division?.Outlying ?? []).ToHashSet()),
        ];
        return document with
        {
            Alerts = [.. found.OfType<Alert>()],
            Camps = camps.Rankings(),
            Dividing = camps.Dividing(),
            Beside = _ranking.Beside is { } other
                ? new(other.Aggregation.ToName(), NamedStudy.Rank(_named.Items, other.Synthesis?.Items))
                : null,
        };
    }

    /// <summary>A method for one kind of question is shown only for that kind, and then beside the paper's.</summary>
    private bool IsWorthComparing(Method method) =>
        method == _ranking.Outcome.Method || method == Method.GeometricMean
        || (method == Method.BradleyTerry ? Study.LooksLikeVotes() && _ranking.BestWorst is null
            : method == Method.BestWorst ? _ranking.BestWorst is not null
            : !_ranking.Options.FitsVotes() && _ranking.Outcome.Method != Method.BestWorst);

    private (Method, Outcome?, string?) SolveBy(Method method)
    {
        try
        {
            var chosen = _ranking.Outcome;
            var aggregation = _ranking.Options.ToAggregation();
            return (method, method == chosen.Method ? chosen : Study.Solve(method, aggregation), null);
        }
        catch (RefusedException refusal)
        {
            return (method, null, refusal.Message);
        }
    }

    private IEnumerable<DisputedPair> DisputesAt(Panel panel, int node)
    {
        var (criterion, names) = (_named.CriterionAt(node), _named.ChildrenOf(node));
        var experts = panel.ByExpert.Count;
        var fewest = Math.Min(experts, Math.Clamp(experts / ExpertsToADisputant, FewestDisputants, EnoughDisputants));
        return Agreement.Disputes(panel).Where(d => d.Experts >= fewest).Take(MostDisputes).Select(d =>
            new DisputedPair(
                criterion, names[d.A], names[d.B], d.Spread, d.Experts, d.ForA, d.ForB, d.Lowest, d.Highest));
    }
}
