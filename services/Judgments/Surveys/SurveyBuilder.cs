using System.Diagnostics.CodeAnalysis;
using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Surveys;

namespace Steelyard.Judgments.Surveys;

/// <summary>Turns a request into a survey, or refuses it with the first thing that is wrong.</summary>
internal sealed class SurveyBuilder
{
    private const int DeepestCriterion = 10;

    // Every name so far, and where it was met. A ranking names things, so no two may share one.
    private readonly Dictionary<string, string> _seen = [];
    private readonly List<Item> _items = [];
    private readonly List<SurveyCriterion> _criteria = [];
    private readonly bool _hasAlternatives;
    private readonly int _mostItems;

    private SurveyBuilder(IReadOnlyList<string> items, int mostItems)
    {
        (_hasAlternatives, _mostItems) = (items.Count > 0, mostItems);
        foreach (var (index, name) in items.Index())
        {
            AddItem(name, $"Item {index + 1}");
        }
    }

    /// <exception cref="BadHttpRequestException">The request will not do.</exception>
    public static Survey Build(NewSurvey request, Guid? owner, DateTime now, int mostItems)
    {
        Refuse(Text.FaultOfName(request.Title, "The title"));
        var (id, title) = (Guid.CreateVersion7(), Names.Tidy(request.Title));
        var builder = new SurveyBuilder(request.Items ?? [], mostItems);
        if (request.Criteria is [_, ..])
        {
            builder._seen.TryAdd(Names.Key(title), "The title");
            builder.AddCriterion(id, new NewCriterion(title, request.Criteria, request.Values), depth: 0);
        }

        Require(builder._items.Count >= 2, "A survey needs at least two items to compare.");
        Require(request.Values is null || builder._criteria.Count > 0, "Values are for criteria, and there are none.");
        var survey = new Survey
        {
            Id = id,
            OwnerId = owner,
            Title = title,
            Items = builder._items,
            Criteria = builder._criteria,
            Options = request.Options ?? new SurveyOptions(),
            CreatedAt = now,
        };
        Refuse(survey.Options.FaultFor(survey.ToShape().Hierarchy));
        return survey;
    }

    private void AddCriterion(Guid id, NewCriterion criterion, int depth)
    {
        Require(depth <= DeepestCriterion, $"The criteria go deeper than the limit of {DeepestCriterion} levels.");
        Require(
            _criteria.Count <= Limits.MostCriteria,
            $"There are more than the limit of {Limits.MostCriteria} criteria.");

        var (name, place, below) = (Names.Tidy(criterion.Name), _criteria.Count, criterion.Criteria ?? []);
        var children = below
            .Select((child, i) => AddChild(child, $"Criterion {i + 1} under {Names.Quote(name)}", depth + 1))
            .ToList();
        var weighed = below is [] ? _items.Select(item => item.Name) : below.Select(child => child.Name);
        var values = ValuesOf(criterion, [.. weighed]);
        _criteria.Insert(place, new(id, name, below is [] ? null : children, values, criterion.LowerIsBetter is true));
    }

    private Guid AddChild(NewCriterion? child, string where, int depth)
    {
        Require(child is not null, $"{where} is null.");
        if (child.Criteria is null or [] && !_hasAlternatives)
        {
            Require(child.Values is null, $"{where} has values, but there are no items for them to be of.");
            return AddItem(child.Name, where);
        }

        var id = Guid.CreateVersion7();
        Claim(child.Name, where);
        AddCriterion(id, child, depth);
        return id;
    }

    private Guid AddItem(string name, string where)
    {
        Require(_items.Count < _mostItems, $"There are more items than the limit of {_mostItems} a survey.");
        Claim(name, where);
        _items.Add(new Item { Position = _items.Count, Name = Names.Tidy(name) });
        return _items[^1].Id;
    }

    private void Claim(string name, string where)
    {
        Refuse(Text.FaultOfName(name, where));
        if (!_seen.TryAdd(Names.Key(name), where))
        {
            Refuse($"{_seen[Names.Key(name)]} and {where[..1].ToLowerInvariant()}{where[1..]} are both "
                + $"{Names.Quote(Names.Tidy(name))}. Remove or rename one.");
        }
    }

    private static List<double>? ValuesOf(NewCriterion criterion, List<string> children)
    {
        var under = $"under {Names.Quote(criterion.Name)}";
        if (criterion.Values is not { } given)
        {
            Require(criterion.LowerIsBetter is not true, $"lowerIsBetter is for values, and there are none {under}.");
            return null;
        }

        var byName = given.ToLookup(value => Names.Key(value.Key), value => value.Value);
        var values = children.ConvertAll(child => byName[Names.Key(child)].FirstOrDefault());
        if (values.FindIndex(value => !(value > 0 && double.IsFinite(value))) is >= 0 and var bad)
        {
            Refuse($"{Names.Quote(children[bad])} needs a value above 0 {under}.");
        }

        Require(given.Count == children.Count, $"There are {given.Count} values {under}, for {children.Count} things.");
        return values;
    }

    private static void Require([DoesNotReturnIf(false)] bool holds, string fault) => Refuse(holds ? null : fault);

    private static void Refuse(string? fault)
    {
        if (fault is not null)
        {
            throw new BadHttpRequestException(fault);
        }
    }
}
