using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Groups;

/// <summary>
/// A study's judgments, laid out for comparing its experts as people: whatever their weights, over all the nodes at
/// once, and tempered as for a robust fit. The nodes' children are numbered one after another, as places. A rated item
/// has two, so that a rating can stand as a judgment of the one against the other, which is the middle of the scale.
/// </summary>
internal sealed class Opinions
{
    // Each place is tied to the view that a fit starts from by this much of an answer. So the judgments of a few
    // experts can be fitted though they link few of the places.
    private const double Tie = 0.1;

    private const int TrustRounds = 2;

    // A leaning is judged as if there were so many more ratings with none, so that a few do not make one.
    private const int TypicalRatings = 8;

    // The log-ratio that stands for a whole scale of levels. A rating is then about as noisy as a judgment.
    private const double ScaleWidth = 3;

    private readonly Study _study;
    private readonly int[] _firstPlaces;

    // By node and expert, how far above the rest they rate everything. To be harsh is no opinion of any item.
    private readonly Dictionary<int, double>[] _leanings;

    public Opinions(Study study)
    {
        _study = study;
        List<int> sizes = [.. study.Hierarchy.Nodes.Select(node => node.Children.Count * (node.IsRated ? 2 : 1))];
        _firstPlaces = [.. sizes.Select((_, node) => sizes.Take(node).Sum())];
        _leanings =
        [
            .. study.Panels.Select(panel => RatingHabits.Gaps(panel).GroupBy(gap => gap.Expert, gap => gap.Above)
                .ToDictionary(own => own.Key, own => own.Sum() / (own.Count() + TypicalRatings))),
        ];
        Places = sizes.Sum();
        ByExpert = [.. study.Experts.Select(JudgmentsOf)];
        RobustFit.Temper(ByExpert, Places);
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
        var counted = experts.Where(expert => expert.Share > 0).ToList();
        var edges = counted
            .SelectMany(expert => expert.Own, (expert, j) => new Comparison(j.A, j.B, j.LogRatio, j.Say * expert.Share))
            .Concat(near.Select((x, place) => new Comparison(place, hub, x, Tie)));
        var logs = Solving.SparseSolver.Solve(ComparisonGraph.Compact(hub + 1, edges, counted.Sum(e => e.Own.Length)));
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
                node.IsAsked ? new Priorities(view.AsSpan(first, node.Children.Count))
                : node.IsRated ? Priorities.OfScores([.. node.Children.Select((_, i) => Score(view, first + 2 * i))])
                : node.GivenPriorities()!),
        ]);

    private static double Score(double[] view, int place) =>
        Math.Clamp(0.5 + (view[place] - view[place + 1]) / ScaleWidth, 0, 1);

    private WorkingJudgment[] JudgmentsOf(int expert) =>
    [
        .. _study.Panels.Zip(_firstPlaces).SelectMany(
            node => node.First.ByExpert[expert],
            (node, j) => new WorkingJudgment(node.Second + j.A, node.Second + j.B, Math.Log(j.Ratio), 1, expert)),
        .. from node in Enumerable.Range(0, _firstPlaces.Length)
           from rating in _study.Panels[node].RatingsByExpert[expert]
           let place = _firstPlaces[node] + 2 * rating.Item
           let above = rating.Score - _leanings[node].GetValueOrDefault(expert) - 0.5
           select new WorkingJudgment(place, place + 1, ScaleWidth * above, 1, expert),
    ];
}
