using Steelyard.Pairwise.Estimation;

namespace Steelyard.Pairwise.Funding;

/// <summary>A set of items that keeps the rules and fits the funds.</summary>
/// <param name="Funded">In order.</param>
/// <param name="IsProvenBest">False if the search reached its limit, so that a slightly better set may exist.</param>
public sealed record Portfolio(IReadOnlyList<int> Funded, double Cost, double Value, bool IsProvenBest);

/// <param name="ByItem">The share of the draws in which each item is in the best set.</param>
public sealed record FundingChances(IReadOnlyList<double> ByItem, int Draws);

/// <summary>
/// What each item costs, what there is to spend, and the rules. Every search in it has a bounded cost.
/// </summary>
public sealed class FundingProblem
{
    public const int MostItems = 1000;

    // The partial sets that the search for the best may keep, over all its items.
    private const int MostWork = 6_000_000;

    // For the many searches behind the chances and the frontier, where a set that is nearly best will do.
    private const int QuickWidth = 200;

    // A chance then has a standard error of at most 1.6%. Hard problems stop sooner, once the work is spent.
    private const int MostDraws = 1000;
    private const int FewestDraws = 100;
    private const long MostWorkForDraws = 30_000_000;

    private const int FrontierSteps = 40;

    // 0.1 and 0.2 must fit in 0.3.
    private const double Rounding = 1e-13;

    private readonly double[] _costs;
    private readonly double _funds;
    private readonly IReadOnlyList<Rule> _rules;

    /// <exception cref="ArgumentException">A cost or the funds are negative, or a rule names no item.</exception>
    /// <exception cref="RefusedException">There are too many items.</exception>
    public FundingProblem(IEnumerable<double> costs, double funds, IEnumerable<Rule>? rules = null)
    {
        _costs = [.. costs];
        _funds = funds;
        _rules = [.. rules ?? []];
        if (_costs.Length > MostItems)
        {
            throw new RefusedException($"Choosing what to fund is limited to {MostItems} items.");
        }

        if (!_costs.Append(funds).All(amount => amount is >= 0 and < double.PositiveInfinity))
        {
            throw new ArgumentException("The costs and the funds must be finite, and 0 or more.", nameof(costs));
        }

        if (_rules.Any(rule => rule.Items is [] || rule.Items.Any(item => item < 0 || item >= _costs.Length)))
        {
            throw new ArgumentException("A rule must name items, and only those that exist.", nameof(rules));
        }
    }

    private Implications Implications => field ??= Holds(_rules, _funds)
        ? new(_costs.Length, _rules)
        : throw new InvalidOperationException("The rules cannot all hold. Check Conflict first.");

    private double RequiredCost => Implications.Members(Implications.Required).Sum(item => _costs[item]);

    /// <summary>Some rules that cannot hold together, of which none can be spared. Null if all can hold.</summary>
    /// <returns>Also whether more funds would let them hold.</returns>
    public (IReadOnlyList<Rule> Rules, bool IsShortOfFunds)? Conflict()
    {
        if (Holds(_rules, _funds))
        {
            return null;
        }

        var isShortOfFunds = Holds(_rules, double.PositiveInfinity);
        List<Rule> kept = [.. _rules];
        for (var i = kept.Count - 1; i >= 0; i--)
        {
            List<Rule> without = [.. kept[..i], .. kept[(i + 1)..]];
            kept = Holds(without, isShortOfFunds ? _funds : double.PositiveInfinity) ? kept : without;
        }

        return (kept, isShortOfFunds);
    }

    /// <summary>The set whose values add up to most.</summary>
    /// <param name="values">By item; none is negative.</param>
    /// <exception cref="InvalidOperationException">There is a <see cref="Conflict"/>.</exception>
    public Portfolio Best(IReadOnlyList<double> values)
    {
        var search = Search([.. values], _funds);
        if (!search.IsProven)
        {
            search.Run(MostWork / _costs.Length);
        }

        return PortfolioOf(search, values);
    }

    /// <summary>What would be funded with other funds, from the least that the rules allow to enough for all.</summary>
    public IEnumerable<Portfolio> Frontier(IReadOnlyList<double> values)
    {
        var (least, open) = (RequiredCost, Implications.Linked.Concat(Implications.Free).Sum(item => _costs[item]));
        return Enumerable.Range(0, FrontierSteps + 1)
            .Select(step => PortfolioOf(Search([.. values], least + open * step / FrontierSteps), values));
    }

    /// <summary>How often each item is in the best set, over the ways that the true weights could be.</summary>
    public FundingChances Chances(Uncertainty uncertainty)
    {
        var (times, draws, work) = (new int[_costs.Length], 0, 0L);
        foreach (var drawn in uncertainty.Draws.Each())
        {
            var search = Search(Array.ConvertAll(drawn, uncertainty.Draws.WeightOf), _funds);
            Array.ForEach(search.Funded, item => times[item]++);
            work += search.Work;
            if (++draws == MostDraws || (draws >= FewestDraws && work > MostWorkForDraws))
            {
                break;
            }
        }

        return new([.. times.Select(count => (double)count / draws)], draws);
    }

    private PortfolioSearch Search(double[] values, double funds)
    {
        var room = Math.Max(0, funds * (1 + Rounding) - RequiredCost);
        var search = new PortfolioSearch(Implications, _costs, values, room);
        search.Run(width: 1);
        search.Run(QuickWidth);
        return search;
    }

    private Portfolio PortfolioOf(PortfolioSearch search, IReadOnlyList<double> values)
    {
        var funded = search.Funded;
        return new(funded, funded.Sum(item => _costs[item]), funded.Sum(item => values[item]), search.IsProven);
    }

    /// <summary>
    /// No rule asks for more than what must be funded and what that needs, so only that set is tried.
    /// </summary>
    private bool Holds(IEnumerable<Rule> rules, double funds)
    {
        var byKind = rules.ToLookup(rule => rule.Kind, rule => rule.Items);
        var needs = byKind[RuleKind.Needs].SelectMany(items => items.Skip(1), (items, needed) => (items[0], needed))
            .ToLookup(need => need.Item1, need => need.needed);
        var required = Implications.Reached(byKind[RuleKind.Must].SelectMany(items => items), needs).ToHashSet();
        return required.Sum(item => _costs[item]) <= funds * (1 + Rounding)
            && !byKind[RuleKind.MustNot].Any(required.Overlaps)
            && byKind[RuleKind.Either].All(items => items.Distinct().Count(required.Contains) <= 1);
    }
}
