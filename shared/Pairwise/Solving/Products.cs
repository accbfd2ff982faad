using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Storage;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Matrix products with vector instructions, which Math.NET's managed code lacks. After Goto and van de Geijn: a strip
/// of the left matrix is packed to stay in the cache, and a tile of the result is summed in registers.
/// </summary>
/// <remarks>With Math.NET's products a report on 300 items takes four times as long.</remarks>
internal static class Products
{
    /// <summary>A dense matrix's own storage, column after column.</summary>
    public static double[] Entries(this Matrix<double> matrix) =>
        ((DenseColumnMajorMatrixStorage<double>)matrix.Storage).Data;

    public static Span<double> ColumnSpan(this Matrix<double> matrix, int column) =>
        matrix.Entries().AsSpan(column * matrix.RowCount, matrix.RowCount);

    /// <summary>vᵀ times the matrix, which for a symmetric one is also the matrix times v.</summary>
    public static double[] TransposeTimes(this Matrix<double> matrix, double[] v)
    {
        var product = new double[matrix.ColumnCount];
        for (var column = 0; column < product.Length; column++)
        {
            product[column] = TensorPrimitives.Dot(v, matrix.ColumnSpan(column));
        }

        return product;
    }

    public static Matrix<double> Times(this Matrix<double> left, Matrix<double> right)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(right.RowCount, left.ColumnCount);
        var product = Matrix<double>.Build.Dense(left.RowCount, right.ColumnCount);
        var strip = new double[ProductTile.Rows * left.ColumnCount];
        var tile = new double[ProductTile.Rows * ProductTile.Columns];
        for (var row = 0; row < left.RowCount; row += ProductTile.Rows)
        {
            // The last strip and the last tile may overhang the matrix. What is summed there is not copied out.
            var rows = Math.Min(ProductTile.Rows, left.RowCount - row);
            for (var k = 0; k < left.ColumnCount; k++)
            {
                left.ColumnSpan(k).Slice(row, rows).CopyTo(strip.AsSpan(k * ProductTile.Rows));
            }

            for (var column = 0; column < right.ColumnCount; column += ProductTile.Columns)
            {
                ProductTile.Sum(strip, At(column), At(column + 1), At(column + 2), At(column + 3), tile);
                for (var j = 0; j < ProductTile.Columns && column + j < right.ColumnCount; j++)
                {
                    tile.AsSpan(j * ProductTile.Rows, rows).CopyTo(product.ColumnSpan(column + j)[row..]);
                }
            }
        }

        return product;

        Span<double> At(int column) => right.ColumnSpan(Math.Min(column, right.ColumnCount - 1));
    }
}
