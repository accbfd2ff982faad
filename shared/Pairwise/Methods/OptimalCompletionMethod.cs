using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Methods;

/// <summary>
/// Bozóki, Fülöp and Rónyai: fill the gaps so that λmax is least, then take the principal eigenvector.
/// </summary>
/// <remarks>
/// With right and left eigenvectors r and l, λmax is stationary in a gap exactly when its entry is exp(pₐ − p_b), where
/// p = (ln r − ln l) / 2; and λmax is convex in the logarithms, so that is the minimum. This leaves n unknowns however
/// many gaps there are. They are found by Broyden's method, to 1e-9.
/// </remarks>
internal sealed class OptimalCompletionMethod
{
    private const double Accuracy = 1e-9;
    private const int MostSteps = 300;

    // Far from the minimum a step can overshoot. So it moves no logarithm by more than this, and is cut back so often.
    private const double LongestMove = 2;
    private const double Cut = 0.25;
    private const int MostTries = 5;

    // λmax is known no better than this, so a smaller rise is no rise.
    private const double Rounding = 1e-11;

    private readonly ComparisonGraph _graph;
    private readonly Pair[] _gaps;
    private readonly Cholesky<double> _m;

    private OptimalCompletionMethod(ComparisonGraph graph)
    {
        _graph = graph;
        _m = GeometricMeanMethod.M(graph.Unweighted()).Cholesky();
        _gaps =
        [
            .. Enumerable.Range(0, graph.ItemCount)
                .SelectMany(a => Enumerable.Range(0, a), (a, b) => new Pair(a, b))
                .Where(pair => graph.Find(pair.Low, pair.High) is null),
        ];
    }

    /// <returns>The solution, and its λmax − n.</returns>
    public static (Solution Solution, double Excess) Solve(ComparisonGraph graph)
    {
        var best = new OptimalCompletionMethod(graph).Minimise();
        var matrix = new CompletedMatrix(graph, new Priorities([.. best.P]));
        return (new Solution(new Priorities(best.Right), matrix), best.Excess);
    }

    private Trial Minimise()
    {
        double[] start = [.. GeometricMeanMethod.Solve(_graph.Unweighted()).LogWeights];
        var trial = Try(Vector<double>.Build.Dense(start), start, [.. start.Select(x => -x)]);
        var identity = Matrix<double>.Build.DenseIdentity(start.Length);
        var gain = identity;
        for (var step = 0; step < MostSteps; step++)
        {
            if (_gaps.Length == 0 || trial.Pull.InfinityNorm() <= Accuracy)
            {
                return trial;
            }

            var move = gain * trial.Pull;
            if (Descend(trial, move) is not { } next)
            {
                // The plain iteration p ← (ln r − ln l) / 2 is slow but sure.
                (trial, gain) = (Try(trial.Target, trial.Right, trial.Left), identity);
                continue;
            }

            var (moved, relief) = (next.P - trial.P, gain * (trial.Pull - next.Pull));
            var update = (moved - relief).OuterProduct(moved * gain) / (moved * relief);
            (trial, gain) = (next, update.ForAll(double.IsFinite) ? gain + update : identity);
        }

        throw Method.OptimalCompletion.NotConverged();
    }

    /// <summary>The longest part of the move that does not raise λmax by more than rounding, if there is one.</summary>
    private Trial? Descend(Trial from, Vector<double> move) =>
        Enumerable.Range(0, MostTries)
            .Select(cuts => Math.Pow(Cut, cuts) * Math.Min(1, LongestMove / move.InfinityNorm()))
            .Select(share => Try(from.P + share * move, from.Right, from.Left))
            .FirstOrDefault(trial => trial.Excess <= from.Excess + Rounding * (1 + from.Excess));

    private Trial Try(Vector<double> p, double[] nearRight, double[] nearLeft)
    {
        Comparison[] entries =
            [.. _graph.Edges, .. _gaps.Select(g => new Comparison(g.Low, g.High, p[g.Low] - p[g.High], 1))];
        var transposed = Array.ConvertAll(entries, entry => entry with { LogRatio = -entry.LogRatio });
        if (Perron.Solve(entries, nearRight) is not var (right, excess)
            || Perron.Solve(transposed, nearLeft) is not var (left, _))
        {
            throw Method.OptimalCompletion.NotConverged();
        }

        // On a consistent matrix, n L⁺ turns the distance to the target into the exact step to the minimum.
        var target = Vector<double>.Build.Dense(p.Count, i => (right[i] - left[i]) / 2);
        var distance = target - p;
        return new Trial(p, right, left, excess, target, p.Count * _m.Solve(distance - distance.Average()));
    }

    private sealed record Trial(
        Vector<double> P, double[] Right, double[] Left, double Excess, Vector<double> Target, Vector<double> Pull);
}
