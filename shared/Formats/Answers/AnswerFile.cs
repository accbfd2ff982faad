using Steelyard.Formats.Projects;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Answers;

/// <summary>The one reader, for every shape of file. It finds the shape itself, and never guesses silently.</summary>
public static class AnswerFile
{
    /// <summary>Marks the JSON archive of a whole survey, and holds its version.</summary>
    public const string ArchiveKey = "steelyardArchive";

    /// <summary>In a workbook that has a sheet of this name, the other sheets are taken to follow from it.</summary>
    internal const string AnswersSheet = "Answers";

    /// <summary>A sheet of this name may give measured values or fixed weights.</summary>
    internal const string ValuesSheet = "Values";

    /// <summary>Heads a matrix whose gaps a method has filled, which must not come back as answers.</summary>
    internal const string CompletedTitle = "Completed matrix";

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static AnswerList Read(Stream file, ReadOptions options) =>
        Read(FileContent.Read(file, options.Limits), options);

    /// <exception cref="InvalidFileException">The file is wrong, ambiguous or past a limit.</exception>
    public static AnswerList Read(ArraySegment<byte> bytes, ReadOptions options)
    {
        var found = new AnswerCollector(options);
        return TableSource.Read(
            bytes,
            options,
            found.Warnings,
            sheets => new SheetReader(sheets, found).Read(),
            text => ProjectFile.Read(text, found));
    }

    internal static bool IsResult(Table table) =>
        table.Head is [var first, ..] && first[0].StartsWith(CompletedTitle, StringComparison.Ordinal);
}
