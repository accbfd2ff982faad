namespace Steelyard.Pairwise.Methods;

public sealed record Solution(Priorities Priorities, CompletedMatrix Matrix);

/// <summary>A way from an incomplete matrix to weights: the paper's own, or one of those in its section 3.</summary>
public sealed class Method
{
    private const int Dense = 1000;

    private readonly Func<ComparisonGraph, Solution> _solve;

    private Method(string name, int mostItems, bool isLinear, Func<ComparisonGraph, Solution> solve) =>
        (Name, MostItems, IsLinear, _solve) = (name, mostItems, isLinear, solve);

    public static Method GeometricMean { get; } =
        new("geometric-mean", int.MaxValue, isLinear: true, SelfFilled(GeometricMeanMethod.Solve));

    public static Method LeastSquares { get; } =
        new("lls", int.MaxValue, isLinear: true, SelfFilled(LeastSquaresMethod.Solve));

    public static Method Eigenvector { get; } =
        new("eigenvector", Dense, isLinear: false, SelfFilled(EigenvectorMethods.Saaty));

    public static Method Harker { get; } = new("harker", Dense, isLinear: false, SelfFilled(EigenvectorMethods.Harker));

    // Each of its steps costs as much as two solves by Harker's method, on a full matrix.
    public static Method OptimalCompletion { get; } =
        new("optimal-completion", 200, isLinear: false, graph => OptimalCompletionMethod.Solve(graph).Solution);

    public static Method SpanningTrees { get; } =
        new("spanning-trees", Dense, isLinear: true, SelfFilled(SpanningTreesMethod.Solve));

    public static IReadOnlyList<Method> All { get; } =
        [GeometricMean, LeastSquares, Eigenvector, Harker, OptimalCompletion, SpanningTrees];

    public string Name { get; }

    public int MostItems { get; }

    /// <summary>
    /// Whether it minimises the logarithmic error, and so agrees with the geometric mean method and heeds the weights
    /// of edges. The others see only one matrix, in which every entry counts the same.
    /// </summary>
    public bool IsLinear { get; }

    public static Method? Named(string name) => All.FirstOrDefault(method => method.Name == name);

    /// <exception cref="RefusedException">There are too many items for this method.</exception>
    public void RequireSize(int itemCount)
    {
        if (itemCount > MostItems)
        {
            throw new RefusedException(
                $"The {Name} method is limited to {MostItems} items, and there are {itemCount}. Use geometric-mean.");
        }
    }

    /// <exception cref="ArgumentException">The graph is not connected.</exception>
    /// <exception cref="RefusedException">The method cannot solve this graph.</exception>
    public Solution Solve(ComparisonGraph graph)
    {
        RequireSize(graph.ItemCount);
        graph.RequireConnected();
        return _solve(graph);
    }

    /// <summary>Under aip a method runs once for each expert, so its limit on size becomes a limit on them.</summary>
    internal void RequireExperts(int count, int itemCount)
    {
        var most = this == SpanningTrees ? 50 : 2 * Math.Pow((double)MostItems / itemCount, 3);
        if (count > most)
        {
            throw new RefusedException(
                $"Under aip, the {Name} method is limited to {Math.Floor(most)} experts for {itemCount} items. "
                + "Use geometric-mean.");
        }
    }

    public override string ToString() => Name;

    internal RefusedException NotConverged() =>
        new($"The {Name} method did not converge on these answers. Use geometric-mean.");

    private static Func<ComparisonGraph, Solution> SelfFilled(Func<ComparisonGraph, Priorities> solve) => graph =>
    {
        var priorities = solve(graph);
        return new Solution(priorities, new CompletedMatrix(graph, priorities));
    };
}
