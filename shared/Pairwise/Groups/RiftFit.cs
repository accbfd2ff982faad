using System.Numerics.Tensors;
using MathNet.Numerics.Statistics;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Groups;

/// <summary>
/// The line δ along which some experts differ most, if each holds a shared view plus δ or minus δ. It starts from the
/// leading principal component of their residuals, and then takes a fixed number of EM steps, each of which is one pass
/// over the judgments. It is made hundreds of times for one test, so it works on plain arrays.
/// </summary>
internal sealed class RiftFit
{
    private const int PowerSteps = 15;
    private const int EmSteps = 15;

    // The prior on δ, as the weight of an answer that says it is 0.
    private const double Prior = 2;

    // A full Jacobi step can overshoot.
    private const double Damping = 0.7;

    // An expert's residuals are scaled down once their mean square passes this multiple of the median expert's.
    private const double Leeway = 5;

    private const double Rounding = 1e-12;

    private readonly Comparison[][] _residuals;
    private readonly double[] _diagonal;

    /// <param name="residuals">Each expert's, from the shared view.</param>
    public RiftFit(Comparison[][] residuals, int places)
    {
        _residuals = Standardise(residuals);
        _diagonal = [.. new Laplacian(new EdgeList(places, [.. _residuals.SelectMany(own => own)])).Diagonal];
        TensorPrimitives.Add(_diagonal, Prior, _diagonal);

        Line = [.. _diagonal.Select((_, place) => Math.Sin(1.0 + place * place))];
        for (var step = 0; step < PowerSteps; step++)
        {
            var leanings = Leanings();
            TensorPrimitives.Divide(leanings, ArrayStatistics.RootMeanSquare(leanings) + Rounding, leanings);
            Follow(leanings);
        }

        for (var step = 0; step < EmSteps; step++)
        {
            Follow(Array.ConvertAll(Leanings(), Math.Tanh));
        }

        var expected = _residuals.Sum(own => own.Sum(j => j.Weight * Math.Pow(Line[j.A] - Line[j.B], 2)));
        Evidence = Leanings().Sum(LogCosh) - (expected + Prior * TensorPrimitives.SumOfSquares(Line)) / 2;
    }

    /// <summary>δ, in standard deviations of a residual.</summary>
    public double[] Line { get; }

    /// <summary>The logarithm of how much likelier the residuals are with the line than without.</summary>
    public double Evidence { get; }

    /// <summary>How far some residuals lie along the line.</summary>
    public double Along(Comparison[] own)
    {
        var along = 0.0;
        foreach (var (a, b, residual, weight) in own)
        {
            along += weight * residual * (Line[a] - Line[b]);
        }

        return along;
    }

    private static double LogCosh(double x) => Math.Abs(x) + Math.Log((1 + Math.Exp(-2 * Math.Abs(x))) / 2);

    /// <summary>To a weighted mean square of 1, with a wild expert's brought near the others' first.</summary>
    private static Comparison[][] Standardise(Comparison[][] residuals)
    {
        var squares = Array.ConvertAll(residuals, own => own.Average(j => j.Weight * j.LogRatio * j.LogRatio));
        var most = Leeway * squares.Median();
        var mean = squares.Average(square => Math.Min(square, most)) + Rounding;
        return
        [
            .. residuals.Zip(squares, (own, square) => Array.ConvertAll(
                own, j => j with { LogRatio = j.LogRatio * Math.Sqrt((square > most ? most / square : 1) / mean) })),
        ];
    }

    /// <summary>By expert, half the log-odds of their being on the side of +δ.</summary>
    private double[] Leanings()
    {
        var leanings = Array.ConvertAll(_residuals, Along);
        TensorPrimitives.Subtract(leanings, leanings.Average(), leanings);
        return leanings;
    }

    /// <summary>
    /// One step of Jacobi's iteration towards the δ that fits best if the experts are on these sides.
    /// </summary>
    private void Follow(double[] sides)
    {
        var pull = Array.ConvertAll(Line, delta => -Prior * delta);
        for (var expert = 0; expert < sides.Length; expert++)
        {
            foreach (var (a, b, residual, weight) in _residuals[expert])
            {
                var flow = weight * (sides[expert] * residual - (Line[a] - Line[b]));
                pull[a] += flow;
                pull[b] -= flow;
            }
        }

        TensorPrimitives.Divide(pull, _diagonal, pull);
        Vectors.AddScaled(Line, Damping, pull);
    }
}
