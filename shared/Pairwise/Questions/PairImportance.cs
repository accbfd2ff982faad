using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Questions;

/// <summary>
/// S, a Laplacian over the items, whose edges say how important it is to narrow each difference; and from it each
/// node's Q = (J H)ᵀ S (J H), which says how much of that an answer there would bring.
/// </summary>
internal sealed class PairImportance(Outcome outcome, Goal goal)
{
    // A new S costs n³, so a cache keeps S, though never H, until one answer for so many items has come in.
    private const int ItemsToAnAnswer = 8;

    // Or until some item has moved this far among the others, in logarithms: a revision is no new answer.
    private const double LargestMove = 1;

    // Keeps 0 / 0 out of the importance of two items that are tied for certain.
    private const double LeastVariance = 1e-12;

    private Matrix<double> S => field ??= Find();

    public Matrix<double> Q(int node, Fit fit)
    {
        var inverse = fit.Inverse;
        if (!outcome.Study.Hierarchy.IsFlat)
        {
            var response = outcome.Synthesis!.ItemJacobian(node).Times(inverse.H);
            return response.Transpose().Times(S.Times(response));
        }

        // Here J only takes a constant from each column, which S cannot see.
        var cache = outcome.Cache?.Holds(inverse) is true ? outcome.Cache : null;
        var now = new Basis(goal, outcome.Synthesis!.Items, inverse.Steps, outcome.Study.JudgmentCount);
        if (inverse.Q is { } kept && cache?.ImportanceBasis?.StillServes(now) is true)
        {
            return kept;
        }

        var q = inverse.H.Times(S.Times(inverse.H));
        if (cache is not null)
        {
            (inverse.Q, cache.ImportanceBasis) = (q, now);
        }

        return q;
    }

    private Matrix<double> Find()
    {
        var covariance = outcome.IndependentNoiseModel.ItemCovariance;
        var priorities = outcome.Synthesis!.Items;
        var (x, n) = (priorities.Logs, priorities.Logs.Length);
        var laplacian = Matrix<double>.Build.Dense(n, n);
        var entries = laplacian.Entries();
        foreach (var (a, b) in goal.PairsThatMatter(priorities))
        {
            // The density of the difference at zero. A normal curve would abandon a pair that merely looks decided,
            // which biases it and makes its interval too narrow; Cauchy's heavy tails keep it in view.
            var variance = covariance.Between(a, b) + LeastVariance;
            var importance = Math.Sqrt(variance) / (variance + (x[a] - x[b]) * (x[a] - x[b]));
            entries[a * n + b] = entries[b * n + a] = -importance;
        }

        for (var item = 0; item < n; item++)
        {
            laplacian.At(item, item, -TensorPrimitives.Sum(laplacian.ColumnSpan(item)));
        }

        return laplacian;
    }

    /// <summary>What an S was made from.</summary>
    internal sealed record Basis(Goal Goal, Priorities Priorities, long Steps, int Answers)
    {
        public bool StillServes(Basis now)
        {
            double[] moves = [.. now.Priorities.Logs];
            Vectors.AddScaled(moves, -1, Priorities.Logs);
            return Goal == now.Goal
                && Math.Max(now.Steps - Steps, Math.Abs(now.Answers - Answers)) <= moves.Length / ItemsToAnAnswer
                && Vectors.Range(moves) <= LargestMove
                && Leaders().SetEquals(now.Leaders());
        }

        private HashSet<int> Leaders() => [.. Priorities.Order.Take(Goal.Top ?? 0)];
    }
}
