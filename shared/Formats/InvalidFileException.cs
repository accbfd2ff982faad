using Steelyard.Formats.Answers;

namespace Steelyard.Formats;

/// <summary>A file cannot be read. The message is for its author: what is wrong, where, and what to do.</summary>
public sealed class InvalidFileException(string message) : Exception(message)
{
    /// <param name="row">As a spreadsheet numbers it.</param>
    internal InvalidFileException(int row, string fault)
        : this($"row {row}: {fault}") => HasPlace = true;

    /// <summary>Where the file is ambiguous, the setting that says what it does not.</summary>
    public ReadSetting? SettledBy { get; init; }

    /// <summary>The columns, sheets or words that the setting chooses among.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>For each of those columns, the role that its title gives it, or nothing.</summary>
    public IReadOnlyList<string> Roles { get; init; } = [];

    /// <summary>The blocks of answers that were found before the fault.</summary>
    public IReadOnlyList<FileBlock> Blocks { get; internal set; } = [];

    internal bool HasPlace { get; private init; }

    /// <summary>The same fault, with a place such as a cell, a sheet or a file put before it.</summary>
    public InvalidFileException At(string place) => new($"{place}: {Message}")
    {
        SettledBy = SettledBy,
        Choices = Choices,
        Roles = Roles,
        Blocks = Blocks,
        HasPlace = true,
    };
}
