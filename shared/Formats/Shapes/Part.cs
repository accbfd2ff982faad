using System.Text.RegularExpressions;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>Whose answers a sheet or a matrix holds, and under what, where its own rows do not say.</summary>
/// <param name="Next">What the name of a further subdivision would stand for.</param>
internal sealed partial record Part(PartMeaning? Next, string Expert = "", string Criterion = "")
{
    /// <summary>One of several. Within an expert's sheet the matrices are criteria, and the other way about.</summary>
    public Part Called(string name) => Next == PartMeaning.Expert
        ? this with { Expert = name, Next = PartMeaning.Criterion }
        : this with { Criterion = name, Next = PartMeaning.Expert };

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
