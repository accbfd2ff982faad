using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// Ways that the items' true weights could be, from the multivariate t distribution behind the intervals. The seed is
/// fixed and the items are taken in ranked order, so the order of the input makes no difference.
/// </summary>
internal sealed class Draws
{
    // Enough for a matrix product to run at full speed, in 4 MB at 1,000 items.
    private const int AtOnce = 500;

    // Even a covariance of zeros, from answers that agree exactly, must factorise.
    private const double LeastRidge = 1e-20;

    // As shares of the largest variance. The least that covers the rounding is taken.
    private static readonly double[] Ridges = [1e-8, 1e-5, 1e-3];

    private readonly bool _isAdditive;
    private readonly int _freedom;
    private readonly int[] _order;
    private readonly double[] _centre;
    private readonly Matrix<double> _factor;

    public Draws(Uncertainty uncertainty)
    {
        var (priorities, covariance) = (uncertainty.Outcome.Synthesis!.Items, uncertainty.ItemCovariance);
        _isAdditive = uncertainty.IsAdditive;
        _freedom = uncertainty.DegreesOfFreedom;
        _order = [.. priorities.Order.OrderBy(item => (priorities.Ranks[item], (float)covariance[item, item]))];
        _centre = Array.ConvertAll(_order, item => _isAdditive ? priorities.Weights[item] : priorities.Logs[item]);
        _factor = Factor(Matrix<double>.Build.Dense(_order.Length, _order.Length, (i, j) =>
            covariance.At(_order[i], _order[j]) * (_isAdditive ? _centre[i] * _centre[j] : 1)));
    }

    /// <summary>
    /// Without end. Each is by item, and orders them as their weights do; <see cref="WeightOf"/> gives those. The array
    /// is filled afresh for the next.
    /// </summary>
    public IEnumerable<double[]> Each()
    {
        var (random, n) = (new Random(1), _order.Length);
        var drawn = new double[n];
        while (true)
        {
            var errors = _factor.Times(Matrix<double>.Build.Random(n, AtOnce, new Normal(random))).Entries();
            for (var draw = 0; draw < AtOnce; draw++)
            {
                var scale = Math.Sqrt(_freedom / ChiSquare(random, _freedom));
                for (var i = 0; i < n; i++)
                {
                    drawn[_order[i]] = _centre[i] + scale * errors[draw * n + i];
                }

                yield return drawn;
            }
        }
    }

    /// <summary>No weight is above 1, though a draw far out in the tail can be.</summary>
    public double WeightOf(double drawn) => Math.Clamp(_isAdditive ? drawn : Math.Exp(drawn), 0, 1);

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
