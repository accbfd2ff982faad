using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Estimation;

/// <summary>By item, the chance of truly being first, and of being among the top few.</summary>
public sealed record Chances(IReadOnlyList<double> First, IReadOnlyList<double> InTop)
{
    private const int DrawsAtOnce = 500;

    /// <summary>
    /// Counts over draws from the multivariate t distribution behind the intervals: 10,000, or 2,000 above 100 items.
    /// The seed is fixed and the items are taken in ranked order, so the order of the input makes no difference.
    /// </summary>
    public static Chances Of(Uncertainty uncertainty, int top)
    {
        var (priorities, covariance) = (uncertainty.Outcome.Synthesis!.Items, uncertainty.ItemCovariance);
        var order = priorities.Order.OrderBy(item => (priorities.Ranks[item], (float)covariance[item, item])).ToArray();
        var (n, freedom, random) = (order.Length, uncertainty.DegreesOfFreedom, new Random(1));
        var factor = Factor(Matrix<double>.Build.Dense(n, n, (i, j) => covariance[order[i], order[j]]));

        var (first, inTop, draws) = (new int[n], new int[n], n <= 100 ? 10_000 : 2000);
        for (var batch = 0; batch < draws / DrawsAtOnce; batch++)
        {
            var errors = factor * Matrix<double>.Build.Random(n, DrawsAtOnce, new Normal(random));
            foreach (var error in errors.EnumerateColumns())
            {
                var scale = Math.Sqrt(freedom / ChiSquared.Sample(random, freedom));
                var drawn = order.ToArray();
                Array.Sort([.. order.Select((item, i) => -priorities.LogWeights[item] - scale * error[i])], drawn);
                first[drawn[0]]++;
                Array.ForEach(drawn[..Math.Min(top, n)], item => inTop[item]++);
            }
        }

        return new Chances([.. first.Select(Share)], [.. inTop.Select(Share)]);

        double Share(int count) => (double)count / draws;
    }

    /// <summary>
    /// The covariance is singular. A ridge far below any real error mends that, and splits exact ties.
    /// </summary>
    private static Matrix<double> Factor(Matrix<double> covariance)
    {
        var identity = Matrix<double>.Build.DenseIdentity(covariance.RowCount);
        foreach (var share in (double[])[1e-8, 1e-5, 1e-3])
        {
            try
            {
                return (covariance + (share * covariance.Diagonal().Maximum() + 1e-20) * identity).Cholesky().Factor;
            }
            catch (ArgumentException)
            {
                // Very unequal weights have left more rounding in it than this ridge covers.
            }
        }

        throw new RefusedException(
            "Uncertainty is not estimated, because rounding swamps it with these experts' weights.");
    }
}
