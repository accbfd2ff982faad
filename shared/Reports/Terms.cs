using Steelyard.Contracts;
using Steelyard.Pairwise;

namespace Steelyard.Reports;

/// <summary>Checks a survey's terms, and keeps them in step with its names.</summary>
public static class Terms
{
    public const string MoneyRange = "from 0 to 1e12";

    private const int MostInRules = 2000;
    private const int MostGroups = 200;
    private const int LongestUnit = 20;

    public static bool AllowsMoney(double amount) => amount is >= 0 and <= 1e12;

    /// <summary>The terms, with every name spelt as it is among these. Null if they lay down nothing.</summary>
    /// <param name="retired">Names that may be given, and whose terms are dropped.</param>
    /// <exception cref="RefusedException">They will not do.</exception>
    public static SurveyTerms? Among(
        this SurveyTerms terms,
        IReadOnlyList<string> items,
        IReadOnlyList<string> criteria,
        IEnumerable<string> retired)
    {
        Require(FaultOfFigures(terms));
        var gone = retired.Select(Names.Key).ToHashSet();
        var ofItems = items.ToDictionary(Names.Key);
        var ofAll = items.Concat(criteria).Concat(criteria is [] ? [] : [""]).ToDictionary(Names.Key);
        var spelt = terms.Renamed(name => Find(name, ofItems, "item"), name => Find(name, ofAll, "item or criterion"));

        Require(spelt.Known.Count > 0 && criteria.Count > 0
            ? "Known values are for a list with no criteria. Remove the one or the other."
            : spelt.Known.Count == items.Count ? "Every value is known. Leave one out, for the experts to estimate."
            : FaultOfDivision(spelt.Divide, items.Count) ?? PortfolioReport.FaultOf(spelt, items));
        var isEmpty =
            spelt is { Known.Count: 0, Costs.Count: 0, Funds: null, Rules: [], Divide: null, Assignments: [] };
        return isEmpty ? null : spelt with { Unit = Names.Tidy(terms.Unit ?? "") is not "" and var unit ? unit : null };

        string? Find(string name, Dictionary<string, string> known, string what) =>
            known.GetValueOrDefault(Names.Key(name)) ?? (name == "" || gone.Contains(Names.Key(name))
                ? null
                : throw new RefusedException($"There is no {what} called {Names.Quote(name)}. Check its spelling."));
    }

    public static SurveyTerms Renamed(this SurveyTerms terms, string from, string to) =>
        terms.Renamed(name => name == from ? to : name, name => name == from ? to : name);

    /// <returns>Null if no value is known.</returns>
    internal static KnownValues? KnownAmong(this SurveyTerms? terms, IEnumerable<string> items) =>
        terms is { Known.Count: > 0 }
            ? new(items.Select(name => terms.Known.TryGetValue(name, out var value) ? value : (double?)null))
            : null;

    internal static long Cents(double amount) => (long)Math.Round(amount * 100);

    /// <summary>Whatever is given a null name is dropped, and so is a rule that then says nothing.</summary>
    private static SurveyTerms Renamed(this SurveyTerms terms, Func<string, string?> item, Func<string, string?> any)
    {
        var rules = terms.Rules.Where(rule => rule.Kind != "needs" || item(rule.Items[0]) is not null)
            .Select(rule => rule with { Items = [.. rule.Items.Select(item).OfType<string>().Distinct()] });
        var assignments = terms.Assignments.Select(
            given => new Assignment(Names.Tidy(given.Group), [.. given.Names.Select(any).OfType<string>().Distinct()]));
        return terms with
        {
            Known = ByName(terms.Known),
            Costs = ByName(terms.Costs),
            Rules = [.. rules.Where(rule => rule.Items.Count >= FewestIn(rule))],
            Assignments = [.. assignments.Where(given => given.Names.Count > 0)],
        };

        Dictionary<string, double> ByName(IReadOnlyDictionary<string, double> figures) => figures
            .Where(figure => item(figure.Key) is not null)
            .ToDictionary(figure => item(figure.Key)!, figure => figure.Value);
    }

    private static int FewestIn(FundingRule rule) => rule.Kind is "either" or "needs" ? 2 : 1;

    private static string? FaultOfFigures(SurveyTerms terms) =>
        FaultAmong(terms.Known, "known value", value => value is >= 1e-15 and <= 1e15, "from 1e-15 to 1e15")
        ?? FaultAmong(terms.Costs, "cost", AllowsMoney, MoneyRange)
        ?? terms.Rules.Select(FaultOfRule).FirstOrDefault(fault => fault is not null)
        ?? terms switch
        {
            { Funds: { } funds } when !AllowsMoney(funds) => $"The funds must be {MoneyRange}.",
            { Unit: { } unit } when unit.Length > LongestUnit || unit.Any(char.IsControl) =>
                $"The unit must be at most {LongestUnit} printable characters.",
            _ when terms.Rules.Sum(rule => rule.Items.Count) > MostInRules =>
                $"The rules together name more than the limit of {MostInRules} items.",
            { Assignments.Count: > MostGroups } => $"There are more than the limit of {MostGroups} assignments.",
            _ when terms.Assignments.Any(given => given is null || given.Names.Any(name => name is null)) =>
                "An assignment, or a name in one, is null.",
            _ => null,
        };

    private static string? FaultAmong(
        IReadOnlyDictionary<string, double> figures, string what, Func<double, bool> allows, string range) =>
        figures.Keys.FirstOrDefault(name => !allows(figures[name])) is { } bad
            ? $"The {what} of {Names.Quote(bad)} must be {range}."
            : figures.Keys.GroupBy(Names.Key).FirstOrDefault(same => same.Count() > 1) is { } twice
                ? $"{Names.Quote(twice.First())} has more than one {what}."
                : null;

    private static string? FaultOfRule(FundingRule? rule) => rule switch
    {
        null => "A rule is null.",
        _ when !PortfolioReport.Kinds.ContainsKey(rule.Kind) =>
            $"There is no rule {Names.Quote(rule.Kind)}. Choose from {string.Join(", ", PortfolioReport.Kinds.Keys)}.",
        _ when rule.Items.Any(name => name is null) || rule.Items.DistinctBy(Names.Key).Count() < FewestIn(rule) =>
            $"The rule \"{rule.Kind}\" takes {(FewestIn(rule) > 1 ? "two different items" : "one item")} or more.",
        _ => null,
    };

    private static string? FaultOfDivision(SumToDivide? divide, int items) => divide switch
    {
        null => null,
        var (sum, floor, cap) when !new[] { sum, floor, cap ?? 0 }.All(amount =>
            AllowsMoney(amount) && Cents(amount) / 100.0 == amount) =>
            $"The sum to divide, its floor and its cap must be {MoneyRange}, with at most two decimals.",
        var (sum, floor, _) when Cents(floor) > Cents(sum) / items =>
            $"The sum is too small to give each of the {items} items the floor of {Wording.Amount(floor)}.",
        (var sum, _, { } cap) when (Int128)Cents(cap) * items < Cents(sum) =>
            $"The sum is too large to give each of the {items} items at most the cap of {Wording.Amount(cap)}.",
        _ => null,
    };

    private static void Require(string? fault)
    {
        if (fault is not null)
        {
            throw new RefusedException(fault);
        }
    }
}
