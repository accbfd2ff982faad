namespace Steelyard.Formats;

/// <summary>A file cannot be read. The message is for its author: what is wrong, where, and what to do.</summary>
public sealed class InvalidFileException(string message) : Exception(message)
{
    /// <param name="row">As a spreadsheet numbers it.</param>
    internal InvalidFileException(int row, string fault)
        : this($"row {row}: {fault}")
    {
    }
}
