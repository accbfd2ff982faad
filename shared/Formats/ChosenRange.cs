using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats;

/// <summary>Cells that the user picked, and what the user said of them.</summary>
public sealed partial record ChosenRange
{
    private ChosenRange()
    {
    }

    /// <summary>Null for every sheet that is read.</summary>
    public string? Sheet { get; private init; }

    /// <summary>Null leaves it to the file.</summary>
    public string? Expert { get; private init; }

    /// <summary>Null leaves it to the file, and an empty name is the goal.</summary>
    public string? Criterion { get; private init; }

    internal CellRange Cells { get; private init; }

    /// <summary>Reads text such as B2:F6, or Panel!B2:F6;expert=North;criterion=Rent.</summary>
    /// <exception cref="InvalidFileException">It is not of that form.</exception>
    public static ChosenRange Parse(string text)
    {
        var parts = Label().Split(text);
        var mark = parts[0].LastIndexOf('!');
        var sheet = parts[0][..Math.Max(0, mark)].Trim();
        return new ChosenRange
        {
            Cells = CellRange.Parse(parts[0][(mark + 1)..].Trim()) ?? throw new InvalidFileException(
                $"{Names.Quote(text)} is no range. Write it like B2:F6, or Panel!B2:F6;expert=North;criterion=Rent."),
            Sheet = sheet is ['\'', .. var quoted, '\''] ? quoted.Replace("''", "'") : sheet is "" ? null : sheet,
            Expert = Given("expert"),
            Criterion = Given("criterion"),
        };

        string? Given(string label) => parts.Skip(1).Chunk(2).LastOrDefault(pair => pair[0] == label)?[1].Trim();
    }

    [GeneratedRegex(@";\s*(expert|criterion)=")]
    private static partial Regex Label();
}
