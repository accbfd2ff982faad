using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>By item, the chance of truly being first, and of being among the top few; and its likely ranks.</summary>
public sealed record Chances(IReadOnlyList<double> First, IReadOnlyList<double> InTop)
{
    // A chance then has a standard error of at most 0.5%, or 1.1% in a large study, where each draw costs n².
    private const int Draws = 10_000;
    private const int DrawsIfLarge = 2000;
    private const int MostItemsIfSmall = 100;

    // Enough for a matrix product to run at full speed, in 4 MB at 1,000 items.
    private const int DrawsAtOnce = 500;

    private const double Tail = 0.025;

    // Even a covariance of zeros, from answers that agree exactly, must factorise.
    private const double LeastRidge = 1e-20;

    // As shares of the largest variance. The least that covers the rounding is taken.
    private static readonly double[] Ridges = [1e-8, 1e-5, 1e-3];

    /// <summary>By item, the best rank that is likely. It is truly better in at most 2.5% of the draws.</summary>
    public IReadOnlyList<int> RankLow { get; init; } = [];

    /// <summary>By item, the worst rank that is likely. It is truly worse in at most 2.5% of the draws.</summary>
    public IReadOnlyList<int> RankHigh { get; init; } = [];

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

        // By item, how often it took each place.
        var places = Array.ConvertAll(order, _ => new int[n]);
        var draws = n <= MostItemsIfSmall ? Draws : DrawsIfLarge;
        var (drawn, items) = (new double[n], new int[n]);
        for (var batch = 0; batch < draws / DrawsAtOnce; batch++)
        {
            var errors = factor.Times(Matrix<double>.Build.Random(n, DrawsAtOnce, new Normal(random)));
            for (var draw = 0; draw < DrawsAtOnce; draw++)
            {
                // Negated, so that sorting puts the heaviest first.
                TensorPrimitives.Negate(logs, drawn);
                Vectors.AddScaled(drawn, -Math.Sqrt(freedom / ChiSquare(random, freedom)), errors.ColumnSpan(draw));
                order.CopyTo(items, 0);
                Array.Sort(drawn, items);
                for (var place = 0; place < n; place++)
                {
                    places[items[place]][place]++;
                }
            }
        }

        return new Chances([.. places.Select(times => Share(times, 1))], [.. places.Select(times => Share(times, top))])
        {
            RankLow = [.. places.Zip(priorities.Ranks, (times, rank) => Math.Min(rank, 1 + Unlikely(times)))],
            RankHigh =
                [.. places.Zip(priorities.Ranks, (times, rank) => Math.Max(rank, n - Unlikely(times.Reverse())))],
        };

        double Share(int[] times, int best) => (double)times.Take(best).Sum() / draws;

        int Unlikely(IEnumerable<int> times)
        {
            var sofar = 0;
            return times.TakeWhile(count => (sofar += count) <= Tail * draws).Count();
        }
    }

    /// <summary>Math.NET's own draws a normal number for each degree of freedom, and there can be a million.</summary>
    private static double ChiSquare(Random random, int freedom) => Gamma.Sample(random, freedom / 2.0, rate: 0.5);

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
