using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Formats.Answers;

/// <summary>
/// The hierarchy that a file's criterion column implies. An item that is also a criterion's name is that criterion, and
/// the one criterion that is nobody's item is the goal. Items that stand under several criteria are alternatives: every
/// leaf must then weigh all of them, and one that does not still lacks answers. What is rated or measured is an
/// alternative too.
/// </summary>
internal sealed class ImpliedHierarchy
{
    private readonly NameIndex _names = new();
    private readonly Dictionary<int, List<int>> _children;
    private readonly HashSet<int> _alternatives;
    private readonly HashSet<int> _scored;

    // The names of the nodes in order, and by node each child's place.
    private readonly List<int> _nodes;
    private readonly List<Dictionary<int, int>> _places = [];
    private readonly (int[] Items, int[] Nodes) _ofFile;

    public ImpliedHierarchy(AnswerList file)
    {
        int[] criteria = [.. file.Criteria.Select(_names.NumberOf)], items = [.. file.Items.Select(_names.NumberOf)];
        var given = file.Values.Where(value => value.Score is null).ToLookup(value => _names.NumberOf(value.Criterion));
        var points = file.Values.Where(value => value.Score is not null)
            .ToLookup(
                point => _names.NumberOf(point.Criterion), point => new CurvePoint(point.Value, point.Score!.Value));
        var levels = file.Levels.ToLookup(level => criteria[level.Criterion]);
        _scored = [.. points.Select(curve => curve.Key), .. levels.Select(scale => scale.Key)];
        var asked = file.Answers.Select(answer => criteria[answer.Criterion]).Distinct();
        var answered = asked.Concat(levels.Select(scale => scale.Key));
        if (answered.Where(name => given.Contains(name) || points.Contains(name)).ToList() is [var both, ..])
        {
            throw new InvalidFileException($"{Quote(both)} has both answers and values. Keep one or the other.");
        }

        if (asked.Where(levels.Contains).ToList() is [var mixed, ..])
        {
            throw new InvalidFileException($"{Quote(mixed)} has both pairs and ratings. Keep one or the other.");
        }

        _children = file.Links
            .Select(link => (Parent: criteria[link.Criterion], Child: items[link.Item]))
            .Concat(given.SelectMany(group => group, (group, v) => (Parent: group.Key, Child: _names.NumberOf(v.Item))))
            .Distinct()
            .GroupBy(link => link.Parent, link => link.Child)
            .ToDictionary(group => group.Key, group => group.ToList());
        _scored.ToList().ForEach(name => _children.TryAdd(name, []));
        if (_children.Count == 1 && _scored.Count == 1)
        {
            _children[_names.NumberOf("")] = [.. _scored];
        }

        _alternatives = FindAlternatives();
        _nodes = OrderNodes();

        List<int> leaves = [.. _nodes.SelectMany(ChildrenOf).Distinct().Except(_nodes)];
        var (nodeNumbers, itemNumbers) = (Numbered(_nodes), Numbered(leaves));
        Hierarchy = new Hierarchy(leaves.Count, _nodes.Select(name =>
        {
            var children = ChildrenOf(name);
            _places.Add(Numbered(children));
            return new Node(
                children.ConvertAll(
                    c => nodeNumbers.TryGetValue(c, out var node) ? Child.Node(node) : Child.Item(itemNumbers[c])),
                given.Contains(name) && !points.Contains(name) ? ValuesOf(name, given[name]) : null,
                given[name].Any(value => value.LowerIsBetter) && !points.Contains(name))
            {
                Levels = levels.Contains(name) ? ScoresOf(name, levels[name]) : null,
                Scores = points.Contains(name) ? ScoresOf(name, given[name], [.. points[name]]) : null,
            };
        }));
        Items = leaves.ConvertAll(name => _names.InOrder[name]);
        Nodes = _nodes.ConvertAll(name => _names.InOrder[name] is "" ? "Goal" : _names.InOrder[name]);
        _ofFile = (items, Array.ConvertAll(criteria, name => nodeNumbers[name]));
    }

    public Hierarchy Hierarchy { get; }

    public List<string> Items { get; }

    public List<string> Nodes { get; }

    public (int Node, Judgment Judgment) Locate(Answer answer)
    {
        var (node, judgment) = (_ofFile.Nodes[answer.Criterion], answer.Judgment);
        var (a, b) = (_ofFile.Items[judgment.A], _ofFile.Items[judgment.B]);
        return (node, judgment with { A = _places[node][a], B = _places[node][b] });
    }

    public (int Node, Rating Rating) Locate(FileRating rating, FileLevel level)
    {
        var node = _ofFile.Nodes[level.Criterion];
        return (node, new Rating(_places[node][_ofFile.Items[rating.Item]], level.Score!.Value, rating.Expert));
    }

    /// <summary>Whatever stands under several criteria, and whatever is compared with that.</summary>
    private HashSet<int> FindAlternatives()
    {
        var shared = _children.Values.SelectMany(children => children).CountBy(child => child)
            .Where(child => child.Value > 1)
            .Select(child => child.Key)
            .Concat(_scored.SelectMany(name => _children[name]))
            .ToHashSet();
        if (_scored.Count > 0 && shared.Count == 0)
        {
            throw new InvalidFileException($"no item is rated or measured under {Quote(_scored.First())}.");
        }

        var alternatives = _children.Values.Where(shared.Overlaps).SelectMany(children => children).ToHashSet();
        return alternatives.Where(_children.ContainsKey).ToList() is [var criterion, ..]
            ? throw new InvalidFileException(
                $"{Quote(criterion)} is a criterion, but stands under two criteria or beside an alternative. "
                + "Rename it there.")
            : alternatives;
    }

    private List<int> OrderNodes()
    {
        List<int> nodes = [.. _children.Keys.Except(_children.Values.SelectMany(children => children))];
        if (nodes.Count > 1)
        {
            throw new InvalidFileException(
                "nothing weighs these criteria against one another: "
                + $"{Names.List(nodes.ConvertAll(n => _names.InOrder[n]))}. Add rows that compare them under a goal.");
        }

        for (var i = 0; i < nodes.Count; i++)
        {
            nodes.AddRange(ChildrenOf(nodes[i]).Where(IsCriterion));
        }

        if (_children.Keys.Except(nodes).ToList() is [var stray, ..])
        {
            throw new InvalidFileException($"the criteria run in a circle, so no goal stands above {Quote(stray)}.");
        }

        return nodes.Count - 1 <= Limits.MostCriteria
            ? nodes
            : throw new InvalidFileException($"there are more than the limit of {Limits.MostCriteria} criteria.");
    }

    // Beside alternatives, any other name is a criterion, even if nothing has been compared under it yet.
    private bool IsCriterion(int name) =>
        _alternatives.Count > 0 ? !_alternatives.Contains(name) : _children.ContainsKey(name);

    private List<int> ChildrenOf(int name) =>
        _children.TryGetValue(name, out var children) && children is [_, ..] && !_alternatives.Overlaps(children)
            ? children
            : [.. _alternatives];

    private List<double> ValuesOf(int criterion, IEnumerable<GivenValue> given) =>
    [
        .. FiguresOf(criterion, given).Zip(ChildrenOf(criterion), (value, child) => value
            ?? throw new InvalidFileException(
                $"{Quote(child)} has no value under {Quote(criterion)}. Add a row for it.")),
    ];

    private List<double?> FiguresOf(int criterion, IEnumerable<GivenValue> given)
    {
        var values = new Dictionary<int, double?>();
        return given.FirstOrDefault(value => !values.TryAdd(_names.NumberOf(value.Item), value.Value)) is { } twice
            ? throw new InvalidFileException($"{Names.Quote(twice.Item)} has two values under {Quote(criterion)}.")
            : ChildrenOf(criterion).ConvertAll(values.GetValueOrDefault);
    }

    private double?[] ScoresOf(int criterion, IEnumerable<GivenValue> given, CurvePoint[] points) =>
        Curves.FaultOf(points) is { } fault
            ? throw new InvalidFileException($"the curve of {Quote(criterion)} {fault}")
            : Curves.ScoresOf(FiguresOf(criterion, given), points);

    private double[] ScoresOf(int criterion, IEnumerable<FileLevel> levels) => levels.Count() < 2
        ? throw new InvalidFileException($"{Quote(criterion)} has only one level. Add another, in a row with no item.")
        :
        [
            .. levels.Select(level => level.Score ?? throw new InvalidFileException(
                $"the level {Names.Quote(level.Name)} under {Quote(criterion)} has no score. Add a column \"score\", "
                + "from 0 to 1, or import the file into a survey that has these levels.")),
        ];

    private string Quote(int name) => Names.Quote(_names.InOrder[name]);

    private static Dictionary<int, int> Numbered(List<int> names) =>
        names.Index().ToDictionary(e => e.Item, e => e.Index);
}
