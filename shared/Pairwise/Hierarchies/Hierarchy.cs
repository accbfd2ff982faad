namespace Steelyard.Pairwise.Hierarchies;

/// <summary>One of the things that a node weighs: another node (a criterion) or an item.</summary>
public readonly record struct Child(bool IsNode, int Number)
{
    public static Child Node(int number) => new(IsNode: true, number);

    public static Child Item(int number) => new(IsNode: false, number);
}

/// <summary>The goal or a criterion. Judgments made at a node number its children by their place in its list.</summary>
/// <param name="Values">
/// Measured values or fixed weights, one for each child, in place of judgments. Weights are in proportion to them.
/// </param>
/// <param name="LowerIsBetter">Makes weights inversely proportional to the values, as for a price.</param>
public sealed record Node(
    IReadOnlyList<Child> Children, IReadOnlyList<double>? Values = null, bool LowerIsBetter = false)
{
    /// <summary>Whether its weights must come from judgments.</summary>
    public bool IsAsked => Values is null && Children.Count > 1;

    internal Priorities GivenPriorities() =>
        new([.. (Values ?? [1]).Select(value => LowerIsBetter ? -Math.Log(value) : Math.Log(value))]);
}

/// <summary>
/// A tree of criteria above some items. Alternatives are items that stand under every leaf criterion; without
/// alternatives, each item stands under one node. A flat survey is a goal with items directly under it.
/// </summary>
public sealed class Hierarchy
{
    private readonly (int Node, int Place)?[] _parents;

    /// <param name="nodes">The goal first, and every criterion after its parent.</param>
    /// <exception cref="ArgumentException">They are no such tree, or some values are not positive.</exception>
    public Hierarchy(int itemCount, IEnumerable<Node> nodes)
    {
        (ItemCount, Nodes) = (itemCount, [.. nodes]);
        _parents = new (int, int)?[Nodes.Count];
        IsFlat = Nodes is [{ Children: [_, ..] all }] && all.Count == itemCount
            && Enumerable.Range(0, itemCount).All(item => all[item] == Child.Item(item));
        if (IsFlat && Nodes[0].Values is null)
        {
            return;
        }

        foreach (var (number, node) in Nodes.Index())
        {
            Require(node.Children.Count > 0, $"Node {number} has no children.");
            Require(node.Children.Distinct().Count() == node.Children.Count, $"Node {number} repeats a child.");
            Require(
                node.Values is null
                || (node.Values.Count == node.Children.Count && node.Values.All(v => v > 0 && double.IsFinite(v))),
                $"Node {number} needs one positive, finite value for each child.");
            foreach (var (place, child) in node.Children.Index().Where(entry => entry.Item.IsNode))
            {
                Require(
                    child.Number > number && child.Number < Nodes.Count && _parents[child.Number] is null,
                    $"Node {child.Number} must exist and come after its one parent.");
                _parents[child.Number] = (number, place);
            }
        }

        var items = Nodes.SelectMany(node => node.Children).Where(child => !child.IsNode).Select(item => item.Number);
        Require(Nodes.Count > 0 && _parents.Skip(1).All(p => p is not null), "Every node but the goal needs a parent.");
        Require(items.ToHashSet().SetEquals(Enumerable.Range(0, itemCount)), "Every item must stand under a node.");

        static void Require(bool holds, string message)
        {
            if (!holds)
            {
                throw new ArgumentException(message, nameof(nodes));
            }
        }
    }

    public int ItemCount { get; }

    public IReadOnlyList<Node> Nodes { get; }

    /// <summary>The fewest judgments that give a ranking.</summary>
    public int FewestToConnect => Nodes.Sum(node => node.IsAsked ? node.Children.Count - 1 : 0);

    /// <summary>Whether the goal's children are the items themselves, in order.</summary>
    internal bool IsFlat { get; }

    public static Hierarchy Flat(int itemCount) =>
        new(itemCount, [new Node([.. Enumerable.Range(0, itemCount).Select(Child.Item)])]);

    /// <summary>A criterion's parent, and its place among that parent's children. Null for the goal.</summary>
    public (int Node, int Place)? ParentOf(int node) => _parents[node];
}
