using MathNet.Numerics.LinearAlgebra;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Cholesky's factorisation by halves, so that nearly all of its work is in <see cref="Products"/>. Math.NET does the
/// small blocks, and throws an <see cref="ArgumentException"/> if the matrix is not positive definite.
/// </summary>
/// <remarks>With Math.NET's alone a report on 1,000 items takes two and a half times as long.</remarks>
internal static class BlockCholesky
{
    // Up to this, Math.NET takes too little time for anybody to notice.
    private const int LargestWhole = 100;

    // Once a matrix is being halved, smaller blocks leave more of the work to the products.
    private const int LargestBlock = 50;

    /// <summary>The lower triangle F for which F Fᵀ is the matrix.</summary>
    public static Matrix<double> Factor(Matrix<double> matrix) =>
        matrix.RowCount <= LargestWhole ? matrix.Cholesky().Factor : Split(matrix).Factor;

    public static Matrix<double> Inverse(Matrix<double> matrix)
    {
        if (matrix.RowCount <= LargestWhole)
        {
            return matrix.Cholesky().Solve(Matrix<double>.Build.DenseIdentity(matrix.RowCount));
        }

        var inverse = Split(matrix).Inverse;
        return inverse.Transpose().Times(inverse);
    }

    /// <returns>F and its inverse.</returns>
    private static (Matrix<double> Factor, Matrix<double> Inverse) Split(Matrix<double> matrix)
    {
        var (n, k) = (matrix.RowCount, matrix.RowCount / 2);
        if (n <= LargestBlock)
        {
            var whole = matrix.Cholesky().Factor;
            return (whole, InverseOfTriangle(whole));
        }

        var top = Split(matrix.SubMatrix(0, k, 0, k));
        var beside = top.Inverse.Times(matrix.SubMatrix(0, k, k, n - k));
        var below = beside.Transpose();
        var bottom = Split(matrix.SubMatrix(k, n - k, k, n - k) - below.Times(beside));
        return (
            Join(top.Factor, below, bottom.Factor),
            Join(top.Inverse, -bottom.Inverse.Times(below.Times(top.Inverse)), bottom.Inverse));
    }

    private static Matrix<double> InverseOfTriangle(Matrix<double> lower)
    {
        var inverse = Matrix<double>.Build.DenseIdentity(lower.RowCount);
        for (var j = 0; j < lower.RowCount; j++)
        {
            var column = inverse.ColumnSpan(j);
            for (var i = j; i < column.Length; i++)
            {
                column[i] /= lower.At(i, i);
                Vectors.AddScaled(column[(i + 1)..], -column[i], lower.ColumnSpan(i)[(i + 1)..]);
            }
        }

        return inverse;
    }

    private static Matrix<double> Join(Matrix<double> top, Matrix<double> below, Matrix<double> bottom)
    {
        var (k, n) = (top.RowCount, top.RowCount + bottom.RowCount);
        var whole = Matrix<double>.Build.Dense(n, n);
        whole.SetSubMatrix(0, 0, top);
        whole.SetSubMatrix(k, 0, below);
        whole.SetSubMatrix(k, k, bottom);
        return whole;
    }
}
