namespace Steelyard.Pairwise.Groups;

/// <summary>
/// One expert's judgments, taken by themselves. They seldom reach every item, and may form several islands.
/// </summary>
internal sealed class OwnJudgments
{
    public OwnJudgments(IEnumerable<Judgment> judgments)
        : this(judgments.Select(j => new Comparison(j.A, j.B, Math.Log(j.Ratio), Weight: 1)))
    {
    }

    public OwnJudgments(IEnumerable<Comparison> judgments)
    {
        Comparison[] given = [.. judgments];
        Items = [.. given.SelectMany(j => new[] { j.A, j.B }).Distinct().Order()];
        Judgments = Array.ConvertAll(given, j => j with { A = PlaceOf(j.A), B = PlaceOf(j.B) });
        Links = Items.Length - new DisjointSets(Items.Length, Judgments.Select(j => j.Pair)).Count;
    }

    /// <summary>The items that the expert compared, in order.</summary>
    public int[] Items { get; }

    /// <summary>They name each item by its place in <see cref="Items"/>.</summary>
    public Comparison[] Judgments { get; }

    /// <summary>How many of the judgments it takes to link what they link.</summary>
    public int Links { get; }

    /// <summary>How many judgments check others: the degrees of freedom of <see cref="SquaredError"/>.</summary>
    public int Redundancy => Judgments.Length - Links;

    public bool IsConnected => Links == Items.Length - 1;

    /// <summary>
    /// With the islands tied together by made-up bridges, which change no residual and make it solvable.
    /// </summary>
    public ComparisonGraph Bridged => field ??= Bridge();

    public IReadOnlyList<double> LogWeights => field ??= GeometricMeanMethod.Solve(Bridged).LogWeights;

    public double SquaredError =>
        Redundancy == 0 ? 0 : Judgments.Sum(j => j.Weight * Math.Pow(j.Residual(LogWeights), 2));

    public int PlaceOf(int item) => Array.BinarySearch(Items, item);

    private ComparisonGraph Bridge()
    {
        var islands = new DisjointSets(Items.Length, Judgments.Select(j => j.Pair)).ToLists();
        var bridges = islands.Skip(1).Select(island => new Comparison(islands[0][0], island[0], 0, Weight: 1));
        return new ComparisonGraph(Items.Length, Judgments.Concat(bridges));
    }
}
