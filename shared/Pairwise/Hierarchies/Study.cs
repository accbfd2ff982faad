using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Methods;

namespace Steelyard.Pairwise.Hierarchies;

/// <summary>A hierarchy and the judgments at each of its nodes. An expert has the same number at every node.</summary>
public sealed class Study
{
    /// <param name="panels">One for each node, about that node's children.</param>
    public Study(Hierarchy hierarchy, IEnumerable<Panel> panels)
    {
        (Hierarchy, Panels) = (hierarchy, [.. panels]);
        if (!Panels.Select(panel => panel.ItemCount).SequenceEqual(hierarchy.Nodes.Select(node => node.Children.Count)))
        {
            throw new ArgumentException("Each node needs a panel with an item for each child.", nameof(panels));
        }
    }

    /// <summary>A flat study.</summary>
    public Study(Panel panel)
        : this(Hierarchy.Flat(panel.ItemCount), [panel])
    {
    }

    public Hierarchy Hierarchy { get; }

    public IReadOnlyList<Panel> Panels { get; }

    public int JudgmentCount => Panels.Sum(panel => panel.Judgments.Count);

    /// <summary>The experts who made any judgment, in order.</summary>
    public IReadOnlyList<int> Experts =>
        field ??= [.. Panels.SelectMany(panel => panel.Experts).Distinct().Order()];

    /// <summary>How many judgments each of <see cref="Experts"/> made, over all the nodes.</summary>
    public IReadOnlyDictionary<int, int> AnswersByExpert =>
        field ??= Panels.SelectMany(panel => panel.Judgments).CountBy(judgment => judgment.Expert).ToDictionary();

    /// <param name="expertWeights">By expert number; equal if omitted.</param>
    public static Study Of(
        Hierarchy hierarchy,
        IEnumerable<(int Node, Judgment Judgment)> judgments,
        IReadOnlyList<double>? expertWeights = null)
    {
        var atNode = judgments.ToLookup(entry => entry.Node, entry => entry.Judgment);
        return new(
            hierarchy, hierarchy.Nodes.Select((node, i) => new Panel(node.Children.Count, atNode[i], expertWeights)));
    }

    public Study Only(Func<int, bool> experts) => new(Hierarchy, Panels.Select(panel => panel.Only(experts)));

    /// <inheritdoc cref="Panel.WithCeiling"/>
    public Study WithCeiling(double? ceiling) => Panels.All(panel => panel.Ceiling == ceiling)
        ? this
        : new(Hierarchy, Panels.Select(panel => panel.WithCeiling(ceiling)));

    /// <summary>One expert's part, at a cost that does not depend on how much the others answered.</summary>
    public Study Of(int expert) => new(Hierarchy, Panels.Select(panel => panel.Of(expert)));

    /// <param name="method">The geometric mean method, if omitted.</param>
    /// <param name="cache">Kept from the survey's earlier solves, to save work on intervals and questions.</param>
    /// <exception cref="RefusedException">The method cannot solve some node.</exception>
    public Outcome Solve(
        Method? method = null, Aggregation aggregation = Aggregation.Pooled, SolverCache? cache = null) =>
        new(this, method ?? Method.GeometricMean, aggregation, cache);
}
