using System.Runtime.InteropServices;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>
/// An incomplete comparison matrix, held as the paper's graph T(C): a vertex for each item and an edge for each pair
/// that was compared. It can be ranked exactly when it is connected.
/// </summary>
public sealed class ComparisonGraph
{
    private readonly int[][]? _islands;
    private ComparisonGraph? _unweighted;

    /// <summary>From comparisons that may be pooled already. Any of the same pair are pooled further.</summary>
    /// <exception cref="ArgumentException">A comparison makes no sense; the message says which.</exception>
    public ComparisonGraph(int itemCount, IEnumerable<Comparison> comparisons)
        : this(Checked(new EdgeList(itemCount, [.. comparisons])))
    {
    }

    internal ComparisonGraph(EdgeList given, KnownValues? known = null)
    {
        Given = given;
        Known = known;
        var linked = new DisjointSets(given.ItemCount, known?.Links ?? []);
        for (var i = 0; i < given.Count && linked.Count > 1; i++)
        {
            linked.Link(given[i].A, given[i].B);
        }

        _islands = linked.Count > 1 ? linked.ToLists() : null;
    }

    public int ItemCount => Given.ItemCount;

    /// <summary>One for each compared pair, with A below B.</summary>
    public IReadOnlyCollection<Comparison> Edges => Pooled.Values;

    /// <summary>The groups of items that comparisons link, the largest first.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Components =>
        field ??= _islands ?? [[.. Enumerable.Range(0, ItemCount)]];

    public bool IsConnected => _islands is null;

    internal EdgeList Given { get; }

    /// <summary>Items whose values are known count as linked to one another.</summary>
    internal KnownValues? Known { get; }

    /// <summary>How many log-weights the comparisons must find: all but one, or all but the known ones.</summary>
    internal int Unknowns => ItemCount - (Known?.Items.Count ?? 1);

    // Pooling costs more than solving a large graph, so it waits until somebody asks for a pair.
    private Dictionary<Pair, Comparison> Pooled =>
        field ??= Pool(Given.All, (int)Math.Min(Given.Count, (long)ItemCount * ItemCount / 2));

    /// <summary>Kept once found, since the other methods and the diagnostics all start from it.</summary>
    internal Priorities? GeometricMean { get; set; }

    /// <summary>How many pairs were never compared.</summary>
    public long Gaps => (long)ItemCount * (ItemCount - 1) / 2 - Pooled.Count;

    /// <summary>One plain matrix: every compared pair counts the same, however many judgments lie behind it.</summary>
    public ComparisonGraph Unweighted() =>
        _unweighted ??= new(new EdgeList(ItemCount, [.. Edges.Select(edge => edge with { Weight = 1 })]), Known);

    /// <summary>The same comparisons, with other known values or with none.</summary>
    public ComparisonGraph With(KnownValues? known) => known == Known ? this : new(Given, known);

    /// <summary>The comparison of <paramref name="a"/> with <paramref name="b"/>, or null if it is missing.</summary>
    public Comparison? Find(int a, int b)
    {
        if (a == b || !Pooled.TryGetValue(new Pair(a, b), out var edge))
        {
            return null;
        }

        return edge.A == a ? edge : edge.Reversed();
    }

    /// <summary>
    /// The same graph, from comparisons that are pooled as they come if they far outnumber the pairs.
    /// </summary>
    internal static ComparisonGraph Compact(int itemCount, IEnumerable<Comparison> comparisons, long count) =>
        new(itemCount, count > (long)itemCount * itemCount ? Pool(comparisons, 0).Values : comparisons);

    internal void RequireConnected()
    {
        if (!IsConnected)
        {
            throw new ArgumentException(
                $"The comparisons leave {Components.Count} separate groups of items, so there is no ranking. "
                + "Check IsConnected first.");
        }
    }

    private static EdgeList Checked(EdgeList comparisons)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(comparisons.ItemCount, 1, "itemCount");
        for (var i = 0; i < comparisons.Count; i++)
        {
            var (a, b, logRatio, weight) = comparisons[i];
            var fault = Math.Min(a, b) < 0 || Math.Max(a, b) >= comparisons.ItemCount ? "names an unknown item"
                : a == b ? "compares an item with itself"
                : !double.IsFinite(logRatio) ? "needs a finite logarithm"
                : !(weight > 0 && double.IsFinite(weight)) ? "needs a positive, finite weight"
                : null;
            if (fault is not null)
            {
                throw new ArgumentException($"Comparison {i} {fault}: {comparisons[i]}.", nameof(comparisons));
            }
        }

        return comparisons;
    }

    private static Dictionary<Pair, Comparison> Pool(IEnumerable<Comparison> comparisons, int capacity)
    {
        var pooled = new Dictionary<Pair, Comparison>(capacity);
        foreach (var given in comparisons)
        {
            var edge = given.A < given.B ? given : given.Reversed();
            ref var sofar = ref CollectionsMarshal.GetValueRefOrAddDefault(pooled, edge.Pair, out var isRepeat);
            sofar = isRepeat ? sofar.PooledWith(edge) : edge;
        }

        return pooled;
    }
}
