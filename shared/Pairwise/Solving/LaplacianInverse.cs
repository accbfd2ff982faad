using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// H, the inverse of a connected graph's Laplacian, up to a constant in every entry that no difference of log-weights
/// can see. With unit weights and noise σ², σ² H is the covariance of the log-weights. Finding it costs n³, and
/// following a change in one edge n². Rounding cannot build up, since it is checked against the graph.
/// </summary>
internal sealed class LaplacianInverse
{
    // H is then 8 MB, and a billion steps to find.
    public const int MostItems = 1000;

    // Covariances multiply by H twice, and so lose digits with the square of this.
    private const double WidestSpread = 1e6;

    // A step loses digits in proportion to the inverse of its divisor.
    private const double LeastDivisor = 1e-3;

    // A check costs half a step, and is made after any step that takes weight away, and after so many others.
    private const int StepsToACheck = 16;

    // Past one changed edge for so many items, starting afresh is quicker.
    private const int ItemsToAChange = 8;

    // It has drifted once its error is so many times a fresh inverse's, unless that is still too small to matter.
    private const double LargestErrorGrowth = 10;
    private const double NegligibleError = 1e-11;

    private readonly double[] _probe;
    private readonly double _largestError;
    private long _checkedAt;

    public LaplacianInverse(ComparisonGraph graph)
    {
        RequireEvenWeights(graph);
        var n = graph.ItemCount;
        Graph = graph;
        H = Invert(graph.Known?.Merge(graph) ?? graph);
        if (graph.Known is { } known)
        {
            var merged = H;
            H = Matrix<double>.Build.Dense(n, n, (a, b) => merged.At(known.PlaceOf(a), known.PlaceOf(b)));
        }

        _probe = [.. Enumerable.Range(1, n).Select(i => Math.Sin((double)i * i))];
        _largestError = Math.Max(NegligibleError, LargestErrorGrowth * Error());
    }

    public Matrix<double> H { get; }

    /// <summary>The graph whose inverse it now is; null after a move that failed half-way.</summary>
    public ComparisonGraph? Graph { get; private set; }

    /// <summary>H S H for some S, if anybody wants one kept in step with H. Only its upper triangle is kept.</summary>
    public Matrix<double>? Q { get; set; }

    /// <summary>How many changes of an edge it has followed.</summary>
    public long Steps { get; private set; }

    /// <summary>Becomes, in place, the inverse for another connected graph.</summary>
    /// <returns>False if a fresh one would be quicker or more accurate.</returns>
    public bool TryMoveTo(ComparisonGraph graph)
    {
        RequireEvenWeights(graph);
        var changes = Graph?.ItemCount == graph.ItemCount && (Graph.Known ?? graph.Known) is null
            ? WeightChanges.Between(Graph.Given, graph.Given)
            : null;
        if (changes is null || changes.Count > graph.ItemCount / ItemsToAChange)
        {
            return false;
        }

        Graph = null;
        foreach (var (pair, weight) in changes)
        {
            var step = new EdgeUpdate(pair, weight, H.TimesContrast(pair), Q?.TimesContrast(pair) ?? []);
            if (step.Divisor < LeastDivisor)
            {
                return false;
            }

            Take(step);
        }

        Graph = graph;
        if (Steps - _checkedAt >= StepsToACheck || changes is [.., (_, < 0)])
        {
            (Graph, _checkedAt) = (Error() <= _largestError ? graph : null, Steps);
        }

        return Graph is not null;
    }

    private static Matrix<double> Invert(ComparisonGraph graph)
    {
        var scale = graph.Edges.Select(edge => edge.Weight).DefaultIfEmpty(1).Average();
        var scaled = graph.Edges.Select(edge => edge with { Weight = edge.Weight / scale });
        var inverse = BlockCholesky.Inverse(GeometricMeanMethod.M(new ComparisonGraph(graph.ItemCount, scaled)));
        inverse.Divide(scale, inverse);
        return inverse;
    }

    private static void RequireEvenWeights(ComparisonGraph graph)
    {
        if (graph.Given.TotalWeight > WidestSpread * graph.Given.Lightest
            && graph.Edges.Max(edge => edge.Weight) / graph.Edges.Min(edge => edge.Weight) > WidestSpread)
        {
            throw new RefusedException("Uncertainty is not estimated where pairs' weights differ over a millionfold.");
        }
    }

    private void Take(EdgeUpdate step)
    {
        Steps++;
        for (var column = 0; column < H.ColumnCount; column++)
        {
            step.ApplyToH(column, H.ColumnSpan(column));
            if (Q is not null)
            {
                step.ApplyToQ(column, Q.ColumnSpan(column)[..(column + 1)]);
            }
        }
    }

    /// <summary>How far H L p is from p, but for a constant, where p is an arbitrary vector of size 1.</summary>
    private double Error()
    {
        var image = new double[_probe.Length];
        new Laplacian(Graph!.Given).Apply(_probe, image);
        var error = H.TransposeTimes(image);
        Vectors.AddScaled(error, -1, _probe);
        return Vectors.Range(error);
    }
}
