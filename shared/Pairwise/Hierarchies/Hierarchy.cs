namespace Steelyard.Pairwise.Hierarchies;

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
        IsScored = Nodes.Any(node => node.IsScored);
        Require(
            Nodes.All(node => node.Known is null || (IsFlat && node.IsAsked && node.Known.Values.Count == itemCount)),
            "Known values need a flat study, and an entry for each of its items.");
        if (IsFlat && Nodes[0].Values is null && !IsScored)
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
            Require(
                (node.Levels ?? []).Concat(node.Scores?.OfType<double>() ?? []).All(score => score is >= 0 and <= 1)
                && node.Levels?.Count is null or > 1
                && (node.Scores?.Count ?? node.Children.Count) == node.Children.Count,
                $"Node {number} needs scores from 0 to 1: for two levels or more, or one for each child.");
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

        HasAlternatives = Nodes.Count > 1 && Nodes.All(node => IsLeaf(node) || node.Children.All(c => c.IsNode));
        Require(
            Nodes.All(node => !node.IsScored || (HasAlternatives && IsLeaf(node))),
            "A rated or measured criterion must stand under a goal, and weigh every item, as must every other leaf.");
        Rule = IsScored ? SynthesisRule.Ideal : SynthesisRule.Distributive;

        bool IsLeaf(Node node) => node.Children.Count(child => !child.IsNode) == itemCount
            && node.Children.Count == itemCount;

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

    /// <summary>The fewest answers that give a ranking.</summary>
    public int FewestToConnect => Nodes.Sum(node => node.FewestToConnect);

    /// <summary>Whether there are criteria, and every leaf weighs all the items.</summary>
    public bool HasAlternatives { get; }

    /// <summary>Whether any criterion is rated or measured.</summary>
    public bool IsScored { get; }

    /// <summary>The rule that is in effect.</summary>
    public SynthesisRule Rule { get; private init; }

    /// <summary>Null unless some items' values are known.</summary>
    public KnownValues? Known => Nodes[0].Known;

    /// <summary>Whether the goal's children are the items themselves, in order.</summary>
    internal bool IsFlat { get; }

    public static Hierarchy Flat(int itemCount) =>
        new(itemCount, [new Node([.. Enumerable.Range(0, itemCount).Select(Child.Item)])]);

    /// <summary>
    /// The same tree under another rule. Without alternatives there is nothing to combine, and it stays distributive.
    /// Scores are never shared out, so with them the distributive rule gives way to the ideal one.
    /// </summary>
    public Hierarchy With(SynthesisRule rule)
    {
        var inEffect = IsScored && rule == SynthesisRule.Distributive ? SynthesisRule.Ideal : rule;
        return !HasAlternatives || inEffect == Rule ? this : new(ItemCount, Nodes) { Rule = inEffect };
    }

    /// <summary>A criterion's parent, and its place among that parent's children. Null for the goal.</summary>
    public (int Node, int Place)? ParentOf(int node) => _parents[node];
}
