using System.Text.RegularExpressions;

namespace Steelyard.Upkeep;

/// <summary>
/// The SQL that pg_restore makes of a backup, fitted to the server and the schema that it is going to.
/// </summary>
internal static partial class RestoreScript
{
    /// <returns>As the script writes it. Null if the script makes no answer log.</returns>
    public static string? SchemaOf(IEnumerable<string> script) =>
        script.Select(line => AnswerLog().Match(line)).FirstOrDefault(match => match.Success)?.Groups[1].Value;

    /// <param name="from">The schema that the backup was taken from.</param>
    /// <param name="to">The schema that the services use here, quoted where it must be.</param>
    public static IEnumerable<string> Fit(IEnumerable<string> script, string from, string to)
    {
        var qualifier = new Regex($"(?<=[ '(]){Regex.Escape(from)}[.]");
        var isData = false;
        foreach (var line in script)
        {
            if (isData)
            {
                isData = line != @"\.";
                yield return line;
            }
            else if (!Needless().IsMatch(line))
            {
                isData = line.StartsWith("COPY ", StringComparison.Ordinal);
                yield return qualifier.Replace(line, _ => $"{to}.");
            }
        }
    }

    [GeneratedRegex(@"^CREATE TABLE (.+)\.answer_log \($")]
    private static partial Regex AnswerLog();

    // From version 17 the script sets a timeout that older servers do not know. And the schema is there already.
    [GeneratedRegex("^(SET transaction_timeout|CREATE SCHEMA|COMMENT ON SCHEMA) .*;$")]
    private static partial Regex Needless();
}
