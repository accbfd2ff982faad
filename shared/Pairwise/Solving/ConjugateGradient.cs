namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Solves L x = r on a connected graph by conjugate gradients, preconditioned with L's diagonal. It stops when no item
/// is further than 1e-13 from the mean of what its neighbours imply, and throws rather than return less.
/// </summary>
internal static class ConjugateGradient
{
    private const double Tolerance = 1e-13;

    public static double[] Solve(int itemCount, Comparison[] edges)
    {
        var x = new double[itemCount];
        if (edges.Length == 0)
        {
            return x;
        }

        var diagonal = new double[itemCount];
        var residual = new double[itemCount];
        foreach (var (a, b, logRatio, weight) in edges)
        {
            diagonal[a] += weight;
            diagonal[b] += weight;
            residual[a] += weight * logRatio;
            residual[b] -= weight * logRatio;
        }

        var trace = diagonal.Sum();
        var direction = new double[itemCount];
        var image = new double[itemCount];
        var previousSize = double.PositiveInfinity;

        // Exact arithmetic would need at most n steps; rounding can ask for several times that.
        for (var stepsLeft = 1000 + 20L * itemCount; stepsLeft > 0; stepsLeft--)
        {
            // L is singular, and no step can remove the part of the residual that rounding puts outside its range.
            var drift = residual.Sum() / trace;
            var (size, worst) = (0.0, 0.0);
            for (var i = 0; i < itemCount; i++)
            {
                residual[i] -= drift * diagonal[i];
                size += residual[i] * residual[i] / diagonal[i];
                worst = Math.Max(worst, Math.Abs(residual[i]) / diagonal[i]);
            }

            if (worst <= Tolerance)
            {
                return x;
            }

            for (var i = 0; i < itemCount; i++)
            {
                direction[i] = residual[i] / diagonal[i] + size / previousSize * direction[i];
            }

            var step = size / ApplyLaplacian(edges, direction, image);
            for (var i = 0; i < itemCount; i++)
            {
                x[i] += step * direction[i];
                residual[i] -= step * image[i];
            }

            previousSize = size;
        }

        throw new ArithmeticException($"The weights of {itemCount} closely linked items did not converge.");
    }

    /// <summary>Writes L v to <paramref name="image"/> and returns vᵀ L v.</summary>
    private static double ApplyLaplacian(Comparison[] edges, double[] v, double[] image)
    {
        Array.Clear(image);
        var energy = 0.0;
        foreach (var (a, b, _, weight) in edges)
        {
            var difference = v[a] - v[b];
            image[a] += weight * difference;
            image[b] -= weight * difference;
            energy += weight * difference * difference;
        }

        return energy;
    }
}
