using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Steelyard.Formats.Projects;

/// <summary>A scalar, a list or a mapping, and the line on which it begins.</summary>
/// <param name="Size">How many values it holds once its aliases are expanded.</param>
/// <param name="Depth">How many levels it has then.</param>
internal sealed record Yaml(
    long Line, string? Text, List<Yaml>? List, List<(Yaml Key, Yaml Value)>? Map, long Size = 1, int Depth = 1)
{
    public bool IsEmpty => Text is "" or "~" or "null" || List is [] || Map is [];

    public Yaml? this[string key] =>
        Map?.Find(entry => entry.Key.Is(key)).Value is { IsEmpty: false } value ? value : null;

    /// <summary>Its names and values, whether it is a mapping, a list of mappings or a list of bare names.</summary>
    public IEnumerable<(Yaml Key, Yaml Value)> Entries =>
        Map ?? List?.SelectMany(entry => entry.Map ?? [(entry, entry with { Text = "" })])
        ?? throw Fault("a list of names belongs here.");

    public string Name => Text is not null && Names.Tidy(Text) != "" ? Text : throw Fault("a name belongs here.");

    public bool Is(string key) => Text is not null && Cells.Plain(Text) == Cells.Plain(key);

    public InvalidFileException Fault(string fault) => new InvalidFileException(fault).At($"line {Line}");
}

/// <summary>Parses YAML within limits. YamlDotNet's own tree has none on nesting or on aliases.</summary>
internal sealed partial class YamlTree
{
    private const int MostValues = 1_000_000;

    private readonly Dictionary<AnchorName, Yaml> _anchors = [];
    private readonly Parser _parser;
    private int _parsed;

    private YamlTree(string text) => _parser = new Parser(new StringReader(text));

    public static Yaml Parse(string text)
    {
        try
        {
            return new YamlTree(text).Document();
        }
        catch (Exception fault) when (fault is YamlException or InvalidOperationException or ArgumentException)
        {
            // The parser blames a tab on the line where the value before it began.
            var tabbed = Array.FindIndex(text.ReplaceLineEndings("\n").Split('\n'), line => Tabbed().IsMatch(line));
            throw new InvalidFileException(fault switch
            {
                _ when tabbed >= 0 => $"line {tabbed + 1}: the YAML is broken. Indent with spaces, and not with a tab.",
                YamlException { Start.Line: var line } => $"line {line}: the YAML is broken. {fault.Message}",
                _ => "the YAML is broken. Check its brackets and indentation.",
            });
        }
    }

    private Yaml Document()
    {
        _parser.Consume<StreamStart>();
        _parser.Consume<DocumentStart>();
        var root = Node(depth: 1);
        _parser.Consume<DocumentEnd>();
        return _parser.TryConsume<DocumentStart>(out _) && Node(depth: 1) is { IsEmpty: false } second
            ? throw second.Fault("a second document begins here. Give one model at a time.")
            : root;
    }

    private Yaml Node(int depth)
    {
        var start = _parser.Consume<ParsingEvent>();
        var node = new Yaml(start.Start.Line, null, null, null);
        Check(node with { Size = ++_parsed, Depth = depth });
        node = start switch
        {
            AnchorAlias alias => _anchors.GetValueOrDefault(alias.Value)
                ?? throw node.Fault($"nothing before this is marked &{alias.Value}."),
            Scalar scalar => node with { Text = scalar.Value.Trim() },
            SequenceStart => Holding(node, Children<SequenceEnd>(depth), list => node with { List = list }),
            MappingStart when Children<MappingEnd>(depth) is var list && list.Count % 2 == 0 =>
                Holding(node, list, entries => node with { Map = Paired(entries) }),
            _ => throw node.Fault("the YAML is broken. Check the brackets and indentation from here on."),
        };
        if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor] = node;
        }

        return node;
    }

    private List<Yaml> Children<TEnd>(int depth)
        where TEnd : ParsingEvent
    {
        var children = new List<Yaml>();
        while (!_parser.TryConsume<TEnd>(out _))
        {
            children.Add(Node(depth + 1));
        }

        return children;
    }

    private static Yaml Holding(Yaml node, List<Yaml> children, Func<List<Yaml>, Yaml> make)
    {
        var (size, depth) = (1 + children.Sum(c => c.Size), 1 + children.Select(c => c.Depth).DefaultIfEmpty().Max());
        Check(node with { Size = size, Depth = depth });
        return make(children) with { Size = size, Depth = depth };
    }

    /// <summary>A mapping's entries, and then those that it merges in with &lt;&lt; and does not override.</summary>
    private static List<(Yaml Key, Yaml Value)> Paired(List<Yaml> children)
    {
        var entries = children.Chunk(2).Select(pair => (Key: pair[0], Value: pair[1]))
            .ToLookup(e => e.Key.Text == "<<");
        var keys = new HashSet<string>();
        if (entries[false].FirstOrDefault(entry => !keys.Add(entry.Key.Text ?? "")).Key is { } twice)
        {
            throw twice.Fault($"{Names.Quote(twice.Text ?? "")} comes twice. Check the indentation.");
        }

        var merged = entries[true].SelectMany(merge => merge.Value.Entries).Where(e => keys.Add(e.Key.Text ?? ""));
        return [.. entries[false], .. merged];
    }

    private static void Check(Yaml node)
    {
        if (node.Size > MostValues || node.Depth > Limits.DeepestNesting)
        {
            throw node.Fault(node.Size > MostValues
                ? $"with its aliases expanded, the model passes the limit of {MostValues} values."
                : $"the model is nested deeper than the limit of {Limits.DeepestNesting} levels.");
        }
    }

    [GeneratedRegex(@"^ *\t\s*[^\s#]")]
    private static partial Regex Tabbed();
}
