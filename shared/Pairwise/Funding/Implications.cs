using System.Numerics;

namespace Steelyard.Pairwise.Funding;

/// <summary>
/// What follows, by the rules, from funding an item or passing it over. A set of items is a number with a bit for each.
/// </summary>
internal sealed class Implications
{
    public Implications(int itemCount, IReadOnlyList<Rule> rules)
    {
        var byKind = rules.ToLookup(rule => rule.Kind, rule => rule.Items);
        Needed = new BigInteger[itemCount];
        Dependents = new BigInteger[itemCount];
        Excluded = new BigInteger[itemCount];

        var linked = InOrder(itemCount, [.. byKind[RuleKind.Either], .. byKind[RuleKind.Needs]]);
        var needs = byKind[RuleKind.Needs].SelectMany(items => items.Skip(1), (items, needed) => (items[0], needed));
        var forwards = needs.ToLookup(need => need.Item1, need => need.needed);
        var backwards = needs.ToLookup(need => need.needed, need => need.Item1);
        linked.ForEach(item => Needed[item] = SetOf(Reached([item], forwards)));
        linked.ForEach(item => Dependents[item] = SetOf(Reached([item], backwards)));

        var rivals = new BigInteger[itemCount];
        foreach (var items in byKind[RuleKind.Either])
        {
            foreach (var item in items)
            {
                rivals[item] |= Union(items.Where(other => other != item), Dependents);
            }
        }

        linked.ForEach(item => Excluded[item] = Union(Members(Needed[item]), rivals));

        var musts = byKind[RuleKind.Must].SelectMany(items => items).ToList();
        var barred = byKind[RuleKind.MustNot].SelectMany(items => items).ToList();
        Required = SetOf(musts) | Union(musts, Needed);
        var forbidden = SetOf(barred.Concat(linked.Where(item => Has(Excluded[item], item))))
            | Union(barred, Dependents)
            | Union(musts, Excluded);
        var open = Enumerable.Range(0, itemCount).Where(item => !Has(Required | forbidden, item)).ToList();
        Linked = [.. linked.Intersect(open)];
        Free = [.. open.Except(linked)];
    }

    /// <summary>By linked item, itself and all that must be funded with it.</summary>
    public BigInteger[] Needed { get; }

    /// <summary>By linked item, itself and all that cannot be funded without it.</summary>
    public BigInteger[] Dependents { get; }

    /// <summary>By item, all that cannot be funded with it.</summary>
    public BigInteger[] Excluded { get; }

    /// <summary>What is in every set that keeps the rules.</summary>
    public BigInteger Required { get; }

    /// <summary>The items that are open to choice and tied to others, each next to those that it is tied to.</summary>
    public int[] Linked { get; }

    /// <summary>The other items that are open to choice.</summary>
    public int[] Free { get; }

    public static bool Has(BigInteger set, int item) => !set.IsZero && !(set >> item).IsEven;

    public static BigInteger SetOf(IEnumerable<int> items) =>
        items.Aggregate(BigInteger.Zero, (set, item) => set | (BigInteger.One << item));

    public static IEnumerable<int> Members(BigInteger set)
    {
        for (; !set.IsZero; set &= set - 1)
        {
            yield return (int)BigInteger.TrailingZeroCount(set);
        }
    }

    /// <summary>Some items and all that they lead to, depth first.</summary>
    public static List<int> Reached(IEnumerable<int> from, ILookup<int, int> leadsTo)
    {
        var (found, seen) = (new List<int>(), new HashSet<int>());
        for (var waiting = new Stack<int>(from.Reverse()); waiting.TryPop(out var item);)
        {
            if (seen.Add(item))
            {
                found.Add(item);
                leadsTo[item].ToList().ForEach(waiting.Push);
            }
        }

        return found;
    }

    private static BigInteger Union(IEnumerable<int> items, BigInteger[] sets) =>
        items.Aggregate(BigInteger.Zero, (union, item) => union | sets[item]);

    /// <summary>Deciding the most tied item first, and then its neighbours, leaves few ties open at a time.</summary>
    private static List<int> InOrder(int itemCount, List<IReadOnlyList<int>> ties)
    {
        var neighbours = ties
            .SelectMany(items => items.Skip(1), (items, other) => new[] { (items[0], other), (other, items[0]) })
            .SelectMany(both => both)
            .ToLookup(tie => tie.Item1, tie => tie.Item2);
        var tied = Enumerable.Range(0, itemCount).Where(neighbours.Contains);
        return Reached(tied.OrderByDescending(item => neighbours[item].Count()), neighbours);
    }
}
