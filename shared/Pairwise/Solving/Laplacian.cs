namespace Steelyard.Pairwise.Solving;

/// <summary>L and r, applied straight from a list of edges, so that there is no matrix to assemble.</summary>
internal sealed class Laplacian
{
    private readonly EdgeList _edges;

    public Laplacian(EdgeList edges)
    {
        _edges = edges;
        Diagonal = new double[edges.ItemCount];
        R = new double[edges.ItemCount];
        foreach (var (a, b, logRatio, weight) in edges.All)
        {
            Diagonal[a] += weight;
            Diagonal[b] += weight;
            R[a] += weight * logRatio;
            R[b] -= weight * logRatio;
        }
    }

    public double[] Diagonal { get; }

    public double[] R { get; }

    /// <summary>Writes L v to <paramref name="image"/>.</summary>
    public void Apply(double[] v, double[] image)
    {
        Array.Clear(image);
        foreach (var (a, b, _, weight) in _edges.All)
        {
            var flow = weight * (v[a] - v[b]);
            image[a] += flow;
            image[b] -= flow;
        }
    }

    /// <summary>
    /// r − L x, summed with compensation, so that a cluster's rounding cannot drown a weak link's pull.
    /// </summary>
    public double[] Residual(double[] x)
    {
        var (residual, lost) = (new double[x.Length], new double[x.Length]);
        foreach (var (a, b, logRatio, weight) in _edges.All)
        {
            var pull = weight * (logRatio - (x[a] - x[b]));
            Add(ref residual[a], ref lost[a], pull);
            Add(ref residual[b], ref lost[b], -pull);
        }

        Vectors.AddScaled(residual, 1, lost);
        return residual;
    }

    // Knuth's two-sum.
    private static void Add(ref double total, ref double lost, double term)
    {
        var sum = total + term;
        var kept = sum - total;
        lost += total - (sum - kept) + (term - kept);
        total = sum;
    }
}
