using System.Runtime.InteropServices;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise;

/// <summary>
/// The weighted least-squares problem behind a fit. Intervals, influence and adaptive questions are worked out from
/// this, and not from the judgments as given, so they need not know how a method arrived at it.
/// </summary>
public sealed class WorkingPanel
{
    // Null for a bare graph, which is all expert 0's.
    private readonly Panel? _given;

    // Where the judgments can be grouped without a copy of them.
    private readonly Func<ILookup<int, WorkingJudgment>>? _group;

    /// <summary>The judgments as they were given, each with a weight of 1.</summary>
    internal WorkingPanel(Panel panel)
    {
        _given = panel;
        Graph = panel.Graph;
        var (judgments, edges) = (panel.Judgments, Graph.Given.All);
        Judgments = Enumerable.Range(0, edges.Length).Select(At);
        _group = () => new IndexedLookup<WorkingJudgment>(panel.PlacesByExpert, At);

        WorkingJudgment At(int i) => new(edges[i].A, edges[i].B, edges[i].LogRatio, Weight: 1, judgments[i].Expert);
    }

    /// <summary>A graph's comparisons, as the judgments of one expert.</summary>
    internal WorkingPanel(ComparisonGraph graph)
    {
        Graph = graph;
        Judgments = graph.Given.All.Select(e => new WorkingJudgment(e.A, e.B, e.LogRatio, e.Weight, Expert: 0));
    }

    private WorkingPanel(WorkingPanel source, WorkingJudgment[] judgments)
    {
        _given = source._given;
        if (Array.FindIndex(judgments, j => !(_given?.Experts.Contains(j.Expert) ?? j.Expert == 0)) is >= 0 and var i)
        {
            throw new ArgumentException($"Judgment {i} names an unknown expert: {judgments[i]}.", nameof(judgments));
        }

        Graph = new ComparisonGraph(source.ItemCount, judgments.Select(Weighted)).With(source.Graph.Known);
        Judgments = judgments.AsReadOnly();
    }

    private WorkingPanel(WorkingPanel source, WorkingJudgment[][] experts, double[] shares)
    {
        _given = source._given;
        var (edges, count) = (new Comparison[source.Count], 0);
        foreach (var (own, share) in experts.Zip(shares))
        {
            foreach (var judgment in own)
            {
                edges[count++] = Weighted(Scaled(judgment, share));
            }
        }

        Graph = new ComparisonGraph(new EdgeList(source.ItemCount, edges), source.Graph.Known);
        Judgments = experts.SelectMany((own, expert) => own.Select(judgment => Scaled(judgment, shares[expert])));

        static WorkingJudgment Scaled(WorkingJudgment judgment, double share) =>
            judgment with { Say = judgment.Say * share };
    }

    public int ItemCount => Graph.ItemCount;

    public IEnumerable<WorkingJudgment> Judgments { get; }

    public ILookup<int, WorkingJudgment> ByExpert => field ??= _group?.Invoke() ?? Judgments.ToLookup(j => j.Expert);

    /// <summary>Each judgment counts in it by its own weight times its expert's.</summary>
    internal ComparisonGraph Graph { get; }

    internal int Count => Graph.Given.Count;

    public double WeightOf(int expert) => _given?.WeightOf(expert) ?? 1;

    /// <summary>The same items and experts, with other judgments.</summary>
    /// <param name="judgments">
    /// Usually one for each of <see cref="Judgments"/>, but an expert's may be replaced by any number about any pairs.
    /// One with a weight of 0 is left out.
    /// </param>
    /// <exception cref="ArgumentException">A judgment makes no sense; the message says which.</exception>
    public WorkingPanel With(IEnumerable<WorkingJudgment> judgments) =>
        new(this, [.. judgments.Where(judgment => judgment.Weight != 0)]);

    /// <summary>The priorities that make Σ weight × residual² least.</summary>
    /// <exception cref="RefusedException">The judgments that count do not link every item.</exception>
    public Priorities Solve() => Graph.IsConnected
        ? GeometricMeanMethod.Solve(Graph)
        : throw new RefusedException("The answers that this method keeps do not link every item. Use geometric-mean.");

    /// <summary>Each expert's judgments, in arrays that the caller may change. Both keep their order.</summary>
    internal WorkingJudgment[][] CopyByExpert()
    {
        var copies = Judgments.CountBy(judgment => judgment.Expert)
            .ToDictionary(own => own.Key, own => (Own: new WorkingJudgment[own.Value], Filled: 0));
        foreach (var judgment in Judgments)
        {
            ref var copy = ref CollectionsMarshal.GetValueRefOrNullRef(copies, judgment.Expert);
            copy.Own[copy.Filled++] = judgment;
        }

        return [.. copies.Values.Select(copy => copy.Own)];
    }

    /// <param name="experts">From <see cref="CopyByExpert"/>. They are kept, and must not change again.</param>
    /// <param name="shares">For each of them, a further factor on their say.</param>
    internal WorkingPanel With(WorkingJudgment[][] experts, double[] shares) => new(this, experts, shares);

    /// <summary>A judgment as it counts in <see cref="Graph"/>.</summary>
    internal Comparison Weighted(WorkingJudgment judgment) =>
        judgment.Comparison with { Weight = judgment.Weight * judgment.Say * WeightOf(judgment.Expert) };
}
