using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Reports;

/// <summary>What lies behind a ranking: the other methods, the groups, and each expert.</summary>
public sealed class AnalysisReport
{
    private const int MostDisputes = 10;
    private const int MostForAnExpert = 5;
    private const int MostGroups = 20;

    // A smaller difference is less than one step on a scale of 1 to 9.
    private const double SmallestDoubt = 1.5;

    private readonly RankingReport _ranking;
    private readonly NamedStudy _named;
    private readonly string[][] _children;
    private readonly List<(Method Method, Outcome? Outcome, string? Refusal)> _methods;
    private readonly HashSet<string> _warnings = [];

    public AnalysisReport(RankingReport ranking)
    {
        (_ranking, _named) = (ranking, ranking.Named);
        _children = [.. _named.Nodes.Select((_, node) => _named.ChildrenOf(node))];
        _methods = [.. Method.All.Select(SolveBy)];
    }

    private Study Study => _named.Study;

    private Priorities? Overall => _ranking.Outcome.Synthesis?.Items;

    /// <summary>The outcome of each method that was not refused.</summary>
    public IEnumerable<Outcome> Outcomes => _methods.Select(method => method.Outcome).OfType<Outcome>();

    public AnalysisDocument Document() => new(
        [.. _methods.Select(m => new MethodRanking(m.Method.Name, Rank(m.Outcome), m.Refusal))],
        Agreement.Consensus(Study.Panels),
        [.. Disputes().OrderByDescending(pair => pair.Spread).Take(MostDisputes)],
        Groups(),
        [.. Study.Experts.Select(Expert)],
        [.. _warnings]);

    private (Method, Outcome?, string?) SolveBy(Method method)
    {
        try
        {
            var chosen = _ranking.Outcome;
            return (method, method == chosen.Method ? chosen : Study.Solve(method, chosen.Aggregation), null);
        }
        catch (RefusedException refusal)
        {
            return (method, null, refusal.Message);
        }
    }

    private IEnumerable<DisputedPair> Disputes() => Study.Panels.Index().SelectMany(
        at => Agreement.Disputes(at.Item).Take(MostDisputes),
        (at, d) => new DisputedPair(
            _named.CriterionAt(at.Index), _children[at.Index][d.A], _children[at.Index][d.B],
            d.Spread, d.Experts, d.ForA, d.ForB, d.Lowest, d.Highest));

    private GroupRanking[] Groups()
    {
        var groups = Study.Experts
            .Where(expert => _named.Experts[expert].Group is not null)
            .GroupBy(expert => Names.Key(_named.Experts[expert].Group!))
            .OrderByDescending(members => members.Count())
            .ToList();
        if (groups.Count > MostGroups)
        {
            _warnings.Add($"Only the {MostGroups} largest of the {groups.Count} groups are compared.");
        }

        return [.. groups.Take(MostGroups).Select(members => Group([.. members]))];
    }

    private GroupRanking Group(HashSet<int> members)
    {
        var part = Study.Only(members.Contains);
        var report = Unless(() => new RankingReport(_named with { Study = part }, _ranking.Options));
        return new GroupRanking(
            _named.Experts[members.Min()].Group!,
            members.Count,
            part.JudgmentCount,
            report?.Complete().Items ?? [],
            Agreement.Consensus(part.Panels),
            Distance(report?.Outcome.Synthesis?.Items));
    }

    private ExpertAnalysis Expert(int expert)
    {
        var nodes = Study.Panels.Index().Where(at => at.Item.ByExpert.Contains(expert)).ToList();
        var answers = nodes.Sum(at => at.Item.ByExpert[expert].Count());

        // Harker's method is the eigenvector method wherever that applies, and one expert's matrix often has gaps.
        var method = _ranking.Options.ToMethod() == Method.Eigenvector ? Method.Harker : _ranking.Options.ToMethod();
        return new ExpertAnalysis(
            _named.Experts[expert].Name,
            answers,
            Rank(answers >= Study.Hierarchy.FewestToConnect ? Unless(() => Study.Of(expert).Solve(method)) : null),
            Consistency.GeometricIndex(expert, Study.Panels),
            [.. nodes.Select(at => ConsistencyAt(at.Index, expert))],
            Overall is null ? null : Unless(() => InfluenceOf(Influence.Without(expert, _ranking.Outcome))));
    }

    private ExpertConsistency ConsistencyAt(int node, int expert)
    {
        var (panel, names) = (Study.Panels[node], _children[node]);
        var doubts = Contradictions.SecondLooks(expert, panel)
            .TakeWhile(look => look.Factor >= SmallestDoubt)
            .Select(look => new DoubtfulAnswer(
                names[look.Judgment.A], names[look.Judgment.B], look.Judgment.Ratio, look.Implied));
        var cycles = Contradictions.Cycles(expert, panel).Select(cycle => cycle.Select(item => names[item]).ToArray());
        return new ExpertConsistency(
            _named.CriterionAt(node),
            panel.ByExpert[expert].Count(),
            Consistency.GeometricIndex(expert, panel),
            Consistency.Ratio(expert, panel),
            [.. doubts.Take(MostForAnExpert)],
            [.. cycles.Take(MostForAnExpert)]);
    }

    private ExpertInfluence InfluenceOf(Priorities? without)
    {
        if (without is null)
        {
            return new ExpertInfluence(IsIndispensable: true, null, null, null);
        }

        var item = without.Order.MaxBy(i => Math.Abs(without.Weights[i] - Overall!.Weights[i]));
        var mostMoved = new RankedItem(_named.Items[item], without.Weights[item], without.Ranks[item], null, null);
        return new ExpertInfluence(
            IsIndispensable: false, Distance(without), _named.Items[without.Order[0]], mostMoved);
    }

    private double? Distance(Priorities? other) =>
        other is null ? null : Overall?.Weights.Zip(other.Weights, (one, another) => Math.Abs(one - another) / 2).Sum();

    private RankedItem[] Rank(Outcome? outcome) => NamedStudy.Rank(_named.Items, outcome?.Synthesis?.Items);

    /// <summary>A part that is refused becomes a warning, and the rest of the analysis stands.</summary>
    private T? Unless<T>(Func<T> part)
        where T : class
    {
        try
        {
            return part();
        }
        catch (RefusedException refusal)
        {
            _warnings.Add(refusal.Message);
            return null;
        }
    }
}
