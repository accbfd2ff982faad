using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Methods;

/// <summary>Logarithmic least squares as Bozóki, Fülöp and Rónyai state it: L x = r, with x₁ fixed at 0.</summary>
internal static class LeastSquaresMethod
{
    public static Priorities Solve(ComparisonGraph graph)
    {
        var rest = graph.ItemCount - 1;
        if (rest == 0 || !GeometricMeanMethod.SuitsM(graph))
        {
            return new Priorities(SparseSolver.Solve(graph));
        }

        var laplacian = (GeometricMeanMethod.M(graph) - 1).SubMatrix(1, rest, 1, rest).Cholesky();
        return new Priorities(GeometricMeanMethod.SolveTwice(
            graph, r => Vector<double>.Build.Dense([0, .. laplacian.Solve(r.SubVector(1, rest))])));
    }
}
