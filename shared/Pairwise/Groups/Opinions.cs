using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Groups;

/// <summary>
/// A study's judgments, laid out for comparing its experts as people: whatever their weights, over all the nodes at
/// once, and tempered as for a robust fit. The nodes' children are numbered one after another, as places.
/// </summary>
internal sealed class Opinions
{
    // Each place is tied to the view that a fit starts from by this much of an answer. So the judgments of a few
    // experts can be fitted though they link few of the places.
    private const double Tie = 0.1;

    private const int TrustRounds = 2;

    private readonly Study _study;
    private readonly int[] _firstPlaces;

    public Opinions(Study study)
    {
        _study = study;
        _firstPlaces = [.. study.Panels.Select((_, node) => study.Panels.Take(node).Sum(panel => panel.ItemCount))];
        Places = study.Panels.Sum(panel => panel.ItemCount);
        ByExpert = RobustFit.Temper([.. study.Experts.Select(JudgmentsOf)]);
    }

    public int Places { get; }

    /// <summary>In the order of the study's experts.</summary>
    public WorkingJudgment[][] ByExpert { get; }

    /// <summary>The log-weights of the places that fit some experts' judgments best.</summary>
    /// <param name="experts">Each one's judgments, and how much they count.</param>
    /// <param name="near">The view that stands where they say nothing.</param>
    public static double[] Fit(IEnumerable<(WorkingJudgment[] Own, double Share)> experts, double[] near)
    {
        var hub = near.Length;
        var edges = experts.Where(expert => expert.Share > 0)
            .SelectMany(expert => expert.Own, (expert, j) => new Comparison(j.A, j.B, j.LogRatio, j.Say * expert.Share))
            .Concat(near.Select((x, place) => new Comparison(place, hub, x, Tie)));
        var logs = Solving.SparseSolver.Solve(new ComparisonGraph(hub + 1, edges));
        return [.. logs.Take(hub).Select(x => x - logs[hub])];
    }

    /// <summary>The view of some of the experts, by their places in <see cref="ByExpert"/>, fitted robustly.</summary>
    public double[] ViewOf(IEnumerable<int> experts)
    {
        WorkingJudgment[][] own = [.. experts.Select(expert => ByExpert[expert])];
        var view = Fit(own.Select(judgments => (judgments, 1.0)), new double[Places]);
        for (var round = 0; round < TrustRounds; round++)
        {
            view = Fit(own.Zip(RobustFit.Trust(own, [.. own.Select(each => RobustFit.Misfit(each, view))])), view);
        }

        return view;
    }

    /// <summary>A view as the weights at each node.</summary>
    public Synthesis Synthesise(double[] view) => new(
        _study.Hierarchy,
        [
            .. _study.Hierarchy.Nodes.Zip(_firstPlaces, (node, first) =>
                node.IsAsked ? new Priorities(view.AsSpan(first, node.Children.Count)) : node.GivenPriorities()),
        ]);

    private WorkingJudgment[] JudgmentsOf(int expert) =>
    [
        .. _study.Panels.Zip(_firstPlaces).SelectMany(
            node => node.First.ByExpert[expert],
            (node, j) => new WorkingJudgment(node.Second + j.A, node.Second + j.B, Math.Log(j.Ratio), 1, expert)),
    ];
}
