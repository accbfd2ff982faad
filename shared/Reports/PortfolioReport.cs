using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;
using Steelyard.Contracts;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Funding;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Reports;

/// <summary>What to fund, by a survey's terms.</summary>
internal sealed partial class PortfolioReport
{
    private const int MostRulesNamed = 12;

    // A criterion that orders this many items almost exactly as their costs do is taken to be their cost.
    private const int FewestToCorrelate = 8;
    private const double CloseCorrelation = 0.97;

    private readonly SurveyTerms _terms;
    private readonly IReadOnlyList<string> _items;
    private readonly double _funds;
    private readonly double[] _costs;
    private readonly List<string> _uncosted;
    private readonly Dictionary<Rule, string> _words = [];
    private readonly FundingProblem _problem;

    /// <param name="terms">They have funds, and are spelt as the items are.</param>
    public PortfolioReport(SurveyTerms terms, IReadOnlyList<string> items)
    {
        (_terms, _items, _funds) = (terms, items, terms.Funds!.Value);
        _costs = [.. items.Select(name => terms.Costs.GetValueOrDefault(name))];
        _uncosted = [.. items.Where(name => !terms.Costs.ContainsKey(name))];

        var numbers = items.Index().ToDictionary(item => item.Item, item => item.Index);
        foreach (var (kind, names) in terms.Rules.SelectMany(Singly))
        {
            _words[new(Kinds[kind], [.. names.Select(name => numbers[name])])] = WordsOf(Kinds[kind], names);
        }

        _uncosted.ForEach(name => _words[new(RuleKind.MustNot, [numbers[name]])] = $"{Names.Quote(name)} has no cost");
        _problem = new FundingProblem(_costs, _funds, _words.Keys);
    }

    public static IReadOnlyDictionary<string, RuleKind> Kinds { get; } = new Dictionary<string, RuleKind>
    {
        ["must"] = RuleKind.Must,
        ["must-not"] = RuleKind.MustNot,
        ["either"] = RuleKind.Either,
        ["needs"] = RuleKind.Needs,
    };

    /// <summary>Names the rules that cannot all hold, if there are any.</summary>
    public static string? FaultOf(SurveyTerms terms, IReadOnlyList<string> items) =>
        terms.Funds is null ? null : new PortfolioReport(terms, items).Conflict();

    /// <param name="nodes">The names of the goal and the criteria.</param>
    public RankingDocument AddTo(
        RankingDocument ranking, Synthesis synthesis, IReadOnlyList<string> nodes, Uncertainty? uncertainty)
    {
        if (_uncosted.Count == _items.Count)
        {
            return ranking with { Warnings = [.. ranking.Warnings, "Nothing can be funded until items have costs."] };
        }

        var (weights, order) = (synthesis.Items.Weights, synthesis.Items.Order);
        var best = _problem.Best(weights);
        var chances = uncertainty is null ? null : _problem.Chances(uncertainty);
        List<int> costed = [.. order.Where(item => _terms.Costs.ContainsKey(_items[item]))];
        var average = costed.Sum(item => weights[item]) / _costs.Sum();
        var portfolio = new RankingPortfolio(
            [.. order.Intersect(best.Funded).Select(item => _items[item])],
            CostOf(best),
            _funds,
            best.Value,
            best.IsProvenBest,
            costed.ConvertAll(item => new CostedItem(_items[item], _costs[item], Finite(weights[item] / _costs[item]))),
            Rising([.. _problem.Frontier(weights), best]),
            chances?.Draws);
        return ranking with
        {
            Portfolio = portfolio,
            Items =
                [.. ranking.Items.Zip(order, (ranked, item) => ranked with { ChanceFunded = chances?.ByItem[item] })],
            Warnings = [.. ranking.Warnings, .. Warnings(best, synthesis, nodes)],
        };

        double? Finite(double perUnit) => double.IsFinite(perUnit / average) ? perUnit / average : null;
    }

    /// <summary>Taken one item at a time, a conflict can be pinned on the item that causes it.</summary>
    private static IEnumerable<FundingRule> Singly(FundingRule rule) => Kinds[rule.Kind] switch
    {
        RuleKind.Either => [rule],
        RuleKind.Needs => rule.Items.Skip(1).Select(needed => rule with { Items = [rule.Items[0], needed] }),
        _ => rule.Items.Select(name => rule with { Items = [name] }),
    };

    private static string WordsOf(RuleKind kind, IReadOnlyList<string> names) => kind switch
    {
        RuleKind.Must => $"{Names.Quote(names[0])} must be funded",
        RuleKind.MustNot => $"{Names.Quote(names[0])} must not be funded",
        RuleKind.Either => $"only one of {Names.List(names)} may be funded",
        _ => $"{Names.Quote(names[0])} needs {Names.Quote(names[1])}",
    };

    private string? Conflict()
    {
        if (_problem.Conflict() is not var (rules, isShortOfFunds))
        {
            return null;
        }

        var within = isShortOfFunds ? $" within funds of {Wording.Amount(_funds)}" : "";
        var rest = rules.Count > MostRulesNamed ? $"; and {rules.Count - MostRulesNamed} more" : "";
        var named = string.Join("; ", rules.Take(MostRulesNamed).Select(rule => _words[rule]));
        return $"These rules cannot all hold{within}: {named}{rest}. Change or remove one.";
    }

    /// <summary>Added up as decimals, so that 0.1 and 0.2 make 0.3.</summary>
    private double CostOf(Portfolio portfolio) => (double)portfolio.Funded.Sum(item => (decimal)_costs[item]);

    /// <summary>Each set that is worth more than every cheaper one.</summary>
    private List<FrontierPoint> Rising(List<Portfolio> portfolios)
    {
        var points = new List<FrontierPoint>();
        foreach (var portfolio in portfolios.OrderBy(each => (each.Cost, -each.Value)))
        {
            if (points is [] || portfolio.Value > points[^1].Value)
            {
                points.Add(new(CostOf(portfolio), portfolio.Value));
            }
        }

        return points;
    }

    private IEnumerable<string> Warnings(Portfolio best, Synthesis synthesis, IReadOnlyList<string> nodes)
    {
        if (_uncosted.Count > 0)
        {
            yield return $"These have no cost, so they are not funded: {Names.List(_uncosted)}.";
        }

        if (!best.IsProvenBest)
        {
            yield return "The funded set is the best that was found, but is not proven best: the search has a limit.";
        }

        foreach (var node in Enumerable.Range(1, nodes.Count - 1).Where(IsCost))
        {
            yield return $"The criterion {Names.Quote(nodes[node])} seems to be the cost. Funding takes account of "
                + "costs already, so they would count twice. Consider retiring it.";
        }

        bool IsCost(int node) => CostWords().IsMatch(nodes[node])
            || (synthesis.Hierarchy.Nodes[node] is { IsAsked: false, Children: [{ IsNode: false }, ..] children }
                && children.Count >= FewestToCorrelate
                && -CloseCorrelation > Correlation.Spearman(
                    synthesis.Local[node].Weights, children.Select(child => _costs[child.Number])));
    }

    [GeneratedRegex(@"^((total|low|capital|project) )?(costs?|price|budget|expense|capex)$", RegexOptions.IgnoreCase)]
    private static partial Regex CostWords();
}
