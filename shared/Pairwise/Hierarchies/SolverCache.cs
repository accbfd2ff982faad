using System.Runtime.CompilerServices;
using Steelyard.Pairwise.Questions;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Hierarchies;

/// <summary>
/// What is worth keeping between the solves of one survey: the dense matrices behind the intervals and the next
/// questions, for each node of over 100 children. It finds out by itself what has changed, so it takes new answers,
/// revisions, retractions and any other study alike, and factorises afresh when that is quicker or more accurate.
/// </summary>
/// <remarks>
/// The matrices change in place, so only one thread at a time may ask for the intervals, influence or questions of the
/// outcomes that share a cache. Weights never use it. An earlier outcome stays right, at the cost of its own factors.
/// </remarks>
public sealed class SolverCache
{
    // Up to this, starting afresh costs little, and gives the same figures to the last digit.
    private const int MostItemsNotKept = 100;

    private readonly Dictionary<int, LaplacianInverse> _inverses = [];

    /// <summary>How many times a kept node had to start afresh, the first time included.</summary>
    public int Factorisations { get; private set; }

    /// <summary>Roughly the memory that it holds: at 1,000 items 8 MB, or 16 with adaptive questions.</summary>
    public long Bytes => _inverses.Values.Sum(kept =>
        (long)sizeof(double) * (kept.H.Entries().Length + (kept.Q?.Entries().Length ?? 0))
        + (long)Unsafe.SizeOf<Comparison>() * (kept.Graph?.Given.Count ?? 0));

    /// <summary>What the Q of a flat study was made for.</summary>
    internal PairImportance.Basis? ImportanceBasis { get; set; }

    internal bool Holds(LaplacianInverse inverse) => _inverses.ContainsValue(inverse);

    internal LaplacianInverse InverseOf(int node, ComparisonGraph graph)
    {
        if (_inverses.Remove(node, out var kept) && kept.TryMoveTo(graph))
        {
            return _inverses[node] = kept;
        }

        if (graph.ItemCount <= MostItemsNotKept)
        {
            return new LaplacianInverse(graph);
        }

        Factorisations++;
        return _inverses[node] = new LaplacianInverse(graph);
    }
}
