using MathNet.Numerics.Statistics;

namespace Steelyard.Pairwise.Groups;

/// <summary>
/// Experts, each of whom holds one of a few views. The views and who holds them are found in turn, by the EM algorithm.
/// An expert who fits no view has little say in any.
/// </summary>
internal sealed class Mixture
{
    private const int MostRounds = 25;

    // A smaller chance of holding a view is taken as none, and a smaller change as no change.
    private const double LeastChance = 0.01;

    // Experts who agree exactly must not divide by zero.
    private const double LeastVariance = 0.01;

    // With more holders than this, no one of them can bend a view far towards themselves.
    private const int FewHolders = 8;

    private readonly WorkingJudgment[][] _experts;
    private readonly double[] _shared;

    // By expert, as in a robust fit of their own view.
    private readonly double[] _trust;

    // By expert and view.
    private double[][] _chances;

    /// <param name="experts">Each one's judgments.</param>
    /// <param name="shared">The view that fits them all.</param>
    /// <param name="start">By expert, a first guess at their view, numbered from 0.</param>
    public Mixture(WorkingJudgment[][] experts, double[] shared, int[] start)
    {
        (_experts, _shared) = (experts, shared);
        Views = [.. Enumerable.Repeat(shared, start.Max() + 1)];
        _chances = Array.ConvertAll(start, own => Views.Select((_, view) => view == own ? 1.0 : 0).ToArray());
        _trust = Array.ConvertAll(experts, _ => 1.0);
        for (var (round, moved) = (0, 1.0); round < MostRounds && (round < 2 || moved > LeastChance); round++)
        {
            Views = [.. Views.Select((_, view) => Fit(view, without: null))];
            var before = _chances;
            _chances = Chances();
            moved = before.Zip(_chances, (then, now) => then.Zip(now, (a, b) => Math.Abs(a - b)).Max()).Max();
            _trust = RobustFit.Trust(experts, [.. experts.Select((own, e) => RobustFit.Misfit(own, Views[ViewOf(e)]))]);
        }
    }

    public double[][] Views { get; }

    /// <summary>The mean chance that an expert holds the view that they are given.</summary>
    public double Clarity => _chances.Average(own => own.Max());

    public int ViewOf(int expert) => Array.IndexOf(_chances[expert], _chances[expert].Max());

    /// <summary>
    /// By expert, how well they fit their view, as a robust fit's trust. A view that few hold is fitted without them,
    /// or any two odd people would seem to agree.
    /// </summary>
    public double[] Belonging()
    {
        var holders = _experts.Index().CountBy(expert => ViewOf(expert.Index)).ToDictionary();
        var misfits = _experts.Select((own, e) =>
            RobustFit.Misfit(own, holders[ViewOf(e)] > FewHolders ? Views[ViewOf(e)] : Fit(ViewOf(e), without: e)));
        return RobustFit.Trust(_experts, [.. misfits]);
    }

    private double[] Fit(int view, int? without) =>
        Opinions.Fit(_experts.Select((own, e) => (own, e == without ? 0 : Say(e, view))), _shared);

    private double Say(int expert, int view) =>
        _chances[expert][view] < LeastChance ? 0 : _chances[expert][view] * _trust[expert];

    private double[][] Chances()
    {
        var costs = Array.ConvertAll(
            _experts, own => Array.ConvertAll(Views, x => own.Sum(j => j.Say * Math.Pow(j.Residual(x), 2))));
        var variance = Math.Max(LeastVariance, costs.Zip(_experts, (cost, own) => cost.Min() / own.Length).Median());
        var sizes = Views.Select((_, view) => 1 + _chances.Sum(own => own[view])).ToArray();
        return Array.ConvertAll(costs, own =>
        {
            var odds = own.Zip(sizes, (cost, size) => size * Math.Exp((own.Min() - cost) / (2 * variance))).ToArray();
            return Array.ConvertAll(odds, each => each / odds.Sum());
        });
    }
}
