namespace Steelyard.Pairwise;

/// <summary>
/// The real values of some items, for Kułakowski's heuristic rating estimation in its geometric form. Their ratios are
/// fixed, so together they act as one item: merging them gives an ordinary graph, whose solution is that of
/// L_UU x_U = r_U − L_UK x_K.
/// </summary>
public sealed class KnownValues
{
    // By item, its number in the merged graph, where the known ones are all 0.
    private readonly int[] _places;

    /// <param name="values">By item; null where it is to be estimated.</param>
    /// <exception cref="ArgumentException">None is known, or one is not positive.</exception>
    public KnownValues(IEnumerable<double?> values)
    {
        Values = [.. values];
        Items = [.. Enumerable.Range(0, Values.Count).Where(item => Values[item] is not null)];
        if (Items is [] || Values.Any(value => value is not (null or (> 0 and < double.PositiveInfinity))))
        {
            throw new ArgumentException("Some value must be known, and each be positive and finite.", nameof(values));
        }

        var unknown = 0;
        _places = [.. Values.Select(value => value is null ? ++unknown : 0)];
    }

    public IReadOnlyList<double?> Values { get; }

    /// <summary>Those that are known, in order.</summary>
    public IReadOnlyList<int> Items { get; }

    /// <summary>The pairs that need no answer, because both values are known.</summary>
    public long SettledPairs => (long)Items.Count * (Items.Count - 1) / 2;

    /// <summary>The fewest pairs that link the known items.</summary>
    internal IEnumerable<Pair> Links => Items.Skip(1).Select(item => new Pair(Items[0], item));

    /// <summary>An item's value, in the unit of the known ones.</summary>
    public double ValueOf(int item, Priorities found) =>
        Values[item] ?? Math.Exp(found.Logs[item] - found.Logs[Items[0]] + Offset(Items[0]));

    internal int PlaceOf(int item) => _places[item];

    internal ComparisonGraph Merge(ComparisonGraph graph) => new(
        Values.Count - Items.Count + 1,
        graph.Given.All.Where(edge => _places[edge.A] != _places[edge.B]).Select(edge => new Comparison(
            _places[edge.A], _places[edge.B], edge.LogRatio - Offset(edge.A) + Offset(edge.B), edge.Weight)));

    /// <summary>The items' log-weights, from those of the merged graph.</summary>
    internal double[] Separate(double[] merged) => [.. _places.Select((place, item) => merged[place] + Offset(item))];

    private double Offset(int item) => Math.Log(Values[item] ?? 1);
}
