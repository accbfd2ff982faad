using MathNet.Numerics.Distributions;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// Whether a survey can stop. Its goal is wrong if any pair that matters is truly the other way round, by more than the
/// tolerance; the chances of that are added up over the pairs, which errs on the safe side.
/// </summary>
public sealed class Settling
{
    // Organisers look after every answer, and each look is another chance of a false alarm. The simulations show that
    // this bound on one look keeps the chance of ever being wrong below 5%.
    private const double LargestRisk = 0.004;

    // One or two people's intervals say little of what others will think.
    private const int FewestExperts = 3;

    // To count among those, an expert needs this share of the answers that link the items, or of the busiest expert's.
    private const double ShareToBeHeard = 0.25;

    // Past this a forecast is of no use to anybody.
    private const double LargestGrowth = 1000;

    // The forecast is rough, so half a percent is close enough.
    private const double GrowthAccuracy = 1.005;

    // Keeps 0 / 0 out of a margin.
    private const double LeastVariance = 1e-30;

    // A block has one more pair for every so many nearer ones, so the nearest pairs, which decide, are taken singly.
    private const int PairsBeforeBlocksGrow = 32;

    // For each pair that matters, how many standard errors it is from being wrong; the nearest first.
    private readonly double[] _margins;
    private readonly int _freedom;
    private readonly int _judgments;
    private Lazy<double?>? _growth;

    public Settling(Uncertainty uncertainty, Goal goal)
    {
        var outcome = uncertainty.Outcome;
        var (priorities, allowed) = (outcome.Synthesis!.Items, Math.Log(1 + goal.Tolerance));
        (_freedom, _judgments) = (uncertainty.DegreesOfFreedom, outcome.Study.JudgmentCount);

        // A few answers on a coarse scale can agree exactly by chance, which must not pass for certainty.
        var own = new Covariance(uncertainty.ItemCovariance, 1);
        var floor = outcome.IndependentNoiseModel.ItemCovariance;
        _margins = [.. goal.PairsThatMatter(priorities).Select(pair => Margin(pair.Ahead, pair.Behind))];
        Array.Sort(_margins);

        List<int> answers = [.. outcome.Study.AnswersByExpert.Values];
        var enough = ShareToBeHeard * Math.Min(outcome.Study.Hierarchy.FewestToConnect, answers.Max());
        var expected = uncertainty.Turnout.IsOpen ? FewestExperts : answers.Count + uncertainty.Turnout.Awaited.Count;
        ExpertsHeard = answers.Count(count => count >= enough);
        ExpertsMissing = Math.Max(0, Math.Min(FewestExperts, expected) - ExpertsHeard);

        double Margin(int a, int b) => uncertainty.IsAdditive
            ? AdditiveMargin(a, b)
            : (priorities.Logs[a] - priorities.Logs[b] + allowed)
                / Math.Sqrt(Math.Max(own.Between(a, b), floor.Between(a, b)) + LeastVariance);

        double AdditiveMargin(int a, int b)
        {
            var (ahead, behind) = (priorities.Weights[a] * (1 + goal.Tolerance), priorities.Weights[b]);
            var c = own.Shape;
            var variance = ahead * ahead * c.At(a, a) + behind * behind * c.At(b, b) - 2 * ahead * behind * c.At(a, b);
            return (ahead - behind) / Math.Sqrt(Math.Max(0, variance) + LeastVariance);
        }
    }

    /// <summary>How many experts have given more than a few answers.</summary>
    public int ExpertsHeard { get; }

    /// <summary>
    /// How many more must do so before it can be settled: it takes three, or all if fewer are expected.
    /// </summary>
    public int ExpertsMissing { get; }

    public bool IsSettled => ExpertsMissing == 0 && SettlesAt(growth: 1);

    /// <summary>
    /// How many times as much information the goal would take, if the weights stayed where they are. It is 1 if there
    /// is enough, and null if a thousand times as much would not do.
    /// </summary>
    public double? GrowthNeeded => (_growth ??= new(FindGrowth)).Value;

    /// <summary>
    /// Roughly how many more answers it would take, if they came from further experts like these and the weights stayed
    /// where they are. Null if a thousand times as many would not do.
    /// </summary>
    public int? AnswersNeeded() => GrowthNeeded is { } growth
        ? (int)Math.Ceiling(_judgments * Math.Max(growth - 1, (double)ExpertsMissing / ExpertsHeard))
        : null;

    private double? FindGrowth()
    {
        if (SettlesAt(growth: 1))
        {
            return 1;
        }

        if (!SettlesAt(LargestGrowth))
        {
            return null;
        }

        var (tooFew, enough) = (1.0, LargestGrowth);
        while (enough / tooFew > GrowthAccuracy)
        {
            var growth = Math.Sqrt(tooFew * enough);
            (tooFew, enough) = SettlesAt(growth) ? (tooFew, growth) : (growth, enough);
        }

        return enough;
    }

    /// <param name="growth">How many times as many answers there would be.</param>
    private bool SettlesAt(double growth)
    {
        // Far pairs are taken in blocks, each at the risk of its nearest, since there can be half a million of them.
        // One by one, a report on 300 items takes over three times as long.
        var risk = 0.0;
        for (int i = 0, block; i < _margins.Length && risk <= LargestRisk; i += block)
        {
            block = Math.Min(1 + i / PairsBeforeBlocksGrow, _margins.Length - i);
            risk += block * StudentT.CDF(0, 1, _freedom * growth, -_margins[i] * Math.Sqrt(growth));
        }

        return risk <= LargestRisk;
    }
}
