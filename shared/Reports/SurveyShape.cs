using Steelyard.Contracts;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Reports;

/// <summary>Translates between a survey's ids and the numbers that the mathematics uses.</summary>
public sealed class SurveyShape
{
    private readonly SurveyDefined _survey;
    private readonly Dictionary<Guid, int> _nodes;
    private readonly Dictionary<Guid, int> _items;

    // By node, each child's place. Nodes that weigh all the items share one dictionary.
    private readonly Dictionary<Guid, int>[] _places;

    public SurveyShape(SurveyDefined survey)
    {
        _survey = survey;
        Criteria = survey.Criteria is [] ? [new(survey.SurveyId, survey.Title, null, null, false)] : survey.Criteria;
        _nodes = Numbered(Criteria.Select(criterion => criterion.Id));
        _items = Numbered(survey.Items.Select(item => item.Id));
        _places = [.. Criteria.Select(criterion => criterion.Children is { } children ? Numbered(children) : _items)];

        Child[] allItems = [.. Enumerable.Range(0, _items.Count).Select(Child.Item)];
        Hierarchy = new Hierarchy(
            _items.Count,
            Criteria.Select(
                c => new Node(c.Children?.Select(ChildOf).ToArray() ?? allItems, c.Values, c.LowerIsBetter)));
    }

    public Hierarchy Hierarchy { get; }

    public IReadOnlyList<SurveyItem> Items => _survey.Items;

    /// <summary>By node. A flat survey has its goal here too.</summary>
    public IReadOnlyList<SurveyCriterion> Criteria { get; }

    /// <summary>Null for the goal.</summary>
    public Guid? IdOf(int node) => node == 0 ? null : Criteria[node].Id;

    public SurveyItem ChildAt(int node, int place) => Hierarchy.Nodes[node].Children[place] switch
    {
        (IsNode: true, var number) => new SurveyItem(Criteria[number].Id, Criteria[number].Name),
        (_, var number) => _survey.Items[number],
    };

    /// <returns>Null unless the criterion is one that experts are asked about, and weighs both.</returns>
    public (int Node, int A, int B)? Locate(Guid? criterion, Guid a, Guid b) =>
        _nodes.TryGetValue(criterion ?? _survey.SurveyId, out var node)
        && Hierarchy.Nodes[node].IsAsked
        && _places[node].TryGetValue(a, out var first)
        && _places[node].TryGetValue(b, out var second)
            ? (node, first, second)
            : null;

    private Child ChildOf(Guid id) => _nodes.TryGetValue(id, out var node) ? Child.Node(node) : Child.Item(_items[id]);

    private static Dictionary<Guid, int> Numbered(IEnumerable<Guid> ids) =>
        ids.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
}
