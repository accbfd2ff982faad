using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// Errors of two kinds, the same size at every node: each judgment has noise of variance σ², and each expert's own
/// opinion of an item differs from the group's with variance τ². Both are estimated by the method of moments. With one
/// expert τ is 0, and this is ordinary least squares: σ² L⁺, on m − n + 1 degrees of freedom. A working
/// judgment of weight p has noise of variance σ² / p, as in weighted least squares.
/// </summary>
internal sealed class NoiseModel
{
    // With fewer degrees of freedom than this for either variance, the two are taken to be equal.
    private const int FewestToTellApart = 4;

    private readonly Dictionary<Fit, (Matrix<double> Noise, Matrix<double> Opinion)> _pulls = [];
    private readonly Dictionary<Fit, Covariance> _covariances = [];
    private readonly Dictionary<Fit, double> _ordinaryWeights = [];
    private readonly double _noise;
    private readonly double _opinion;

    public NoiseModel(IEnumerable<Fit> fits, bool isPanel)
    {
        // The expected squared error of the group's fit is σ² × ofNoise + τ² × ofOpinion.
        var (error, ofNoise, ofOpinion) = (0.0, 0.0, 0.0);
        var (ownError, ownFreedom) = (0.0, 0);
        var freedom = 0;
        foreach (var fit in fits)
        {
            var working = fit.Working;
            var redundancy = working.Count - working.ItemCount + 1;

            // What a judgment that was not reweighted adds to the graph, on average. It makes nodes comparable.
            var ordinary = _ordinaryWeights[fit] = working.Judgments.Average(j => fit.WeightOf(j) / j.Weight);
            if (!isPanel && !fit.IsOneMatrix)
            {
                // One expert's judgments weigh by their precision, so the covariance of their pull is a multiple of L.
                error += Consistency.SquaredError(working.Graph) / ordinary;
                ofNoise += redundancy;
            }
            else
            {
                var h = fit.Inverse.H.Entries();
                var x = fit.LeastSquares;
                var (noise, opinion) = _pulls[fit] = PullCovariances(fit, isPanel);
                error += working.Judgments.Sum(j => fit.WeightOf(j) * Math.Pow(j.Residual(x), 2)) / ordinary;
                ofNoise += working.Count - TensorPrimitives.Dot(h, noise.Entries()) / ordinary;
                if (isPanel)
                {
                    var absorbed = TensorPrimitives.Dot(h, opinion.Entries());
                    ofOpinion += (2 * fit.Graph.Given.TotalWeight - absorbed) / ordinary;
                }
            }

            if (isPanel)
            {
                var own = working.ByExpert.Select(all => new OwnJudgments(all.Select(j => j.Comparison))).ToList();
                ownError += own.Sum(expert => expert.SquaredError);
                ownFreedom += own.Sum(expert => expert.Redundancy);
            }

            freedom += redundancy;
        }

        if (Math.Min(ownFreedom, freedom - ownFreedom) >= FewestToTellApart)
        {
            _noise = ownError / ownFreedom;
            _opinion = Math.Max(0, (error - _noise * ofNoise) / ofOpinion);
            DegreesOfFreedom = freedom - ownFreedom;
        }
        else
        {
            _noise = error / (ofNoise + ofOpinion);
            _opinion = isPanel ? _noise : 0;
            DegreesOfFreedom = freedom;
        }
    }

    public int DegreesOfFreedom { get; }

    /// <summary>The covariance of a node's log-weights, which are H times the judgments' pull, r.</summary>
    public Covariance CovarianceOf(Fit fit)
    {
        var h = fit.Inverse.H;
        if (!_pulls.TryGetValue(fit, out var pull))
        {
            return new Covariance(h, _noise * _ordinaryWeights[fit]);
        }

        return _covariances.GetValueOrDefault(fit)
            ?? (_covariances[fit] = new(h.Times(Pull().Times(h)), 1));

        Matrix<double> Pull() => _noise * pull.Noise + _opinion * pull.Opinion;
    }

    /// <summary>The covariance of that pull for σ² = 1, and for τ² = 1.</summary>
    private static (Matrix<double>, Matrix<double>) PullCovariances(Fit fit, bool isPanel)
    {
        var n = fit.Panel.ItemCount;
        var (noise, opinion) = (Matrix<double>.Build.Dense(n, n), Matrix<double>.Build.Dense(n, n));
        foreach (var judgment in fit.Working.Judgments)
        {
            noise.AddEdge(judgment.A, judgment.B, Math.Pow(fit.WeightOf(judgment), 2) / judgment.Weight);
        }

        // An expert's opinion of one item pulls on it and, the other way, on whatever they compared it with.
        var spokes = (isPanel ? fit.Working.Judgments : [])
            .SelectMany(j => new[] { j, j with { A = j.B, B = j.A } })
            .GroupBy(j => (j.Expert, j.A));
        foreach (var star in spokes)
        {
            var pull = star.AggregateBy(j => j.B, 0.0, (sum, j) => sum - fit.WeightOf(j)).ToList();
            pull.Add(new(star.Key.A, -pull.Sum(entry => entry.Value)));
            foreach (var (i, first) in pull)
            {
                pull.ForEach(second => opinion.At(i, second.Key, opinion.At(i, second.Key) + first * second.Value));
            }
        }

        return (noise, opinion);
    }
}
