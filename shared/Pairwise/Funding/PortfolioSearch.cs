using System.Numerics;
using System.Runtime.CompilerServices;

namespace Steelyard.Pairwise.Funding;

/// <summary>
/// Nemhauser and Ullmann's dynamic programme for the knapsack, with Dantzig's bound. It decides one item at a time, and
/// keeps each partial set unless another costs no more and is worth as much, or it cannot beat the best so far. Sets
/// are compared only if the rules leave them the same choices. Where too many remain the least promising are dropped,
/// and the result is then proven best only if none of those could have beaten it.
/// </summary>
/// <param name="room">The funds that are left once the required items are paid for.</param>
internal sealed class PortfolioSearch(Implications rules, double[] costs, double[] values, double room)
{
    // Sets whose values differ by less than this share of all the value are equal but for rounding.
    private const double Rounding = 1e-11;

    // Among equal bounds, this keeps the sets that have come furthest.
    private const double TieBreak = 1e-9;

    // Following the rules for a group of sets costs about as much as carrying so many sets forward.
    private const int SetsToAGroup = 40;

    private readonly double _rounding = Rounding * values.Sum();
    private readonly List<int> _byValueForMoney =
        [.. rules.Linked.Concat(rules.Free).OrderByDescending(i => values[i] == 0 ? 0 : values[i] / costs[i])];

    // Running totals over the undecided items, the best value for money first.
    private readonly double[] _costsSoFar = new double[costs.Length + 1];
    private readonly double[] _valuesSoFar = new double[costs.Length + 1];
    private int _undecided;

    private Partial _best;
    private double _bestDropped;

    /// <summary>How many partial sets it has looked at.</summary>
    public long Work { get; private set; }

    public bool IsProven => _bestDropped <= _best.Value + _rounding;

    /// <summary>The best set that has been found, in order.</summary>
    public int[] Funded
    {
        get
        {
            var funded = rules.Required;
            for (var choice = _best.Last; choice is not null; choice = choice.Before)
            {
                funded |= (BigInteger.One << choice.Item) | rules.Needed[choice.Item];
            }

            return [.. Implications.Members(funded)];
        }
    }

    /// <summary>A narrow run finds a good set quickly, and a wider one after it can then drop far more.</summary>
    /// <param name="width">The most partial sets to keep.</param>
    public void Run(int width)
    {
        _bestDropped = 0;
        List<int> undecided = [.. _byValueForMoney];
        var later = Implications.SetOf(rules.Linked);
        var groups = new Dictionary<Fixed, List<Partial>> { [default] = [default] };
        foreach (var item in rules.Linked.Concat(_byValueForMoney.Except(rules.Linked))
            .TakeWhile(_ => groups.Count > 0))
        {
            undecided.Remove(item);
            Total(undecided);
            later = later.IsZero ? later : later ^ (BigInteger.One << item);
            groups = Trim(Decide(item, groups, later), width);
        }
    }

    /// <summary>Two lists by cost as one, without any set that a cheaper one matches in value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Partial> Merge(List<Partial> one, List<Partial> other)
    {
        var merged = new List<Partial>(one.Count + other.Count);
        for (int i = 0, j = 0; i < one.Count || j < other.Count;)
        {
            var isOne = j == other.Count || (i < one.Count && (one[i].Cost < other[j].Cost
                || (one[i].Cost == other[j].Cost && one[i].Value >= other[j].Value)));
            var next = isOne ? one[i++] : other[j++];
            if (merged.Count == 0 || next.Value > merged[^1].Value)
            {
                merged.Add(next);
            }
        }

        return merged;
    }

    /// <param name="later">The linked items that are still to be decided.</param>
    private Dictionary<Fixed, List<Partial>> Decide(int item, Dictionary<Fixed, List<Partial>> groups, BigInteger later)
    {
        var next = new Dictionary<Fixed, List<Partial>>();
        foreach (var ((taken, barred), sets) in groups)
        {
            Work += SetsToAGroup + sets.Count;
            if (Implications.Has(taken | barred, item))
            {
                Offer(taken, barred, Extend(sets, null, 0, 0));
                continue;
            }

            var brought = Implications.Members(rules.Needed[item] & later & ~taken).Append(item).ToList();
            var funding = Extend(sets, item, brought.Sum(each => costs[each]), brought.Sum(each => values[each]));
            Offer(taken | rules.Needed[item], barred | rules.Excluded[item], funding);
            Offer(taken, barred | rules.Dependents[item], Extend(sets, null, 0, 0));
        }

        return next;

        void Offer(BigInteger taken, BigInteger barred, List<Partial> sets)
        {
            if (sets.Count > 0)
            {
                var key = new Fixed(taken & later, barred & later);
                next[key] = next.TryGetValue(key, out var others) ? Merge(others, sets) : sets;
            }
        }
    }

    /// <summary>The sets with an item added, or none, as far as they fit and could still beat the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Partial> Extend(List<Partial> sets, int? item, double cost, double value)
    {
        var extended = new List<Partial>(sets.Count);
        var whole = _undecided;
        foreach (var set in sets)
        {
            var left = room - set.Cost - cost;
            if (left < 0)
            {
                break;
            }

            // The sets come cheapest first, so ever fewer of the undecided items fit whole. The next fits in part.
            while (_costsSoFar[whole] > left)
            {
                whole--;
            }

            var bound = set.Value + value + _valuesSoFar[whole] + (whole == _undecided ? 0
                : (left - _costsSoFar[whole]) / (_costsSoFar[whole + 1] - _costsSoFar[whole])
                    * (_valuesSoFar[whole + 1] - _valuesSoFar[whole]));
            if (bound > _best.Value + _rounding)
            {
                var last = item is { } added ? new Choice(added, set.Last) : set.Last;
                extended.Add(new Partial(set.Cost + cost, set.Value + value, bound, last));
                _best = extended[^1].Value > _best.Value + _rounding ? extended[^1] : _best;
            }
        }

        return extended;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Total(List<int> undecided)
    {
        _undecided = undecided.Count;
        for (var i = 0; i < _undecided; i++)
        {
            _costsSoFar[i + 1] = _costsSoFar[i] + costs[undecided[i]];
            _valuesSoFar[i + 1] = _valuesSoFar[i] + values[undecided[i]];
        }
    }

    private Dictionary<Fixed, List<Partial>> Trim(Dictionary<Fixed, List<Partial>> groups, int width)
    {
        var mostGroups = Math.Max(Math.Min(width, SetsToAGroup), width / SetsToAGroup);
        if (groups.Count > mostGroups)
        {
            var ranked = groups.OrderByDescending(group => group.Value.Max(set => set.Promise)).ToList();
            _bestDropped = Math.Max(_bestDropped, ranked[mostGroups].Value.Max(set => set.Bound));
            groups = ranked.Take(mostGroups).ToDictionary();
        }

        if (groups.Values.Sum(sets => sets.Count) <= width)
        {
            return groups;
        }

        // Halving it saves sorting again at every item.
        double[] promises = [.. groups.Values.SelectMany(sets => sets, (_, set) => set.Promise)];
        Array.Sort(promises);
        var (least, places) = (promises[^((width + 1) / 2)], width);
        _bestDropped = Math.Max(_bestDropped, least);
        foreach (var sets in groups.Values)
        {
            sets.RemoveAll(set => set.Promise < least || (set.Promise == least && --places < 0));
        }

        return groups.Where(group => group.Value.Count > 0).ToDictionary();
    }

    /// <summary>What the choices so far have fixed among the items that are still to come.</summary>
    private readonly record struct Fixed(BigInteger Taken, BigInteger Barred);

    /// <param name="Bound">The most that it can come to be worth.</param>
    private readonly record struct Partial(double Cost, double Value, double Bound, Choice? Last)
    {
        public double Promise => Bound + TieBreak * Value;
    }

    private sealed record Choice(int Item, Choice? Before);
}
