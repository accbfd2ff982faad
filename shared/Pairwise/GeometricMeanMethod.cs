using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>
/// K. Kułakowski, "On the geometric mean method for incomplete pairwise comparisons", section 4. Filling each gap with
/// w(a) / w(b), and asking that each weight be the geometric mean of its row, gives the linear system M ŵ = r, where
/// ŵ = ln w. Its solution minimises the squared logarithmic error (section 6.2).
/// </summary>
/// <remarks>
/// With several judgments of a pair, or weighted experts, an edge counts by its weight. With one judgment a pair every
/// weight is 1, and M and r are the paper's to the letter.
/// </remarks>
public static class GeometricMeanMethod
{
    // M is dense, so it costs n³, and it loses digits in proportion to the spread of the edges' weights.
    private const int MostItemsForM = 20;
    private const double WidestSpreadForM = 1e3;

    /// <exception cref="ArgumentException">The graph is not connected.</exception>
    /// <exception cref="RefusedException">A large graph's iteration did not converge.</exception>
    public static Priorities Solve(ComparisonGraph graph)
    {
        // M is positive definite exactly when the graph is connected (section 6.1), but rounding can let a singular M
        // factorise, so the graph is asked instead.
        graph.RequireConnected();
        return graph.GeometricMean ??= new Priorities(
            graph.Known is { } known ? known.Separate(LogWeights(known.Merge(graph))) : LogWeights(graph));

        static double[] LogWeights(ComparisonGraph of) => SuitsM(of) ? SolveWithM(of) : SparseSolver.Solve(of);
    }

    /// <summary>
    /// M = L + J, the graph's Laplacian plus a matrix of ones: 0 where a pair was compared, 1 where it was not, and
    /// n less the row's gaps on the diagonal.
    /// </summary>
    internal static Matrix<double> M(ComparisonGraph graph)
    {
        var m = Matrix<double>.Build.Dense(graph.ItemCount, graph.ItemCount, 1);
        foreach (var (a, b, _, weight) in graph.Edges)
        {
            m.AddEdge(a, b, weight);
        }

        return m;
    }

    /// <summary>r: each row's sum of ln c, over the entries that are known.</summary>
    internal static Vector<double> R(int n, IEnumerable<Comparison> edges)
    {
        var r = Vector<double>.Build.Dense(n);
        foreach (var (a, b, logRatio, weight) in edges)
        {
            r[a] += weight * logRatio;
            r[b] -= weight * logRatio;
        }

        return r;
    }

    internal static double[] SolveWithM(ComparisonGraph graph) => SolveTwice(graph, M(graph).Cholesky().Solve);

    /// <summary>
    /// On a chain-like graph rounding costs digits. Solving again, for what is left over, restores them.
    /// </summary>
    internal static double[] SolveTwice(ComparisonGraph graph, Func<Vector<double>, Vector<double>> solve)
    {
        var x = solve(R(graph.ItemCount, graph.Edges)).ToArray();
        var change = solve(R(graph.ItemCount, graph.Edges.Select(edge => edge with { LogRatio = edge.Residual(x) })));
        return [.. x.Zip(change, (first, second) => first + second)];
    }

    // J's ones take part in the spread.
    internal static bool SuitsM(ComparisonGraph graph)
    {
        var weights = graph.ItemCount <= MostItemsForM ? graph.Edges.Select(edge => edge.Weight).Append(1) : null;
        return weights?.Max() / weights?.Min() <= WidestSpreadForM;
    }
}
