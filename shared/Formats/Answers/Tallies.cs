namespace Steelyard.Formats.Answers;

/// <summary>Counts things that may happen often, for one warning each that names the first place.</summary>
internal sealed class Tallies
{
    private readonly Dictionary<string, (int Count, string First)> _counts = [];

    public IEnumerable<string> Warnings => _counts.Select(
        t => $"{t.Key}: {t.Value.First}{(t.Value.Count > 1 ? $" and {t.Value.Count - 1} more" : "")}.");

    public void Add(string warning, string place, int count = 1) => _counts[warning] =
        _counts.TryGetValue(warning, out var sofar) ? (sofar.Count + count, sofar.First) : (count, place);

    /// <param name="within">Goes before each place.</param>
    public void Add(Tallies others, string within)
    {
        foreach (var (warning, (count, first)) in others._counts)
        {
            Add(warning, within + first, count);
        }
    }
}
