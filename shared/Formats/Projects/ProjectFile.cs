using System.Text.Json;
using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Projects;

/// <summary>Recognises other tools' projects.</summary>
internal static partial class ProjectFile
{
    private static readonly JsonDocumentOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        MaxDepth = Limits.DeepestNesting,
    };

    /// <returns>Null if the text is no project.</returns>
    public static AnswerList? Read(TextFile text, AnswerCollector found)
    {
        // The two patterns that cannot backtrack take long to build, so something quicker is asked before each.
        if (text.Opening.AsSpan().TrimStart() is ['{' or '/', ..] && JsonObject().IsMatch(text.Opening))
        {
            return text.Opening.Contains($"\"{AnswerFile.ArchiveKey}\"", StringComparison.Ordinal)
                ? throw new InvalidFileException("this is the archive of a whole survey. Import it as a new survey.")
                : ReadJson(text.ReadProject(), found);
        }

        return ModelKey().IsMatch(text.Opening) && ModelSection().IsMatch(text.Opening)
            ? RAhpModel.Read(text.ReadProject(), found)
            : null;
    }

    private static AnswerList ReadJson(string text, AnswerCollector found)
    {
        try
        {
            using var json = JsonDocument.Parse(text, Lenient);
            var keys = json.RootElement.EnumerateObject().Select(field => Cells.Plain(field.Name)).ToHashSet();
            return keys.Contains("pj") ? new AhpOsProject(json.RootElement, found).Read()
                : keys.Contains("preferencematrices") ? new PyAhpModel(json.RootElement, found).Read()
                : keys.Contains("goal") ? RAhpModel.Read(text, found)
                : throw new InvalidFileException(
                    "this JSON is neither an AHP-OS project, which has \"pj\", nor a pyAHP model, which has "
                    + "\"preferenceMatrices\", nor an array of answers.");
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            throw JsonTable.Malformed(fault);
        }
    }

    [GeneratedRegex("""\A\s*(//.*\s*|/\*[^*]*\*/\s*)*\{\s*["}/]""", RegexOptions.NonBacktracking)]
    private static partial Regex JsonObject();

    [GeneratedRegex(
        """(\A|[\r\n{,])[ \t]*["']?(Goal|Alternatives)["']?[ \t]*:[ \t]*[\r\n&#{\[]""",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex ModelSection();

    [GeneratedRegex("""(Version|preferences|children)["']?[ \t]*:""", RegexOptions.IgnoreCase)]
    private static partial Regex ModelKey();
}
