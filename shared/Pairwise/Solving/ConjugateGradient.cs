namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Solves L x = r on a connected graph by conjugate gradients, preconditioned with L's diagonal. A small residual does
/// not prove a small error where clusters of items hang on a weak link, so the solution is refined until a further
/// round moves no item by more than 1e-10. It throws rather than return less.
/// </summary>
internal sealed class ConjugateGradient
{
    private const double Accuracy = 1e-10;
    private const double ReductionInARound = 1e-12;
    private const int MostRounds = 20;

    private readonly Comparison[] _edges;
    private readonly double[] _diagonal;

    private ConjugateGradient(int itemCount, Comparison[] edges)
    {
        _edges = edges;
        _diagonal = new double[itemCount];
        foreach (var (a, b, _, weight) in edges)
        {
            _diagonal[a] += weight;
            _diagonal[b] += weight;
        }
    }

    private int N => _diagonal.Length;

    public static double[] Solve(int itemCount, Comparison[] edges)
    {
        var x = new double[itemCount];
        if (edges.Length == 0)
        {
            return x;
        }

        var system = new ConjugateGradient(itemCount, edges);
        for (var round = 0; round < MostRounds && system.Correction(system.Residual(x)) is { } correction; round++)
        {
            x = [.. x.Zip(correction, (value, change) => value + change)];
            if (correction.Max() - correction.Min() <= Accuracy)
            {
                return x;
            }
        }

        throw new RefusedException($"The weights of {itemCount} closely linked items did not converge.");
    }

    /// <summary>
    /// r − L x, summed with compensation, so that a cluster's rounding cannot drown a weak link's pull.
    /// </summary>
    private double[] Residual(double[] x)
    {
        var (sums, lost) = (new double[N], new double[N]);
        foreach (var (a, b, logRatio, weight) in _edges)
        {
            var pull = weight * (logRatio - (x[a] - x[b]));
            Add(a, pull);
            Add(b, -pull);
        }

        return [.. sums.Zip(lost, (sum, error) => sum + error)];

        // Knuth's two-sum.
        void Add(int item, double term)
        {
            var sum = sums[item] + term;
            var kept = sum - sums[item];
            lost[item] += sums[item] - (sum - kept) + (term - kept);
            sums[item] = sum;
        }
    }

    /// <summary>Solves L d = residual, and uses the residual up. Null if it does not converge.</summary>
    private double[]? Correction(double[] residual)
    {
        var (d, direction, image) = (new double[N], new double[N], new double[N]);
        var trace = _diagonal.Sum();
        var previousSize = double.PositiveInfinity;
        double? goal = null;

        // Exact arithmetic would need at most n steps; rounding can ask for several times that.
        for (var stepsLeft = 1000 + 20L * N; stepsLeft > 0; stepsLeft--)
        {
            // L is singular, and no step can remove the part of the residual that rounding puts outside its range.
            var drift = residual.Sum() / trace;
            var size = 0.0;
            for (var i = 0; i < N; i++)
            {
                residual[i] -= drift * _diagonal[i];
                size += residual[i] * residual[i] / _diagonal[i];
            }

            if (size <= (goal ??= size * ReductionInARound * ReductionInARound))
            {
                return d;
            }

            for (var i = 0; i < N; i++)
            {
                direction[i] = residual[i] / _diagonal[i] + size / previousSize * direction[i];
            }

            var step = size / ApplyLaplacian(direction, image);
            for (var i = 0; i < N; i++)
            {
                d[i] += step * direction[i];
                residual[i] -= step * image[i];
            }

            previousSize = size;
        }

        return null;
    }

    /// <summary>Writes L v to <paramref name="image"/> and returns vᵀ L v.</summary>
    private double ApplyLaplacian(double[] v, double[] image)
    {
        Array.Clear(image);
        var energy = 0.0;
        foreach (var (a, b, _, weight) in _edges)
        {
            var difference = v[a] - v[b];
            image[a] += weight * difference;
            image[b] -= weight * difference;
            energy += weight * difference * difference;
        }

        return energy;
    }
}
