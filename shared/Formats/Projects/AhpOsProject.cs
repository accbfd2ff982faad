using System.Text.Json;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Projects;

/// <summary>A project as AHP-OS exports it.</summary>
internal sealed class AhpOsProject(JsonElement root, AnswerCollector found)
{
    // By a node's key, its name and what it weighs.
    private readonly Dictionary<string, (string Name, List<(string Name, double? Weight)> Children)> _nodes = [];

    public AnswerList Read()
    {
        if (Entries("pj") is not [var project])
        {
            throw new InvalidFileException("\"pj\" must hold one project.");
        }

        Within("project_hText", () => ReadHierarchy(Text(project, "project_hText")));
        Within("alt", () => AddAlternatives([.. Entries("alt").Select(entry => Text(entry, "alt"))]));
        var items = _nodes.ToDictionary(
            node => node.Key,
            node => node.Value.Children.ConvertAll(child => found.Item(found.Criterion(node.Value.Name), child.Name)));

        var compared = new HashSet<string>();
        foreach (var (index, entry) in Entries("pwc").Index())
        {
            Within($"entry {index + 1} of pwc", () =>
            {
                var node = Text(entry, "pwc_node");
                compared.Add(Names.Key(node));
                AddAnswers(entry, node, items.GetValueOrDefault(Names.Key(node)));
            });
        }

        foreach (var (key, (name, children)) in _nodes.Where(n => n.Value.Children.Exists(c => c.Weight is not null)))
        {
            AddWeights(name, children, compared.Contains(key));
        }

        return found.Finish(FileShape.AhpOs);
    }

    private void ReadHierarchy(string text)
    {
        var children = new HashSet<string>();
        const StringSplitOptions tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (var branch in text.Split(';', tidy))
        {
            if (branch.Split(':', tidy) is not [var parent, var list] || list.Split(',', tidy) is not [_, ..] names)
            {
                throw new InvalidFileException($"{Names.Quote(branch)} must look like Goal: A, B.");
            }

            var (name, below) = (Weighted(parent).Name, names.Select(Weighted).ToList());
            var twice = !_nodes.TryAdd(Names.Key(name), (name, below))
                ? name
                : below.Find(child => !children.Add(Names.Key(child.Name))).Name;
            found.Criterion(
                twice is null ? name : throw new InvalidFileException($"{Names.Quote(twice)} comes twice."));
        }

        static (string Name, double? Weight) Weighted(string text) =>
            text.Split('=', 2, StringSplitOptions.TrimEntries) switch
            {
                [var name, ..] when Names.Tidy(name) == "" => throw new InvalidFileException("a name is empty."),
                [var name, var weight] => (name, NumberParser.WithPoint.Parse(weight, "weight")),
                _ => (text, null),
            };
    }

    private void AddAlternatives(List<string> alternatives)
    {
        var criteria = _nodes.Values.SelectMany(node => node.Children, (_, child) => child.Name).ToList();
        var taken = criteria.Select(Names.Key).Concat(_nodes.Keys).ToHashSet();
        if (alternatives.Find(name => Names.Tidy(name) == "" || !taken.Add(Names.Key(name))) is { } clash)
        {
            throw new InvalidFileException($"each alternative needs a name of its own, unlike {Names.Quote(clash)}.");
        }

        var children = alternatives.ConvertAll(name => (name, (double?)null));
        foreach (var leaf in criteria.Where(name => alternatives.Count > 0 && !_nodes.ContainsKey(Names.Key(name))))
        {
            found.Criterion(leaf);
            _nodes[Names.Key(leaf)] = (leaf, children);
        }
    }

    private void AddAnswers(JsonElement entry, string node, List<int>? items)
    {
        var (sides, intensities, who) = (Text(entry, "pwc_ab"), Text(entry, "pwc_intense"), Text(entry, "pwc_part"));
        var pairs = items?.Count * (items?.Count - 1L) / 2;
        if (items is null || sides.Length != pairs || intensities.Length != pairs
            || sides.AsSpan().ContainsAnyExcept("01") || intensities.AsSpan().ContainsAnyExceptInRange('1', '9'))
        {
            throw new InvalidFileException(items is null
                ? $"the hierarchy has nothing to compare under {Names.Quote(node)}."
                : $"{Names.Quote(node)} has {pairs} pairs, and each needs 0 or 1 in pwc_ab and 1 to 9 in pwc_intense.");
        }

        var (criterion, expert, pair) = (found.Criterion(node), found.Expert(who), 0);
        for (var a = 0; a < items.Count; a++)
        {
            for (var b = a + 1; b < items.Count; b++, pair++)
            {
                double times = intensities[pair] - '0';
                found.Add(new Answer(criterion, expert, items[a], items[b], sides[pair] == '0' ? times : 1 / times));
            }
        }

        if (pairs > 0 && !intensities.AsSpan().ContainsAnyExcept('1'))
        {
            found.Tally(
                "Every pair is 1, which is also how AHP-OS stores pairs that nobody touched",
                $"{Names.Quote(who)} under {Names.Quote(node)}");
        }
    }

    private void AddWeights(string node, List<(string Name, double? Weight)> children, bool isCompared)
    {
        if (isCompared)
        {
            found.Tally("The answers were used, and not the weights in the hierarchy", $"under {Names.Quote(node)}");
            return;
        }

        found.Values.AddRange(children.Select(child => child.Weight is > 0 and < double.PositiveInfinity and var weight
            ? new GivenValue(node, child.Name, weight, LowerIsBetter: false)
            : throw new InvalidFileException(
                $"project_hText: {Names.Quote(child.Name)} needs a weight above 0, like the others beside it.")));
    }

    private List<JsonElement> Entries(string key) => Field(root, key) switch
    {
        { ValueKind: JsonValueKind.Array } array => [.. array.EnumerateArray()],
        { ValueKind: JsonValueKind.Object } single => [single],
        { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => [],
        _ => throw new InvalidFileException($"\"{key}\" must be a list."),
    };

    private static string Text(JsonElement entry, string key) => Field(entry, key) switch
    {
        { ValueKind: JsonValueKind.String or JsonValueKind.Number } value => value.ToString().Trim(),
        _ when key == "pwc_part" => "",
        _ => throw new InvalidFileException($"there is no text in \"{key}\"."),
    };

    private static JsonElement Field(JsonElement entry, string key) => entry.ValueKind != JsonValueKind.Object
        ? default
        : entry.EnumerateObject().Where(field => Cells.Plain(field.Name) == Cells.Plain(key)).ToList() switch
        {
            [] => default,
            [var only] => only.Value,
            _ => throw new InvalidFileException($"\"{key}\" comes twice."),
        };

    private static void Within(string place, Action read)
    {
        try
        {
            read();
        }
        catch (InvalidFileException fault)
        {
            throw fault.At(place);
        }
    }
}
