using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// A node's log-weights are H times the judgments' pull, r. These are the two parts of r's covariance.
/// </summary>
internal static class Pulls
{
    /// <summary>From noise of variance 1 in each judgment.</summary>
    public static Matrix<double> OfNoise(Fit fit)
    {
        var noise = Matrix<double>.Build.Dense(fit.Panel.ItemCount, fit.Panel.ItemCount);
        foreach (var judgment in fit.Working.Judgments)
        {
            noise.AddEdge(judgment.A, judgment.B, Math.Pow(fit.WeightOf(judgment), 2) / judgment.Weight);
        }

        return noise;
    }

    /// <summary>From each expert's own opinions.</summary>
    /// <param name="varianceOf">Of the opinions of an item.</param>
    public static Matrix<double> OfOpinions(Fit fit, Func<int, double> varianceOf)
    {
        // An expert's opinion of one item pulls on it and, the other way, on whatever they compared it with.
        var opinion = Matrix<double>.Build.Dense(fit.Panel.ItemCount, fit.Panel.ItemCount);
        var spokes = fit.Working.ByExpert
            .SelectMany(own => own.SelectMany(j => new[] { j, j with { A = j.B, B = j.A } }).GroupBy(j => j.A));
        foreach (var star in spokes)
        {
            var pull = star.AggregateBy(j => j.B, 0.0, (sum, j) => sum - fit.WeightOf(j)).ToList();
            pull.Add(new(star.Key, -pull.Sum(entry => entry.Value)));
            foreach (var (i, first) in pull)
            {
                var scaled = first * varianceOf(star.Key);
                pull.ForEach(second => opinion.At(i, second.Key, opinion.At(i, second.Key) + scaled * second.Value));
            }
        }

        return opinion;
    }
}
