using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Hierarchies;

namespace Steelyard.Pairwise.Estimation;

/// <summary>
/// The plainest account of an outcome's errors: every judgment is independent and equally noisy. It is too sure of
/// itself for a panel, but it exists from the first ranking on and moves smoothly, which is what planning needs.
/// </summary>
internal sealed class WorkingModel
{
    // Before any judgment checks another, the noise is taken to be that of a typical expert on a scale of 1 to 9.
    private const double AssumedNoise = 0.25;
    private const int WeightOfAssumption = 3;

    public WorkingModel(Outcome outcome)
    {
        outcome.RequireDenseSize();
        var (error, redundancy) = Consistency.SquaredError(outcome.AskedNodes.Select(node => node.Fit.Panel));
        var noise = (error + WeightOfAssumption * AssumedNoise) / (redundancy + WeightOfAssumption);

        var n = outcome.Study.Hierarchy.ItemCount;
        ItemCovariance = Matrix<double>.Build.Dense(n, n);
        foreach (var (node, fit) in outcome.AskedNodes)
        {
            var h = fit.Inverse.H * fit.Panel.Judgments.Average(fit.WeightOf);
            var jacobian = outcome.Synthesis!.ItemJacobian(node);
            Nodes.Add((node, h, jacobian * h));
            ItemCovariance += noise * Nodes[^1].Response.TransposeAndMultiply(jacobian);
        }
    }

    /// <summary>
    /// For each asked node, H for judgments of mean weight 1, and how the items' overall log-weights respond to a pull
    /// on each child.
    /// </summary>
    public List<(int Node, Matrix<double> H, Matrix<double> Response)> Nodes { get; } = [];

    /// <summary>Of the logarithms of the items' overall weights.</summary>
    public Matrix<double> ItemCovariance { get; }
}
