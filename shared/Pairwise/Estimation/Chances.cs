using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>By item, the chance of truly being first, and of being among the top few.</summary>
public sealed record Chances(IReadOnlyList<double> First, IReadOnlyList<double> InTop)
{
    // A chance then has a standard error of at most 0.5%, or 1.1% in a large study, where each draw costs n².
    private const int Draws = 10_000;
    private const int DrawsIfLarge = 2000;
    private const int MostItemsIfSmall = 100;

    // Enough for a matrix product to run at full speed, in 4 MB at 1,000 items.
    private const int DrawsAtOnce = 500;

    // Even a covariance of zeros, from answers that agree exactly, must factorise.
    private const double LeastRidge = 1e-20;

    // As shares of the largest variance. The least that covers the rounding is taken.
    private static readonly double[] Ridges = [1e-8, 1e-5, 1e-3];

    /// <summary>
    /// Counts over draws from the multivariate t distribution behind the intervals: 10,000, or 2,000 above 100 items.
    /// The seed is fixed and the items are taken in ranked order, so the order of the input makes no difference.
    /// </summary>
    public static Chances Of(Uncertainty uncertainty, int top)
    {
        var (priorities, covariance) = (uncertainty.Outcome.Synthesis!.Items, uncertainty.ItemCovariance);
        var order = priorities.Order.OrderBy(item => (priorities.Ranks[item], (float)covariance[item, item])).ToArray();
        var n = order.Length;
        var freedom = uncertainty.DegreesOfFreedom;
        var random = new Random(1);
        var logs = Array.ConvertAll(order, item => priorities.Logs[item]);
        var factor = Factor(Matrix<double>.Build.Dense(n, n, (i, j) => covariance.At(order[i], order[j])));

        var (first, inTop) = (new int[n], new int[n]);
        var draws = n <= MostItemsIfSmall ? Draws : DrawsIfLarge;
        var (drawn, leaders) = (new double[n], new PriorityQueue<int, double>());
        for (var batch = 0; batch < draws / DrawsAtOnce; batch++)
        {
            var errors = factor.Times(Matrix<double>.Build.Random(n, DrawsAtOnce, new Normal(random)));
            for (var draw = 0; draw < DrawsAtOnce; draw++)
            {
                logs.CopyTo(drawn, 0);
                Vectors.AddScaled(drawn, Math.Sqrt(freedom / ChiSquare(random, freedom)), errors.ColumnSpan(draw));
                first[order[Array.IndexOf(drawn, TensorPrimitives.Max(drawn))]]++;
                Select(drawn, top, leaders);
                while (leaders.TryDequeue(out var place, out _))
                {
                    inTop[order[place]]++;
                }
            }
        }

        return new Chances([.. first.Select(Share)], [.. inTop.Select(Share)]);

        double Share(int count) => (double)count / draws;
    }

    /// <summary>Math.NET's own draws a normal number for each degree of freedom, and there can be a million.</summary>
    private static double ChiSquare(Random random, int freedom) => Gamma.Sample(random, freedom / 2.0, rate: 0.5);

    /// <summary>Finds the places of the largest few values, without sorting the rest.</summary>
    /// <remarks>Sorting each draw would make a report on 30 items take half as long again.</remarks>
    private static void Select(double[] values, int count, PriorityQueue<int, double> largest)
    {
        var bar = count > 0 ? double.NegativeInfinity : double.PositiveInfinity;
        for (var place = 0; place < values.Length; place++)
        {
            if (largest.Count < count)
            {
                largest.Enqueue(place, values[place]);
            }
            else if (values[place] > bar)
            {
                largest.EnqueueDequeue(place, values[place]);
                largest.TryPeek(out _, out bar);
            }
        }
    }

    /// <summary>
    /// The covariance is singular. A ridge far below any real error mends that, and splits exact ties.
    /// </summary>
    private static Matrix<double> Factor(Matrix<double> covariance)
    {
        var diagonal = covariance.Diagonal();
        foreach (var share in Ridges)
        {
            try
            {
                covariance.SetDiagonal(diagonal + (share * diagonal.Maximum() + LeastRidge));
                return BlockCholesky.Factor(covariance);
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
