using System.Buffers;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// With n − 1 comparisons nothing contradicts anything, and each log-weight follows from a neighbour's. Leaves are
/// plucked until one item remains, and put back in reverse. An item keeps only the exclusive or of its edges' numbers,
/// which is its last edge by the time that it is a leaf.
/// </summary>
internal static class Tree
{
    public static double[] Solve(EdgeList edges)
    {
        var (n, ends) = (edges.ItemCount, edges.Ends);
        var scratch = ArrayPool<Links>.Shared.Rent(n);
        var items = scratch.AsSpan(0, n);
        items.Clear();
        for (var edge = 0; edge < ends.Length; edge++)
        {
            items[ends[edge].A].Toggle(edge, ends[edge].B, +1);
            items[ends[edge].B].Toggle(edge, ends[edge].A, +1);
        }

        var (plucked, count) = (ArrayPool<int>.Shared.Rent(n), 0);
        for (var first = 0; first < n; first++)
        {
            for (var leaf = first; items[leaf].Count == 1 && leaf <= first; leaf = items[leaf].Neighbour)
            {
                items[leaf].Count = 0;
                items[items[leaf].Neighbour].Toggle(items[leaf].Edge, leaf, -1);
                plucked[count++] = leaf;
            }
        }

        var x = new double[n];
        while (count > 0)
        {
            var leaf = plucked[--count];
            var (edge, neighbour) = (items[leaf].Edge, items[leaf].Neighbour);
            x[leaf] = x[neighbour] + (ends[edge].A == leaf ? 1 : -1) * edges.LogRatios[edge];
        }

        ArrayPool<Links>.Shared.Return(scratch);
        ArrayPool<int>.Shared.Return(plucked);
        return x;
    }

    private struct Links
    {
        public int Count;
        public int Edge;
        public int Neighbour;

        public void Toggle(int edge, int neighbour, int change) =>
            (Count, Edge, Neighbour) = (Count + change, Edge ^ edge, Neighbour ^ neighbour);
    }
}
