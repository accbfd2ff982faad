using System.Numerics.Tensors;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Solves L x = r by conjugate gradients (Hestenes and Stiefel), preconditioned by L's diagonal. A residual that is
/// small beside r does not prove a small error where clusters of items hang on a weak link. So the solution is refined
/// until a further round moves no item by more than 1e-10, or, in a well-linked graph, until all the residuals together
/// could not stretch the lightest edge by more than 2e-10. It gives up rather than return less.
/// </summary>
/// <remarks>Eliminating first would take a well-linked survey's weights over three times as long.</remarks>
internal sealed class ConjugateGradient
{
    // Both are well inside the 1e-9 at which weights count as tied.
    private const double Accuracy = 1e-10;
    private const double LargestStretch = 2e-10;

    // A well-linked graph can reach the limit of a double in one round. On others rounding stalls it before that.
    private const double ReductionInARound = 1e-12;
    private const double ReductionInAQuickRound = 1e-16;

    // Each round should gain many digits, so one that needs more is not converging.
    private const int MostRounds = 20;

    // Exact arithmetic would need at most n steps in a round; rounding can ask for several times that.
    private const long MostStepsForAnItem = 20;
    private const long SpareSteps = 1000;

    // In a well-linked graph the residual keeps falling by at least this factor a step, once under way.
    private const double SlowestRate = 0.85;
    private const int StepsToGetGoing = 3;

    private readonly Laplacian _laplacian;
    private readonly bool _givesUpIfSlow;
    private readonly double _negligible;
    private bool _isWellLinked = true;

    private ConjugateGradient(EdgeList edges, bool givesUpIfSlow)
    {
        _laplacian = new Laplacian(edges);
        _givesUpIfSlow = givesUpIfSlow;
        _negligible = 2 * LargestStretch * edges.Lightest;
    }

    /// <param name="givesUpIfSlow">Whether to stop as soon as the graph shows that it is not well linked.</param>
    /// <returns>Null if it gave up.</returns>
    public static double[]? Solve(EdgeList edges, bool givesUpIfSlow) =>
        edges.Count == 0 ? new double[edges.ItemCount] : new ConjugateGradient(edges, givesUpIfSlow).Refine();

    private double[]? Refine()
    {
        var x = Correction(_laplacian.R);
        for (var round = 1; round < MostRounds && x is not null; round++)
        {
            var residual = _laplacian.Residual(x);
            if (IsNegligible(TensorPrimitives.SumOfMagnitudes(residual)))
            {
                return x;
            }

            if (Correction(residual) is not { } correction)
            {
                return null;
            }

            Vectors.AddScaled(x, 1, correction);
            if (Vectors.Range(correction) <= Accuracy)
            {
                return x;
            }
        }

        return null;
    }

    /// <summary>Solves L d = residual, and uses the residual up. Null if it does not converge.</summary>
    private double[]? Correction(double[] residual)
    {
        var (diagonal, n) = (_laplacian.Diagonal, residual.Length);
        var (d, direction, image) = (new double[n], new double[n], new double[n]);
        var trace = TensorPrimitives.Sum(diagonal);
        var (firstSize, previousSize) = (0.0, double.PositiveInfinity);

        for (var steps = 0L; steps < SpareSteps + MostStepsForAnItem * n; steps++)
        {
            // L is singular, and no step can remove the part of the residual that rounding puts outside its range.
            Vectors.AddScaled(residual, -TensorPrimitives.Sum(residual) / trace, diagonal);
            TensorPrimitives.Divide(residual, diagonal, image);
            var size = TensorPrimitives.Dot(residual, image);
            firstSize = steps == 0 ? size : firstSize;
            var reduction = _isWellLinked ? ReductionInAQuickRound : ReductionInARound;
            if (size <= firstSize * reduction * reduction
                || IsNegligible(2 * TensorPrimitives.SumOfMagnitudes(residual)))
            {
                return d;
            }

            _isWellLinked &= size <= firstSize * Math.Pow(SlowestRate, 2 * (steps - StepsToGetGoing));
            if (!_isWellLinked && _givesUpIfSlow)
            {
                return null;
            }

            Vectors.AddScaled(image, size / previousSize, direction);
            (direction, image) = (image, direction);
            _laplacian.Apply(direction, image);
            var step = size / TensorPrimitives.Dot(direction, image);
            if (!double.IsFinite(step))
            {
                return null;
            }

            Vectors.AddScaled(d, step, direction);
            Vectors.AddScaled(residual, -step, image);
            previousSize = size;
        }

        return null;
    }

    private bool IsNegligible(double residuals) => _isWellLinked && residuals <= _negligible;
}
