using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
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

    // A guess at τ²: a share of the variance of the log-weights, and at least that of a typical panel on a scale of 9.
    private const double AssumedOpinionToSpread = 1.0 / 3;
    private const double LeastAssumedOpinion = 0.16;

    // The noise of votes is known, so Student's t must be all but normal however few they are.
    private const int FreedomOfVotes = 1000;

    private readonly Dictionary<Fit, (Matrix<double> Noise, Matrix<double>? Opinion)> _pulls = [];
    private readonly Dictionary<Fit, Covariance> _covariances = [];
    private readonly double _noise;
    private readonly double _opinion;
    private readonly Members? _members;

    /// <param name="members">For a panel that speaks for itself.</param>
    public NoiseModel(IReadOnlyList<Fit> fits, bool isPanel, Members? members)
    {
        _members = members;

        // The expected squared error of the group's fit is σ² × ofNoise + τ² × ofOpinion.
        var (error, ofNoise, ofOpinion) = (0.0, 0.0, 0.0);
        var (ownError, ownFreedom) = (0.0, 0);
        var freedom = 0;
        foreach (var fit in fits)
        {
            var working = fit.Working;
            var spare = working.Count - fit.Graph.Unknowns;

            // An answer that only says "at least" shows little of the noise, and counts by what it does show.
            var censored = fit.Panel.Ceiling is null ? 0 : (int)working.Judgments.Sum(j => Math.Max(0, 1 - j.Weight));
            var redundancy = Math.Max(spare - censored, Math.Min(spare, 1));

            // It makes nodes comparable.
            var ordinary = fit.OrdinaryWeight;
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
                var (noise, opinion) = (Pulls.OfNoise(fit), isPanel ? Pulls.OfOpinions(fit, _ => 1) : null);
                _pulls[fit] = (noise, opinion);
                error += working.Judgments.Sum(j => fit.WeightOf(j) * Math.Pow(j.Residual(x), 2)) / ordinary;
                ofNoise += redundancy + fit.Graph.Unknowns - TensorPrimitives.Dot(h, noise.Entries()) / ordinary;
                if (opinion is not null)
                {
                    var absorbed = TensorPrimitives.Dot(h, opinion.Entries());
                    ofOpinion += (2 * fit.Graph.Given.TotalWeight - absorbed) / ordinary;
                }
            }

            if (isPanel && !fit.IsOfVotes)
            {
                var own = working.ByExpert.Select(all => new OwnJudgments(all.Select(j => j.Comparison)))
                    .Select(expert => (expert.SquaredError, expert.Redundancy))
                    .ToList();
                ownError += own.Sum(expert => expert.SquaredError);
                ownFreedom += Math.Max(0, own.Sum(expert => expert.Redundancy) - censored);
            }

            freedom += redundancy;
        }

        var isAlone = fits.SelectMany(fit => fit.Panel.Experts).Distinct().Count() == 1;
        if (fits[0].IsOfVotes)
        {
            _noise = VoteOpinions.NoiseOf(fits);
            _opinion = isPanel ? Math.Max(VoteOpinions.Of(fits, _noise), isAlone ? AssumedOpinion(fits) : 0) : 0;
            DegreesOfFreedom = Math.Max(freedom, FreedomOfVotes);
        }
        else if (Math.Min(ownFreedom, freedom - ownFreedom) >= FewestToTellApart)
        {
            _noise = ownError / ownFreedom;
            _opinion = Math.Max(0, (error - _noise * ofNoise) / ofOpinion);
            DegreesOfFreedom = members is null ? freedom - ownFreedom : Math.Min(ownFreedom, freedom - ownFreedom);
        }
        else
        {
            _noise = error / (ofNoise + ofOpinion);
            _opinion = !isPanel ? 0 : isAlone ? Math.Max(_noise, AssumedOpinion(fits)) : _noise;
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
            return new Covariance(h, _noise * fit.OrdinaryWeight);
        }

        return _covariances.GetValueOrDefault(fit)
            ?? (_covariances[fit] = new(_members?.CovarianceOf(fit, _noise, _opinion) ?? h.Times(Pull().Times(h)), 1));

        Matrix<double> Pull() =>
            pull.Opinion is null ? _noise * pull.Noise : _noise * pull.Noise + _opinion * pull.Opinion;
    }

    /// <summary>While one expert stands for a panel, nothing shows how far the others will differ.</summary>
    private static double AssumedOpinion(IEnumerable<Fit> fits) => Math.Max(
        LeastAssumedOpinion, fits.Average(fit => fit.LeastSquares.PopulationVariance()) * AssumedOpinionToSpread);
}
