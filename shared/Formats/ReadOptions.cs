namespace Steelyard.Formats;

/// <summary>What the reader may be told, where a file does not say.</summary>
public sealed record ReadOptions
{
    public const double UsualWinRatio = 3;

    public Limits Limits { get; init; } = new();

    public SignConvention? Sign { get; init; }

    /// <summary>The ratio that a vote's winner is given.</summary>
    public double WinRatio { get; init; } = UsualWinRatio;

    /// <summary>By role, a column's title or its number from 1. An empty one leaves the role unfilled.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>The one sheet of a workbook to read.</summary>
    public string? Sheet { get; init; }

    /// <summary>What each of several sheets or matrices stands for.</summary>
    public PartMeaning? Each { get; init; }

    /// <summary>Settles a number such as 1,250.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>The code page of a text that is not Unicode, such as windows-1251.</summary>
    public string? Encoding { get; init; }

    /// <summary>The only cells to read. With none, the answers are sought everywhere.</summary>
    public IReadOnlyList<ChosenRange> Ranges { get; init; } = [];

    /// <summary>How to take a matrix whose opposite entries are not each other's inverse.</summary>
    public EntryMeaning? Entries { get; init; }

    /// <summary>
    /// By the <see cref="Names.Key"/> of some words, the ratio that they stand for; null for no answer.
    /// </summary>
    public IReadOnlyDictionary<string, double?> Meanings { get; init; } = new Dictionary<string, double?>();

    /// <summary>The end of a slider that runs from minus this to plus this, where 0 means equal.</summary>
    public double? SliderEnd { get; init; }

    /// <summary>What stands between the two names in a column's title.</summary>
    public string? Joiner { get; init; }
}

public enum EntryMeaning
{
    /// <summary>Where two entries disagree, the one above the diagonal is right.</summary>
    Upper,

    /// <summary>Where two entries disagree, the one below the diagonal is right.</summary>
    Lower,

    /// <summary>Each entry counts how often its row beat its column.</summary>
    Wins,
}

public enum SignConvention
{
    /// <summary>−3 means that the left item is 3 times the right, and 3 the reverse.</summary>
    NegativeLeft,

    /// <summary>−3 means that the right item is 3 times the left, and 3 the reverse.</summary>
    NegativeRight,
}

public enum PartMeaning
{
    Expert,
    Criterion,
}

public enum ReadSetting
{
    Sign,
    Columns,

    /// <summary>Either the sheet, or what each part stands for.</summary>
    Parts,
    DecimalMark,
    Sheet,

    /// <summary>Which cells to read, and whose answers they are.</summary>
    Ranges,

    /// <summary>Whether matrices without captions are those of the criteria, in order.</summary>
    Order,

    /// <summary>Which side of a matrix's diagonal is right.</summary>
    Triangle,

    /// <summary>Whether a square counts wins.</summary>
    Wins,
    Meanings,
    Slider,
    Joiner,
}
