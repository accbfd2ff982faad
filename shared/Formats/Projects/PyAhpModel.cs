using System.Text.Json;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Blocks;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Projects;

/// <summary>A model for Python's pyAHP: lists of names, and a matrix without names for each criterion.</summary>
internal sealed class PyAhpModel(JsonElement root, AnswerCollector found)
{
    private readonly HashSet<string> _criteria = [];

    public AnswerList Read()
    {
        var alternatives = NamesIn(root, "alternatives");
        var goal = Field(root, "name") is { ValueKind: JsonValueKind.String } name ? name.GetString()! : "";
        var waiting = new Queue<(string Key, string Criterion, string[] Children)>(
            [("criteria", goal, NamesIn(root, "criteria"))]);
        while (waiting.TryDequeue(out var node))
        {
            AddMatrix(node.Key, node.Criterion, node.Children);
            foreach (var child in node.Children == alternatives ? [] : node.Children)
            {
                if (!_criteria.Add(Names.Key(child)))
                {
                    throw new InvalidFileException($"the criterion {Names.Quote(child)} comes twice.");
                }

                if (NamesIn(Field(root, "subCriteria"), child) is [_, ..] below)
                {
                    waiting.Enqueue(($"subCriteria:{child}", child, below));
                }
                else if (alternatives.Length > 0)
                {
                    waiting.Enqueue(($"alternatives:{child}", child, alternatives));
                }
            }
        }

        return found.Finish(FileShape.PyAhp);
    }

    private void AddMatrix(string key, string criterion, string[] names)
    {
        try
        {
            var matrix = Field(Field(root, "preferenceMatrices"), key);
            if (!IsList(matrix, names.Length) || !matrix.EnumerateArray().All(row => IsList(row, names.Length)))
            {
                throw new InvalidFileException($"this must be a matrix of {names.Length} rows and columns.");
            }

            var rows = matrix.EnumerateArray()
                .Select((row, a) => new Row(a + 1, [.. row.EnumerateArray().Select(Show)]));
            var grid = new Grid(new HeldTable("", isHidden: false, [.. rows], []), NumberParser.WithPoint);
            var square = new Square(grid, 0, 0, names.Length) { Names = names };
            new MatrixReader(square, found.Options).Read().AddTo(found, expert: "", criterion);
        }
        catch (InvalidFileException fault)
        {
            throw fault.At(Names.Quote(key));
        }
    }

    // A fraction is written [1, 3].
    private static string Show(JsonElement entry) =>
        IsList(entry, 2) ? $"{entry[0].GetRawText()}/{entry[1].GetRawText()}" : entry.ToString();

    private static bool IsList(JsonElement value, int length) =>
        value.ValueKind == JsonValueKind.Array && value.GetArrayLength() == length;

    private static string[] NamesIn(JsonElement parent, string key) => Field(parent, key) switch
    {
        { ValueKind: JsonValueKind.Undefined or JsonValueKind.Null } => [],
        { ValueKind: JsonValueKind.Array } list
            when list.EnumerateArray()
                .All(name => name.ValueKind == JsonValueKind.String && Names.Tidy($"{name}") != "")
            => [.. list.EnumerateArray().Select(name => $"{name}")],
        _ => throw new InvalidFileException($"{Names.Quote(key)} must be a list of names."),
    };

    private static JsonElement Field(JsonElement parent, string key) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(key, out var value) ? value : default;
}
