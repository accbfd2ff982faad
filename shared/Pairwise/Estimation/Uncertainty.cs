using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Estimation;

public readonly record struct Interval(double Low, double High);

public enum Estimate
{
    /// <summary>
    /// For one expert: from how their judgments contradict one another. It describes that expert's view.
    /// </summary>
    LeastSquares,

    /// <summary>For a panel: from leaving out each expert in turn. It describes experts such as these.</summary>
    Jackknife,

    /// <summary>For a panel where, at some node, there are under three experts or one alone links some items.</summary>
    RandomEffects,
}

/// <summary>
/// How far an outcome's weights may be from the truth. The errors of each node's log-weights are carried through the
/// hierarchy to first order, and intervals use Student's t on the logit of a weight, so they stay within 0 and 1.
/// </summary>
public sealed class Uncertainty
{
    private const double Confidence = 0.95;

    // Two experts leave the jackknife one degree of freedom, and the noise model then does better. But under aip that
    // model would describe another estimator, so there two must do.
    private const int FewestForJackknife = 3;
    private const int FewestForJackknifeUnderAip = 2;

    // Degrees of freedom are rounded down, and a whole number must not lose one to rounding.
    private const double FreedomRounding = 1e-6;

    // For the jackknife, a column for each expert, in the same place at every node: an expert's errors are correlated.
    private readonly Dictionary<int, Matrix<double>> _deviations = [];
    private readonly Dictionary<int, double> _quantiles = [];
    private readonly NoiseModel? _model;
    private readonly Errors _items;

    private Uncertainty(Outcome outcome)
    {
        Outcome = outcome;
        var nodes = outcome.AskedNodes.ToLookup(node => SuitsJackknife(node.Fit));
        foreach (var (node, fit) in nodes[true])
        {
            _deviations[node] = Deviations(fit, outcome.Study.Experts);
        }

        if (nodes[false].Any())
        {
            var fits = outcome.AskedNodes.Select(node => node.Fit).ToList();
            var isPanel = fits.SelectMany(fit => fit.Panel.Experts).Distinct().Count() > 1;
            _model = new NoiseModel(fits, isPanel);
            Estimate = isPanel ? Estimate.RandomEffects : Estimate.LeastSquares;
        }

        _items = ErrorsOf(Synthesis.ItemJacobian, Synthesis.Hierarchy.ItemCount);
    }

    public Estimate Estimate { get; } = Estimate.Jackknife;

    /// <summary>In a hierarchy, the fewest behind any item's overall weight.</summary>
    public int DegreesOfFreedom => _items.Freedom.Min();

    internal Outcome Outcome { get; }

    /// <summary>Of the logarithms of the items' overall weights.</summary>
    internal Matrix<double> ItemCovariance => field ??= FindItemCovariance();

    private Synthesis Synthesis => Outcome.Synthesis!;

    /// <returns>Null when no judgment checks another, so that their errors cannot be told.</returns>
    /// <exception cref="RefusedException">The study is too large.</exception>
    public static Uncertainty? Of(Outcome outcome)
    {
        if (!outcome.AskedNodes.Any(node => node.Fit.HasRedundancy))
        {
            return null;
        }

        outcome.RequireDenseSize();
        return new Uncertainty(outcome);
    }

    /// <summary>95% intervals on the items' overall weights.</summary>
    public IReadOnlyList<Interval> OfItems() => Intervals(Synthesis.Items.Weights, _items);

    /// <summary>95% intervals on the local weights of a node's children.</summary>
    public IReadOnlyList<Interval> OfChildren(int node)
    {
        var weights = Synthesis.Local[node].Weights;
        return Intervals(weights, ErrorsOf(at => at == node ? Synthesis.LocalJacobian(node) : null, weights.Count));
    }

    /// <summary>95% intervals on the criteria's overall weights, by node.</summary>
    public IReadOnlyList<Interval> OfCriteria() => Intervals(
        [.. Enumerable.Range(0, Synthesis.Local.Count).Select(Synthesis.WeightOf)],
        ErrorsOf(Synthesis.NodeJacobian, Synthesis.Local.Count));

    /// <summary>A 95% interval on how many times one item outweighs another.</summary>
    public Interval OfRatio(int a, int b)
    {
        var middle = Synthesis.Items.LogWeights[a] - Synthesis.Items.LogWeights[b];
        var reach = T(DegreesOfFreedom) * Math.Sqrt(ItemCovariance.Between(a, b));
        return new Interval(Math.Exp(middle - reach), Math.Exp(middle + reach));
    }

    private static bool SuitsJackknife(Fit fit) =>
        fit.Panel.Experts.Count
            >= (fit.Aggregation == Aggregation.Aip ? FewestForJackknifeUnderAip : FewestForJackknife)
        && fit.ShiftsWithout.IsComplete;

    private static Matrix<double> Deviations(Fit fit, IReadOnlyList<int> experts)
    {
        var (shifts, count) = (fit.ShiftsWithout.Shifts, fit.ShiftsWithout.Experts.Length);
        var total = new double[shifts.RowCount];
        for (var own = 0; own < count; own++)
        {
            Vectors.AddScaled(total, 1, shifts.ColumnSpan(own));
        }

        var (deviations, scale) = (Matrix<double>.Build.Dense(total.Length, experts.Count), Math.Sqrt(1 - 1.0 / count));
        foreach (var (column, expert) in experts.Index())
        {
            if (Array.BinarySearch(fit.ShiftsWithout.Experts, expert) is >= 0 and var own)
            {
                Vectors.AddScaled(deviations.ColumnSpan(column), scale, shifts.ColumnSpan(own));
                Vectors.AddScaled(deviations.ColumnSpan(column), -scale / count, total);
            }
        }

        return deviations;
    }

    /// <summary>Intervals need only its diagonal, and so leave it until it is asked for.</summary>
    private Matrix<double> FindItemCovariance()
    {
        var n = Synthesis.Hierarchy.ItemCount;
        var byExpert = _deviations.Count > 0 ? Carried(Synthesis.ItemJacobian) : null;
        var covariance = byExpert?.Times(byExpert.Transpose()) ?? Matrix<double>.Build.Dense(n, n);
        foreach (var (node, fit) in Outcome.AskedNodes.Where(asked => !_deviations.ContainsKey(asked.Node)))
        {
            var own = _model!.CovarianceOf(fit);
            var carried = Synthesis.ItemJacobian(node).Propagate(own.Shape);
            Vectors.AddScaled(covariance.Entries(), own.Scale, carried.Entries());
        }

        return covariance;
    }

    /// <summary>The jackknife's deviations at every node, carried to some quantities and added up by expert.</summary>
    private Matrix<double> Carried(Func<int, Jacobian?> jacobian) => _deviations
        .Select(at => jacobian(at.Key)?.Times(at.Value))
        .OfType<Matrix<double>>()
        .Aggregate((sum, part) => sum + part);

    /// <param name="jacobian">How some quantities depend on a node's log-weights; null where they do not.</param>
    private Errors ErrorsOf(Func<int, Jacobian?> jacobian, int count)
    {
        var modelled = new double[count];
        var parts = new List<(double[] Variances, int Freedom)>();
        foreach (var (node, fit) in Outcome.AskedNodes)
        {
            if (jacobian(node) is not { } j)
            {
                continue;
            }

            if (_deviations.TryGetValue(node, out var deviations))
            {
                parts.Add((j.SumsOfSquares(deviations), fit.Panel.Experts.Count - 1));
            }
            else
            {
                var own = _model!.CovarianceOf(fit);
                Vectors.AddScaled(modelled, own.Scale, j.Variances(own.Shape));
            }
        }

        var byExpert = parts.Count > 1 ? Jacobian.Squares(Carried(jacobian), null) : parts.FirstOrDefault().Variances;
        double[] variances = [.. modelled.Select((variance, i) => variance + (byExpert?[i] ?? 0))];
        if (_model is not null)
        {
            parts.Add((modelled, _model.DegreesOfFreedom));
        }

        // Satterthwaite's rule for a sum of variances. The nodes share their experts, so the sum has no more freedom
        // than its freest part.
        var most = parts.Select(part => part.Freedom).DefaultIfEmpty(1).Max();
        var freedom = Enumerable.Range(0, count)
            .Select(i => parts.Count == 1 ? most : Math.Pow(parts.Sum(part => part.Variances[i]), 2)
                / parts.Sum(part => Math.Pow(part.Variances[i], 2) / part.Freedom))
            .Select(value => value < most ? Math.Max(1, (int)(value + FreedomRounding)) : most);
        return new Errors(variances, [.. freedom]);
    }

    private Interval[] Intervals(IReadOnlyList<double> weights, Errors errors) =>
    [
        .. weights.Select((weight, i) =>
        {
            if (weight is 0 or >= 1)
            {
                return new Interval(weight, weight);
            }

            var odds = Math.Exp(T(errors.Freedom[i]) * Math.Sqrt(Math.Max(0, errors.Variances[i])) / (1 - weight));
            return new Interval(
                Math.Min(weight, weight / (weight + (1 - weight) * odds)),
                Math.Max(weight, weight / (weight + (1 - weight) / odds)));
        }),
    ];

    private double T(int freedom) => _quantiles.TryGetValue(freedom, out var known)
        ? known
        : _quantiles[freedom] = StudentT.InvCDF(0, 1, freedom, (1 + Confidence) / 2);

    /// <summary>Of the logarithms of some weights, with the degrees of freedom of each.</summary>
    private sealed record Errors(double[] Variances, int[] Freedom);
}
