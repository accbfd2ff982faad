using System.Runtime.CompilerServices;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// L and r, applied straight from a list of edges, so that there is no matrix to assemble. Each core takes half of the
/// edges, and adds into cells of its own.
/// </summary>
internal sealed class Laplacian
{
    private readonly EdgeList _edges;
    private readonly Cell[][] _cells;

    public Laplacian(EdgeList edges)
    {
        var n = edges.ItemCount;
        (_edges, Diagonal, R) = (edges, new double[n], new double[n]);
        _cells = Halves.CountFor(Work) == 1 ? [new Cell[n]] : [new Cell[n], new Cell[n]];
        Halves.Run(edges.Count, Work, AddUp);
        foreach (var cells in _cells)
        {
            for (var i = 0; i < n; i++)
            {
                Diagonal[i] += cells[i].Value;
                R[i] += cells[i].Sum;
            }
        }
    }

    public double[] Diagonal { get; }

    public double[] R { get; }

    // A second set of cells has to be filled and added up, which a graph with few edges to an item does not repay.
    private long Work => 2L * (_edges.Count - _edges.ItemCount);

    /// <summary>Writes L v to <paramref name="image"/>.</summary>
    public void Apply(double[] v, double[] image)
    {
        Halves.Run(_edges.Count, Work, (half, start, end) => Spread(Load(half, v), start, end));
        var (first, last) = (_cells[0], _cells[^1]);
        for (var i = 0; i < image.Length; i++)
        {
            image[i] = first == last ? first[i].Sum : first[i].Sum + last[i].Sum;
        }
    }

    /// <summary>
    /// r − L x, summed with compensation, so that a cluster's rounding cannot drown a weak link's pull.
    /// </summary>
    public double[] Residual(double[] x)
    {
        var lost = Array.ConvertAll(_cells, _ => new double[x.Length]);
        Halves.Run(_edges.Count, Work, (half, start, end) => Pull(Load(half, x), lost[half], start, end));
        var residual = lost[0];
        for (var i = 0; i < x.Length; i++)
        {
            if (_cells.Length == 2)
            {
                residual[i] += lost[1][i];
                Add(ref _cells[0][i].Sum, ref residual[i], _cells[1][i].Sum);
            }

            residual[i] += _cells[0][i].Sum;
        }

        return residual;
    }

    private Cell[] Load(int half, double[] values)
    {
        var cells = _cells[half];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = new Cell { Value = values[i] };
        }

        return cells;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddUp(int half, int start, int end)
    {
        var (cells, ends, logRatios, weights) = (_cells[half], _edges.Ends, _edges.LogRatios, _edges.Weights);
        for (var i = start; i < end; i++)
        {
            ref var a = ref cells[ends[i].A];
            ref var b = ref cells[ends[i].B];
            var weight = weights is null ? 1 : weights[i];
            var pull = weight * logRatios[i];
            (a.Value, a.Sum) = (a.Value + weight, a.Sum + pull);
            (b.Value, b.Sum) = (b.Value + weight, b.Sum - pull);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spread(Cell[] cells, int start, int end)
    {
        var ends = _edges.Ends.AsSpan(start..end);
        var weights = _edges.Weights;
        for (var i = 0; i < ends.Length; i++)
        {
            ref var a = ref cells[ends[i].A];
            ref var b = ref cells[ends[i].B];
            var flow = weights is null ? a.Value - b.Value : weights[start + i] * (a.Value - b.Value);
            a.Sum += flow;
            b.Sum -= flow;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pull(Cell[] cells, double[] lost, int start, int end)
    {
        var (ends, logRatios, weights) = (_edges.Ends, _edges.LogRatios, _edges.Weights);
        for (var i = start; i < end; i++)
        {
            var (a, b) = ends[i];
            var pull = (weights is null ? 1 : weights[i]) * (logRatios[i] - (cells[a].Value - cells[b].Value));
            Add(ref cells[a].Sum, ref lost[a], pull);
            Add(ref cells[b].Sum, ref lost[b], -pull);
        }
    }

    // Knuth's two-sum.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Add(ref double total, ref double lost, double term)
    {
        var (before, sum) = (total, total + term);
        var kept = sum - before;
        lost += before - (sum - kept) + (term - kept);
        total = sum;
    }

    /// <summary>What an edge reads of an item and what it writes, side by side in one line of the cache.</summary>
    private struct Cell
    {
        public double Value;
        public double Sum;
    }
}
