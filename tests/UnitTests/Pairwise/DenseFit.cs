using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>
/// Weighted least squares on a whole design matrix, as a textbook has it. It uses none of the library's mathematics.
/// </summary>
/// <param name="C">A row for each judgment: 1 at its A and −1 at its B.</param>
/// <param name="Y">The log-ratios.</param>
/// <param name="Precisions">The judgments' own weights.</param>
/// <param name="ExpertWeights">By judgment.</param>
internal sealed record DenseFit(
    Matrix<double> C, Vector<double> Y, Vector<double> Precisions, Vector<double> ExpertWeights, int[] Experts)
{
    public Matrix<double> W => Matrix<double>.Build.DenseOfDiagonalVector(Precisions.PointwiseMultiply(ExpertWeights));

    public Matrix<double> Laplacian => C.Transpose() * W * C;

    /// <summary>What takes the log-ratios to the log-weights.</summary>
    public Matrix<double> Estimator => PseudoInverse(Laplacian) * C.Transpose() * W;

    public Vector<double> X => Estimator * Y;

    public Vector<double> Residuals => Y - C * X;

    public double MeanWeight => W.Trace() / Y.Count;

    /// <summary>What <see cref="HuberFit"/> should come to.</summary>
    public static DenseFit Huber(Panel panel)
    {
        var given = panel.Judgments;
        var fit = new DenseFit(
            Matrix<double>.Build.DenseOfRowVectors(given.Select(j => Contrast(panel.ItemCount, j.A, j.B))),
            Column(j => Math.Clamp(Math.Log(j.Ratio), -HuberFit.Clip, HuberFit.Clip)),
            Column(_ => 1),
            Column(j => panel.WeightOf(j.Expert)),
            [.. given.Select(j => j.Expert)]);
        for (var round = 0; round < HuberFit.Rounds; round++)
        {
            fit = fit with { Precisions = (HuberFit.Bend / fit.Residuals.PointwiseAbs()).PointwiseMinimum(1) };
        }

        return fit;

        Vector<double> Column(Func<Judgment, double> value) =>
            Vector<double>.Build.DenseOfEnumerable(given.Select(value));
    }

    public static Vector<double> Contrast(int n, int a, int b) =>
        Vector<double>.Build.Dense(n, item => item == a ? 1 : item == b ? -1 : 0);

    /// <summary>Of a connected graph's Laplacian.</summary>
    public static Matrix<double> PseudoInverse(Matrix<double> laplacian) =>
        (laplacian + 1.0 / laplacian.RowCount).Inverse() - 1.0 / laplacian.RowCount;

    /// <summary>The other judgments keep their weights.</summary>
    public DenseFit Keeping(Func<int, bool> experts) =>
        this with { Precisions = Precisions.MapIndexed((i, precision) => experts(Experts[i]) ? precision : 0) };
}
