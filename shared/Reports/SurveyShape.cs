using Steelyard.Contracts;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Reports;

/// <summary>
/// An answer in force, by its ids. A rating has its item as both A and B, and a level in place of a ratio.
/// </summary>
public readonly record struct SurveyAnswer(int Expert, Guid? Criterion, Guid A, Guid B, double? Ratio, Guid? Level);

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
        var nodes = Criteria.Select(c => new Node(c.Children?.Select(ChildOf).ToArray() ?? allItems, c.Values)
        {
            LowerIsBetter = c.LowerIsBetter,
            Levels = c.Levels?.Select(level => level.Score).ToArray(),
            Scores = c.Figures is null ? null : Curves.ScoresOf(c.Figures, c.Points),
            Known = survey.Terms.KnownAmong(survey.Items.Select(item => item.Name)),
        });
        Hierarchy = new Hierarchy(_items.Count, nodes).With(survey.Options.ToSynthesis());
    }

    public Hierarchy Hierarchy { get; }

    public SurveyTerms? Terms => _survey.Terms;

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

    /// <returns>
    /// Null unless the survey asks that: the criterion weighs both in pairs or, if they are one item, is rated.
    /// </returns>
    public (int Node, int A, int B)? Locate(Guid? criterion, Guid a, Guid b) =>
        _nodes.TryGetValue(criterion ?? _survey.SurveyId, out var node)
        && (a == b ? Hierarchy.Nodes[node].IsRated : Hierarchy.Nodes[node].IsAsked)
        && _places[node].TryGetValue(a, out var first)
        && _places[node].TryGetValue(b, out var second)
            ? (node, first, second)
            : null;

    /// <returns>Null too for a rating whose level has been removed, which counts as never given.</returns>
    public (int Node, int A, int B)? Locate(Guid? criterion, Guid a, Guid b, Guid? level) =>
        level is null || LevelOf(criterion, level) is not null ? Locate(criterion, a, b) : null;

    /// <returns>Null unless the criterion has that level.</returns>
    public SurveyLevel? LevelOf(Guid? criterion, Guid? level) => _nodes.TryGetValue(criterion ?? default, out var node)
        ? Criteria[node].Levels?.FirstOrDefault(each => each.Id == level)
        : null;

    /// <param name="answers">Those that the survey no longer asks for are left out.</param>
    /// <param name="expertWeights">By expert number; equal if omitted.</param>
    /// <param name="expected">About how many answers there are, which saves memory if they are many.</param>
    public Study StudyOf(
        IEnumerable<SurveyAnswer> answers, IReadOnlyList<double>? expertWeights = null, int expected = 0)
    {
        var judgments = Hierarchy.Nodes.Select(_ => new List<Judgment>(expected / Hierarchy.Nodes.Count)).ToArray();
        var ratings = new List<(int, Rating)>();
        foreach (var (expert, criterion, a, b, ratio, level) in answers)
        {
            if (Locate(criterion, a, b, level) is not var (node, first, second))
            {
                continue;
            }

            if (level is null)
            {
                judgments[node].Add(new Judgment(first, second, ratio!.Value, expert));
            }
            else
            {
                ratings.Add((node, new Rating(first, LevelOf(criterion, level)!.Score, expert)));
            }
        }

        var panels = Hierarchy.Nodes.Zip(judgments, (node, own) => new Panel(node.Children.Count, own, expertWeights));
        return new Study(Hierarchy, panels).WithRatings(ratings);
    }

    private Child ChildOf(Guid id) => _nodes.TryGetValue(id, out var node) ? Child.Node(node) : Child.Item(_items[id]);

    private static Dictionary<Guid, int> Numbered(IEnumerable<Guid> ids) =>
        ids.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
}
