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
}
