using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Projects;

/// <summary>A model for the R package ahp, in version 1.0 or 2.0 of its format.</summary>
internal sealed class RAhpModel
{
    private static readonly string[] Kinds = ["pairwise", "priority", "score"];
    private static readonly string[] Code = ["pairwiseFunction", "scoreFunction", "preferenceFunction"];

    private readonly AnswerCollector _found;
    private readonly HashSet<string> _alternatives;
    private readonly HashSet<string> _criteria = [];

    // By key, the decision makers' shares of the vote; null if they are equal.
    private readonly Dictionary<string, double>? _shares;

    private RAhpModel(Yaml root, Yaml goal, AnswerCollector found)
    {
        _found = found;
        _alternatives = [.. root["Alternatives"]?.Entries.Select(entry => Names.Key(entry.Key.Name)) ?? []];
        _shares = goal["decision-makers"] is { } makers ? Numbers(makers, mayBeZero: true) : null;
    }

    public static AnswerList Read(string text, AnswerCollector found)
    {
        var root = YamlTree.Parse(text);
        var goal = root["Goal"] ?? throw new InvalidFileException("the model has no Goal.");
        if (root["Version"] is { Text: not (['1' or '2'] or ['1' or '2', '.' or ',', ..]) } version)
        {
            throw version.Fault("only versions 1 and 2 of the format are known.");
        }

        new RAhpModel(root, goal, found).ReadNode(goal["name"] ?? goal with { Text = "Goal" }, goal);
        return found.Finish(FileShape.RAhp);
    }

    private void ReadNode(Yaml title, Yaml node)
    {
        var (name, key) = (title.Name, Names.Key(title.Name));
        RefuseCode(node);
        if (node["children"]?.Entries.ToList() is not [_, ..] children)
        {
            Require(node["preferences"] is null, title, $"{Names.Quote(name)} has preferences, but no children.");
            Require(_criteria.Count > 0, title, "the goal has no children.");
            Require(_alternatives.Contains(key) || _criteria.Add(key), title, $"{Names.Quote(name)} comes twice.");
            return;
        }

        Require(!_alternatives.Contains(key) && _criteria.Add(key), title, $"{Names.Quote(name)} comes twice.");
        if (node["decision-makers"] is { } makers)
        {
            Require(
                _shares is not null && Numbers(makers, mayBeZero: true).ToHashSet().SetEquals(_shares),
                makers,
                "an expert has one weight throughout, so decision-makers must be given at the goal alone.");
        }

        var criterion = At(title, () => _found.Criterion(name));
        var items = new Dictionary<string, int>();
        foreach (var (child, _) in children)
        {
            var item = At(child, () => _found.Item(criterion, child.Name));
            Require(items.TryAdd(Names.Key(child.Name), item), child, $"{Names.Quote(child.Name)} comes twice.");
        }

        if (node["preferences"] is { } preferences)
        {
            ReadPreferences(new Place(name, criterion, items), preferences);
        }

        children.ForEach(child => ReadNode(child.Key, child.Value));
    }

    private void ReadPreferences(Place place, Yaml preferences)
    {
        RefuseCode(preferences);
        if (preferences.Map is null || Kinds.Any(kind => preferences.Map.Exists(entry => entry.Key.Is(kind))))
        {
            ReadOwn(place, null, preferences, isAlone: true);
            return;
        }

        foreach (var (who, own) in preferences.Map.Where(entry => !entry.Value.IsEmpty))
        {
            ReadOwn(place, who, own, isAlone: preferences.Map.Count == 1);
        }
    }

    private void ReadOwn(Place place, Yaml? who, Yaml own, bool isAlone)
    {
        RefuseCode(own);
        Require(
            own.List is not null || (own.Map is [var only] && Kinds.Any(only.Key.Is)),
            own,
            "preferences must be one of pairwise, priority and score.");
        if ((own.List is null ? own["pairwise"] : own) is { } triples)
        {
            foreach (var triple in triples.List ?? throw triples.Fault("a list of [a, b, ratio] belongs here."))
            {
                if (triple.List is not [var a, var b, var ratio])
                {
                    throw triple.Fault("a comparison must look like [a, b, ratio], with a point for decimals.");
                }

                Add(triple, place, who, place.Item(a), place.Item(b), Number(ratio));
            }
        }
        else if ((own["priority"] ?? own["score"]) is { } given)
        {
            ReadValues(place, who, given, isAlone);
        }
    }

    private void ReadValues(Place place, Yaml? who, Yaml given, bool isAlone)
    {
        var numbers = Numbers(given, mayBeZero: false);
        var values = given.Entries
            .Select(e => (e.Key.Name, Item: place.Item(e.Key), Value: numbers[Names.Key(e.Key.Name)]))
            .ToList();
        Require(values.Count == place.Items.Count, given, $"each child of {Names.Quote(place.Name)} needs a value.");
        if (isAlone)
        {
            _found.Values.AddRange(values.Select(v => new GivenValue(place.Name, v.Name, v.Value, false)));
            return;
        }

        _found.Tally("A decision maker's scores or priorities count as an answer to every pair", $"line {given.Line}");
        foreach (var (a, b) in values.SelectMany((_, i) => values.Skip(i + 1), (a, b) => (a, b)))
        {
            Add(given, place, who, a.Item, b.Item, a.Value / b.Value);
        }
    }

    private void Add(Yaml where, Place place, Yaml? who, int a, int b, double ratio) => At(where, () =>
    {
        var expert = _found.Expert(who?.Name ?? "");
        if (_shares is not null && who is not null)
        {
            Require(
                _shares.TryGetValue(Names.Key(who.Name), out var share),
                who,
                $"{Names.Quote(who.Name)} is not among the decision-makers.");
            _found.Describe(expert, weight: share > 0 ? share : null, isExcluded: share == 0);
        }

        _found.Add(new Answer(place.Criterion, expert, a, b, ratio));
        return expert;
    });

    private static Dictionary<string, double> Numbers(Yaml list, bool mayBeZero)
    {
        var numbers = new Dictionary<string, double>();
        foreach (var (name, value) in list.Entries)
        {
            var number = Number(value);
            Require(
                double.IsFinite(number) && (number > 0 || (mayBeZero && number == 0)),
                value,
                $"{Names.Quote(name.Name)} needs a value above 0, since weights are ratios.");
            Require(numbers.TryAdd(Names.Key(name.Name), number), name, $"{Names.Quote(name.Name)} comes twice.");
        }

        return numbers;
    }

    private static double Number(Yaml value) => At(
        value, () => NumberParser.WithPoint.Parse(value.Text ?? throw value.Fault("a number belongs here."), "value"));

    private static void RefuseCode(Yaml node)
    {
        if (node.Map?.Find(entry => Code.Any(entry.Key.Is)).Key is { } key)
        {
            throw key.Fault($"{key.Text} holds R code, which is not run. Write its results as pairwise or score.");
        }
    }

    private static void Require(bool holds, Yaml where, string fault)
    {
        if (!holds)
        {
            throw where.Fault(fault);
        }
    }

    private static T At<T>(Yaml where, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidFileException fault) when (!fault.HasPlace)
        {
            throw fault.At($"line {where.Line}");
        }
    }

    /// <summary>A node, with the numbers of its children by their keys.</summary>
    private sealed record Place(string Name, int Criterion, Dictionary<string, int> Items)
    {
        public int Item(Yaml name) => Items.TryGetValue(Names.Key(name.Name), out var item)
            ? item
            : throw name.Fault($"{Names.Quote(name.Name)} is not a child of {Names.Quote(Name)}.");
    }
}
