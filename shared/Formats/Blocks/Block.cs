using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Blocks;

/// <summary>Answers that were found among a sheet's cells: a matrix, or a short questionnaire.</summary>
internal sealed class Block(string sheet, CellRange range, FileShape shape, string[] items)
{
    public string Sheet => sheet;

    /// <summary>Of its answers, without the names beside them.</summary>
    public CellRange Range => range;

    public FileShape Shape => shape;

    public string[] Items => items;

    /// <summary>For each item, another name that the block has for it.</summary>
    public string[] OtherNames { get; init; } = [];

    /// <summary>False if its items are only numbered.</summary>
    public bool HasNames { get; init; } = true;

    public required Heading Heading { get; init; }

    public List<(int A, int B, double Ratio)> Answers { get; } = [];

    public Tallies Notes { get; } = new();

    /// <summary>What must be put right before it can be read.</summary>
    public InvalidFileException? Fault { get; set; }

    /// <summary>What it is instead, if it is not to be read: "a copy of another matrix", say.</summary>
    public string? PassedOver { get; set; }

    /// <summary>The words around it, nearest first.</summary>
    public IReadOnlyList<string> Captions { get; set; } = [];

    /// <summary>Whose answers it holds; null until that is known.</summary>
    public string? Expert { get; set; }

    /// <summary>What it is about; null until that is known.</summary>
    public string? Criterion { get; set; }

    /// <summary>Equal for blocks that compare the same items, in any order.</summary>
    public string ItemsKey => field ??= string.Join('\n', items.Select(Names.Key).Order(StringComparer.Ordinal));

    public bool IsAllEqual => Fault is null && Answers.Count > 0 && Answers.TrueForAll(answer => answer.Ratio == 1);

    /// <summary>As --range takes it.</summary>
    public string Place => sheet == "" ? $"{range}" : $"{sheet}!{range}";

    /// <summary>The places of the first twenty, and how many more there are.</summary>
    public static string Places(List<Block> blocks) => string.Join(", ", blocks.Take(20).Select(block => block.Place))
        + (blocks.Count > 20 ? $" and {blocks.Count - 20} more" : "");

    /// <summary>A block of answers that each name their two items.</summary>
    public static Block Of(
        string sheet, CellRange range, FileShape shape, Heading heading, List<(string A, string B, double Ratio)> said)
    {
        string[] names = [.. said.SelectMany(answer => new[] { answer.A, answer.B }).DistinctBy(Names.Key)];
        var numbers = names.Index().ToDictionary(name => Names.Key(name.Item), name => name.Index);
        var block = new Block(sheet, range, shape, names)
        {
            Heading = heading,
            PassedOver = said.Count == 0 ? "a questionnaire that was not filled in" : null,
        };
        block.Answers.AddRange(said.Select(one => (numbers[Names.Key(one.A)], numbers[Names.Key(one.B)], one.Ratio)));
        return block;
    }

    public void AddTo(AnswerCollector found, string expert, string criterion)
    {
        if (Fault is not null)
        {
            throw Fault;
        }

        try
        {
            var (under, who) = (found.Criterion(criterion), found.Expert(expert));
            var numbers = Array.ConvertAll(items, name => found.Item(under, name));
            Answers.ForEach(one => found.Add(new Answer(under, who, numbers[one.A], numbers[one.B], one.Ratio)));
            if (shape == FileShape.Votes)
            {
                found.NoteVotes();
            }

            found.Tallies.Add(Notes, within: sheet == "" ? "" : $"sheet {Names.Quote(sheet)}, ");
        }
        catch (InvalidFileException fault) when (!fault.HasPlace)
        {
            throw fault.At($"{range}");
        }
    }

    public FileBlock Describe() => new(
        sheet, $"{range}", NameSample.Of(items), Answers.Count, Captions.ElementAtOrDefault(0) ?? "", Expert ?? "",
        Criterion ?? "", PassedOver);
}
