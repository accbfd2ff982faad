using System.Runtime.InteropServices;

namespace Steelyard.Pairwise.Questions;

/// <summary>
/// Answers at one node, counted once and shared by many questions, so that choosing one need not go over them again.
/// </summary>
public sealed class PairTally
{
    private readonly Dictionary<Pair, int> _times = [];

    /// <param name="answered">A pair may appear many times.</param>
    public PairTally(int itemCount, IEnumerable<Pair> answered)
    {
        var islands = new DisjointSets(itemCount, []);
        Degrees = new int[itemCount];
        foreach (var pair in answered)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(_times, pair, out _)++;
            Degrees[pair.Low]++;
            Degrees[pair.High]++;
            Count++;
            if (islands.Link(pair))
            {
                Links.Add(pair);
            }
        }
    }

    public int Count { get; }

    /// <summary>The fewest of the pairs that link the same items as all of them do.</summary>
    internal List<Pair> Links { get; } = [];

    internal int[] Degrees { get; }

    internal int TimesAnswered(Pair pair) => _times.GetValueOrDefault(pair);
}
