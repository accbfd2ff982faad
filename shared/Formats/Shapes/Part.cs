using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Whose answers a sheet or a matrix holds, and under what, where its own rows do not say.</summary>
internal sealed partial record Part(string Expert = "", string Criterion = "")
{
    /// <summary>Whether a cell begins as "Expert: North" does.</summary>
    public static bool IsStatement(string cell) => Caption().IsMatch(cell);

    /// <summary>Takes in captions such as "Expert: North", whether in one cell or two.</summary>
    public Part Under(IEnumerable<Row> above)
    {
        var part = this;
        foreach (var row in above)
        {
            var caption = Caption().Match(row[row.Start]);
            var name = caption.Groups["name"].Value is not "" and var rest ? rest : row[row.Start + 1];
            if (caption.Success && name != "")
            {
                part = caption.Groups["who"].Success ? part with { Expert = name } : part with { Criterion = name };
            }
        }

        return part;
    }

    [GeneratedRegex(@"^((?<who>expert|your name|respondent)|criterion)\s*:\s*(?<name>.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex Caption();
}
