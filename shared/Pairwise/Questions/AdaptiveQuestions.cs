using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Questions;

/// <summary>A pair worth asking.</summary>
/// <param name="Answers">
/// How many answers the pair had when it was suggested. If it has more, it has been acted on.
/// </param>
public readonly record struct Suggestion(int Node, Pair Pair, int Answers);

/// <summary>
/// Finds the pairs whose answers would most reduce the uncertainty that matters for a goal: the variance of the
/// difference between two items, weighted by how near those two are to changing places.
/// </summary>
public static class AdaptiveQuestions
{
    /// <summary>As many suggestions as are worth passing on: enough for a room that answers all at once.</summary>
    public const int Enough = 256;

    /// <summary>
    /// The best pair first; then the best once that is answered; and so on, so that experts who take them at the same
    /// time learn different things. Each further one costs n², and is worked out only when it is read.
    /// </summary>
    /// <exception cref="RefusedException">The study is too large.</exception>
    public static IEnumerable<Suggestion> Suggest(Outcome outcome, Goal goal)
    {
        var stakes = Stakes(outcome, goal);
        var nodes = outcome.WorkingModel.Nodes.ConvertAll(node => new Candidates(
            node.Node,
            outcome.Study.Panels[node.Node],
            node.H.Clone(),
            node.Response.TransposeThisAndMultiply(stakes * node.Response)));
        while (nodes.Where(node => node.Best is not null).MaxBy(node => node.Best!.Value.Gain) is { } best)
        {
            yield return best.TakeBest();
        }
    }

    /// <summary>A Laplacian over the items, whose edges say how much it is worth to narrow each difference.</summary>
    private static Matrix<double> Stakes(Outcome outcome, Goal goal)
    {
        var (covariance, priorities) = (outcome.WorkingModel.ItemCovariance, outcome.Synthesis!.Items);
        var stakes = Matrix<double>.Build.Dense(covariance.RowCount, covariance.RowCount);
        foreach (var (a, b) in goal.PairsThatMatter(priorities))
        {
            var variance = covariance.Between(a, b) + 1e-12;
            var squaredDistance = Math.Pow(priorities.LogWeights[a] - priorities.LogWeights[b], 2) / variance;

            // The density of the difference at zero. A normal curve would abandon a pair that merely looks decided,
            // which biases it and makes its interval too narrow; Cauchy's heavy tails keep it in view.
            stakes.AddEdge(a, b, 1 / (1 + squaredDistance) / Math.Sqrt(variance));
        }

        return stakes;
    }

    /// <summary>
    /// One node's pairs. An answer along the contrast c lowers H by H c cᵀ H / (1 + cᵀ H c), and so the loss by
    /// cᵀ Q c / (1 + cᵀ H c).
    /// </summary>
    private sealed class Candidates(int node, Panel panel, Matrix<double> h, Matrix<double> q)
    {
        private readonly HashSet<Pair> _taken = [];
        private readonly Dictionary<Pair, int> _answers = panel.Judgments.CountBy(j => j.Pair).ToDictionary();

        public (Pair Pair, double Gain)? Best { get => field ??= FindBest(); private set; }

        public Suggestion TakeBest()
        {
            var pair = Best!.Value.Pair;
            var (a, b) = (pair.Low, pair.High);
            var (hc, qc) = (h.Column(a) - h.Column(b), q.Column(a) - q.Column(b));
            var step = hc / (1 + h.Between(a, b));
            var other = qc - q.Between(a, b) / 2 * step;
            h.MapIndexedInplace((i, j, entry) => entry - step.At(i) * hc.At(j));
            q.MapIndexedInplace((i, j, entry) => entry - step.At(i) * other.At(j) - other.At(i) * step.At(j));

            _taken.Add(pair);
            Best = null;
            return new Suggestion(node, pair, _answers.GetValueOrDefault(pair));
        }

        private (Pair, double)? FindBest()
        {
            (Pair Pair, double Gain)? best = null;
            for (var b = 1; b < h.RowCount; b++)
            {
                for (var a = 0; a < b; a++)
                {
                    var gain = q.Between(a, b) / (1 + h.Between(a, b));
                    if (gain > (best?.Gain ?? -1) && !_taken.Contains(new Pair(a, b)))
                    {
                        best = (new Pair(a, b), gain);
                    }
                }
            }

            return best;
        }
    }
}
