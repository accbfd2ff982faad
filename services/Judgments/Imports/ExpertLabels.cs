using Steelyard.Judgments.Experts;
using Steelyard.Reports;

namespace Steelyard.Judgments.Imports;

/// <summary>A file knows experts only by name, so those who share one are told apart by a number.</summary>
internal sealed class ExpertLabels
{
    private readonly Dictionary<string, int> _taken = [];

    /// <summary>The experts who are not erased, oldest first, each with a name that no other has.</summary>
    public List<(string Label, Expert Expert)> Of(IEnumerable<Expert> experts) =>
    [
        .. experts.Where(expert => !expert.IsErased).OrderBy(expert => expert.CreatedAt).ThenBy(expert => expert.Id)
            .Select(expert => (Take(expert.Name), expert)),
    ];

    public string Take(string name)
    {
        var (key, label) = (Names.Key(name), name);
        while (!_taken.TryAdd(Names.Key(label), 1))
        {
            label = $"{name} ({++_taken[key]})";
        }

        return label;
    }
}
