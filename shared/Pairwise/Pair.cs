namespace Steelyard.Pairwise;

/// <summary>Two different items, in no order: (2, 1) equals (1, 2).</summary>
public readonly record struct Pair
{
    public Pair(int a, int b)
    {
        ArgumentOutOfRangeException.ThrowIfEqual(a, b);
        (Low, High) = (Math.Min(a, b), Math.Max(a, b));
    }

    public int Low { get; }

    public int High { get; }
}
