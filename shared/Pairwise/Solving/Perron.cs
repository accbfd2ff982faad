namespace Steelyard.Pairwise.Solving;

/// <summary>
/// The principal eigenvector of Harker's B, by Noda's iteration: inverse iteration, shifted to the largest of
/// (B v)ᵢ / vᵢ. Power iteration crawls on chain-like graphs; this takes a few steps on any. The matrix is rescaled at
/// each step so that v is all ones, which keeps tiny weights accurate. It stops when no weight moves by 1e-11.
/// </summary>
internal static class Perron
{
    private const double Accuracy = 1e-11;

    // A step costs n³, so a large matrix gets fewer before it is refused.
    private const double MostWork = 4e10;
    private const int FewestSteps = 40;
    private const int MostSteps = 2000;

    // The shift stays this far above λmax, so that the system is never quite singular.
    private const double Margin = 1e-13;

    /// <param name="start">Log-weights near the solution.</param>
    /// <returns>The logarithms of the vector, and λmax − n; null if the iteration did not converge.</returns>
    public static (double[] LogVector, double Excess)? Solve(
        IReadOnlyCollection<Comparison> edges, IReadOnlyList<double> start)
    {
        var (n, x) = (start.Count, start.ToArray());
        for (var stepsLeft = Math.Clamp(MostWork / n / n / n, FewestSteps, MostSteps); stepsLeft > 0; stepsLeft--)
        {
            var rows = x.Select(_ => new double[n]).ToArray();
            var excess = new double[n];
            foreach (var edge in edges)
            {
                var entry = Math.Exp(edge.Residual(x));
                (rows[edge.A][edge.B], rows[edge.B][edge.A]) = (entry, 1 / entry);
                excess[edge.A] += entry - 1;
                excess[edge.B] += 1 / entry - 1;
            }

            var largest = excess.Max();
            var margin = Margin * (1 + Math.Abs(largest));
            var change = Array.ConvertAll(SolveShifted(rows, [.. excess.Select(e => largest - e + margin)]), Math.Log);
            if (!change.All(double.IsFinite))
            {
                return null;
            }

            x = [.. x.Zip(change, (value, step) => value + (step - change[0]))];
            if (change.Max() - change.Min() <= Accuracy)
            {
                return (x, Math.Max(0, largest));
            }
        }

        return null;
    }

    /// <summary>
    /// Solves (σI − B) z = 1, given B off its diagonal and each row's sum in σI − B. Pivots are rebuilt from those sums
    /// (Grassmann, Taksar and Heyman), so nothing is subtracted and a nearly singular system loses no digits.
    /// </summary>
    private static double[] SolveShifted(double[][] rows, double[] slack)
    {
        var n = rows.Length;
        var (z, pivots) = (Enumerable.Repeat(1.0, n).ToArray(), new double[n]);
        for (var k = 0; k < n; k++)
        {
            pivots[k] = slack[k];
            for (var j = k + 1; j < n; j++)
            {
                pivots[k] += rows[k][j];
            }

            for (var i = k + 1; i < n; i++)
            {
                if (rows[i][k] / pivots[k] is > 0 and var share)
                {
                    Vectors.AddScaled(rows[i].AsSpan(k + 1), share, rows[k].AsSpan(k + 1));
                    slack[i] += share * slack[k];
                    z[i] += share * z[k];
                }
            }
        }

        for (var k = n - 1; k >= 0; k--)
        {
            for (var j = k + 1; j < n; j++)
            {
                z[k] += rows[k][j] * z[j];
            }

            z[k] /= pivots[k];
        }

        return z;
    }
}
