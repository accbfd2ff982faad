using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// A panel that speaks for itself. Its true log-weights are the mean of its members' own, each counting by their share
/// π of the panel's weight. A fit misses them by the answers' noise, and by giving a member more or less than their
/// share of the say about an item.
/// </summary>
internal sealed class Members
{
    // An item's own disagreement is believed by half once so many experts have answered about it.
    private const double ExpertsForHalf = 10;

    // Under aip each member's Laplacian is inverted. This is as much work as twenty of the largest.
    private const double MostWork = 2e10;

    private readonly Dictionary<int, double> _shares;
    private readonly double _squaredShares;

    public Members(Study study, Turnout turnout)
    {
        var weights = study.Experts.ToDictionary(expert => expert, study.Panels[0].WeightOf);
        var total = weights.Values.Sum() + turnout.Awaited.Sum();
        _shares = weights.ToDictionary(member => member.Key, member => member.Value / total);
        _squaredShares = weights.Values.Concat(turnout.Awaited).Sum(weight => Math.Pow(weight / total, 2));
    }

    /// <summary>
    /// What is left of the variance of a weighted mean, once its target is the members' own mean: none, if they all
    /// took part.
    /// </summary>
    /// <param name="says">Who took part, each with their share of the mean.</param>
    public double ShareUnknown(IReadOnlyCollection<(int Expert, double Say)> says) => Math.Clamp(
        1 + (_squaredShares - 2 * says.Sum(own => own.Say * _shares[own.Expert])) / says.Sum(own => own.Say * own.Say),
        0,
        1);

    /// <summary>Of a node's log-weights about the members' mean, as far as their differences can tell.</summary>
    /// <param name="noise">σ².</param>
    /// <param name="opinion">τ², on average over the items.</param>
    public Matrix<double> CovarianceOf(Fit fit, double noise, double opinion)
    {
        var byItem = OpinionByItem(fit, noise, opinion);
        return fit.Aggregation == Aggregation.Aip ? OfMean(fit, noise, byItem) : OfLeastSquares(fit, noise, byItem);
    }

    /// <summary>Camps differ on some items and not on others, which one τ² for all would hide.</summary>
    private static double[] OpinionByItem(Fit fit, double noise, double opinion)
    {
        var x = fit.LeastSquares;
        var about = fit.Working.Judgments
            .SelectMany(
                j => new[] { j.A, j.B }, (j, item) => (item, j.Expert, Error: j.Weight * Math.Pow(j.Residual(x), 2)))
            .ToLookup(end => end.item);
        var mean = about.SelectMany(ends => ends).Average(end => end.Error);
        return
        [
            .. Enumerable.Range(0, fit.Panel.ItemCount).Select(item =>
            {
                // A residual has the noise and two opinions in it, and only one of those is of this item.
                var excess = mean > 0 ? (about[item].Average(end => end.Error) / mean - 1) * (noise + 2 * opinion) : 0;
                var experts = about[item].DistinctBy(end => end.Expert).Count();
                return Math.Max(opinion / 2, opinion + excess * experts / (experts + ExpertsForHalf));
            }),
        ];
    }

    /// <summary>σ² H N H + Σ Dₑ T Dₑᵀ, where Dₑ = H Lₑ − πₑ I, multiplied out so that no Dₑ is formed.</summary>
    private Matrix<double> OfLeastSquares(Fit fit, double noise, double[] opinions)
    {
        var (h, n) = (fit.Inverse.H, opinions.Length);
        var shared = Matrix<double>.Build.Dense(n, n);
        foreach (var j in fit.Working.Judgments)
        {
            shared.AddEdge(j.A, j.B, _shares[j.Expert] * fit.WeightOf(j));
        }

        var cross = h.Times(shared).MapIndexed((_, item, value) => value * opinions[item]);
        var pull = noise * Pulls.OfNoise(fit) + Pulls.OfOpinions(fit, item => opinions[item]);
        var covariance = h.Times(pull.Times(h)) - cross - cross.Transpose();
        return WithOpinions(covariance, _squaredShares, opinions);
    }

    private Matrix<double> OfMean(Fit fit, double noise, double[] opinions)
    {
        var n = opinions.Length;
        if (fit.Own.Count * Math.Pow(n, 3) > MostWork)
        {
            throw new RefusedException(
                $"Under aip, intervals for the panel itself are limited to {Math.Floor(MostWork / Math.Pow(n, 3))} "
                + $"experts for {n} items. Use pooled.");
        }

        var (total, misplaced) = (fit.Own.Keys.Sum(fit.Panel.WeightOf), _squaredShares);
        var covariance = Matrix<double>.Build.Dense(n, n);
        foreach (var expert in fit.Own.Keys)
        {
            var say = fit.Panel.WeightOf(expert) / total;
            var own = new ComparisonGraph(n, fit.Working.ByExpert[expert].Select(j => j.Comparison));
            Vectors.AddScaled(covariance.Entries(), noise * say * say, new LaplacianInverse(own).H.Entries());
            misplaced += say * say - 2 * say * _shares[expert];
        }

        return WithOpinions(covariance, Math.Max(0, misplaced), opinions);
    }

    private static Matrix<double> WithOpinions(Matrix<double> covariance, double factor, double[] opinions)
    {
        covariance.SetDiagonal([.. covariance.Diagonal().Zip(opinions, (sofar, opinion) => sofar + factor * opinion)]);
        return covariance;
    }
}
