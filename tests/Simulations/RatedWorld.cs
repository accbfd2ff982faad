using MathNet.Numerics.Distributions;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Simulations;

/// <summary>Items under three rated and two measured criteria, and simulated experts who weigh and rate.</summary>
internal sealed class RatedWorld
{
    private const int Rated = 3;
    private const int Criteria = 5;

    private static readonly double[] Levels = [0, 0.25, 0.5, 0.75, 1];

    private readonly Random _random;
    private readonly Raters _raters;
    private readonly World _weighing;
    private readonly Hierarchy _hierarchy;

    // By criterion and item; and each expert's own view of the rated ones.
    private readonly double[][] _truth;
    private readonly double[][][] _views;

    public RatedWorld(int items, Raters raters, SynthesisRule rule, Random random)
    {
        (_random, _raters) = (random, raters);
        _weighing = new World(Hierarchy.Flat(Criteria), random, noise: 0.3, disagreement: 0.3, spread: 0.5);
        _truth = Make(Criteria, _ => Make(items, _ => 0.1 + 0.8 * random.NextDouble()));
        _views = Make(raters.Count, _ =>
        {
            var (leaning, halos) = (Error(raters.Leaning), Make(items, _ => Error(raters.Halo)));
            return Make(Rated, c => Make(items, i => _truth[c][i] + leaning + halos[i] + Error(raters.Noise)));
        });

        var leaf = new Node(Make(items, Child.Item));
        var leaves = _truth.Select((scores, c) =>
            c < Rated ? leaf with { Levels = Levels } : leaf with { Scores = [.. scores.Cast<double?>()] });
        _hierarchy = new Hierarchy(items, [new(Make(Criteria, c => Child.Node(c + 1))), .. leaves]).With(rule);

        double Error(double deviation) => Normal.Sample(random, 0, deviation);
    }

    /// <summary>Each expert compares seven pairs of criteria, and rates the cells with the fewest ratings.</summary>
    public Study Collect()
    {
        var experts = Enumerable.Range(0, _raters.Count).ToList();
        var times = new int[Rated * _hierarchy.ItemCount];
        var ratings = new List<(int, Rating)>();
        foreach (var expert in experts)
        {
            var cells = Enumerable.Range(0, times.Length).OrderBy(cell => (times[cell], _random.Next()));
            foreach (var cell in cells.Take(_raters.Each).ToList())
            {
                var (item, criterion) = Math.DivRem(cell, Rated);
                var level = Levels.MinBy(score => Math.Abs(score - _views[expert][criterion][item]));
                ratings.Add((criterion + 1, new Rating(item, level, expert)));
                times[cell]++;
            }
        }

        var pairs = experts.SelectMany(expert => _weighing.Answers(expert, 7), (_, judgment) => (0, judgment));
        return Study.Of(_hierarchy, pairs).WithRatings(ratings);
    }

    /// <summary>From the mean level that endlessly many such experts would choose.</summary>
    public double[] TrueWeights() => WeightsOf(_weighing.TrueWeights(), (criterion, item) => Levels
        .Zip(Levels.Skip(1), (below, above) =>
            (above - below) * Normal.CDF((below + above) / 2, _raters.Deviation, _truth[criterion][item]))
        .Sum());

    /// <summary>From the mean of these experts' own views, had they been asked everything.</summary>
    public double[] PanelsWeights() => WeightsOf(
        _weighing.PanelsWeights([.. _views.Select(_ => 1.0)]),
        (criterion, item) => _views.Average(view => Math.Clamp(view[criterion][item], 0, 1)));

    private static T[] Make<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    /// <summary>Worked out here, so that the product's own synthesis is among what is tested.</summary>
    private double[] WeightsOf(double[] criteria, Func<int, int, double> rated)
    {
        var scores = Make(_hierarchy.ItemCount, item => _hierarchy.Rule == SynthesisRule.Product
            ? Math.Exp(criteria.Select((w, c) => w * Math.Log(Math.Max(0.01, Score(c, item)))).Sum())
            : criteria.Select((w, c) => w * Score(c, item)).Sum());
        var total = scores.Sum();
        return Array.ConvertAll(scores, score => score / total);

        double Score(int criterion, int item) => criterion < Rated ? rated(criterion, item) : _truth[criterion][item];
    }
}

/// <summary>The deviations are of an expert's view from the truth, on a scale from 0 to 1.</summary>
/// <param name="Each">How many ratings each gives.</param>
/// <param name="Leaning">The part that is the same in all of an expert's ratings.</param>
/// <param name="Halo">The part that is the same in all their ratings of one item.</param>
internal sealed record Raters(int Count, int Each, double Noise = 0.15, double Leaning = 0, double Halo = 0)
{
    public double Deviation => Math.Sqrt(Noise * Noise + Leaning * Leaning + Halo * Halo);
}
