using MathNet.Numerics.Distributions;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Methods;

/// <summary>
/// Reads an answer at the end of the scale as "at least about that": Tobin's censored normal regression, by Newton's
/// method. Each step is weighted least squares, in which such an answer counts for less the surer the fit is that the
/// true ratio lies beyond the end. It stops once no weight moves, and otherwise keeps its last step.
/// </summary>
internal static class CeilingFit
{
    private const int MostSteps = 100;
    private const double Accuracy = 1e-9;

    // 1/9 is often written 0.11.
    private const double Rounding = 0.015;

    // An item that won every answer by the most would rise for ever. So each item's answers at the end also count, all
    // together, as this much of one exact answer.
    private const double Anchor = 0.02;

    // With few answers to spare, the residuals' variance is taken to be near a typical expert's.
    private const double AssumedVariance = 0.25;
    private const int WeightOfAssumption = 3;

    // Beyond this the normal tail underflows, and the hazard is z + 1/z to within a millionth.
    private const double LargestZ = 35;

    public static bool IsAt(double ceiling, double logRatio) =>
        Math.Abs(Math.Abs(logRatio) - Math.Log(ceiling)) < Rounding;

    public static WorkingPanel Reweight(WorkingPanel given, double ceiling)
    {
        var atEnd = given.Judgments.ToLookup(j => IsAt(ceiling, j.LogRatio));
        if (!atEnd.Contains(true))
        {
            return given;
        }

        var about = atEnd[true].SelectMany(j => new[] { j.A, j.B }).CountBy(item => item).ToDictionary();
        var (working, x, variance) = (given, given.Solve().Logs, AssumedVariance);
        for (var (step, moved) = (0, double.MaxValue); step < MostSteps && moved > Accuracy; step++)
        {
            var censored = atEnd[true].Select(j => Censored.Of(j, x, Math.Sqrt(variance), ceiling)).ToList();
            working = given.With(atEnd[false].Concat(
                censored.Select(c => c.ToWorking(anchor: Anchor / about[c.Given.A] + Anchor / about[c.Given.B]))));

            var error = atEnd[false].Sum(j => Math.Pow(j.Residual(x), 2)) + censored.Sum(c => c.Pull * c.Pull);
            var spare = Math.Max(0, atEnd[false].Count() + censored.Sum(c => c.Information) - given.ItemCount + 1);
            var next = (error + WeightOfAssumption * AssumedVariance) / (spare + WeightOfAssumption);

            var before = x;
            x = working.Solve().Logs;
            moved = Vectors.Range([.. x.Zip(before, (now, then) => now - then)]) + Math.Abs(next - variance);
            variance = next;
        }

        return working;
    }

    /// <param name="Fitted">The log-ratio that the fit implies.</param>
    /// <param name="Pull">By how much the expert's true answer is expected to differ from that.</param>
    /// <param name="Information">As a share of an exact answer's.</param>
    private readonly record struct Censored(WorkingJudgment Given, double Fitted, double Pull, double Information)
    {
        public static Censored Of(WorkingJudgment given, double[] x, double deviation, double ceiling)
        {
            // Whoever meant 8.5 or more said 9.
            var (side, fitted) = (Math.Sign(given.LogRatio), x[given.A] - x[given.B]);
            var z = (Math.Log(ceiling - 0.5) - side * fitted) / deviation;
            var hazard = z > LargestZ ? z + 1 / z : Normal.PDF(0, 1, z) / Normal.CDF(0, 1, -z);
            return new Censored(given, fitted, side * deviation * hazard, Math.Min(1, hazard * (hazard - z)));
        }

        public WorkingJudgment ToWorking(double anchor) => Given with
        {
            LogRatio = Fitted + (Pull + anchor * (Given.LogRatio - Fitted)) / (Information + anchor),
            Weight = Information + anchor,
        };
    }
}
