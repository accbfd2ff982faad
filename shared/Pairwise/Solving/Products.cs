using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Storage;

namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Matrix products with vector instructions, which Math.NET's managed code lacks. After Goto and van de Geijn: a strip
/// of the left matrix is packed to stay in the cache, and a tile of the result is summed in registers.
/// </summary>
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

    public static Matrix<double> Times(this Matrix<double> left, Matrix<double> right) =>
        Multiply(left, right, isUpperOnly: false);

    /// <summary>For a product that is known to be symmetric, and so takes half the work.</summary>
    public static Matrix<double> SymmetricTimes(this Matrix<double> left, Matrix<double> right)
    {
        var product = Multiply(left, right, isUpperOnly: true);
        var (entries, n) = (product.Entries(), product.RowCount);
        for (var column = 0; column < n; column++)
        {
            for (var row = column + 1; row < n; row++)
            {
                entries[column * n + row] = entries[row * n + column];
            }
        }

        return product;
    }

    private static Matrix<double> Multiply(Matrix<double> left, Matrix<double> right, bool isUpperOnly)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(right.RowCount, left.ColumnCount);
        var product = Matrix<double>.Build.Dense(left.RowCount, right.ColumnCount);
        var packed = new double[ProductTile.Rows * left.ColumnCount];
        for (var row = 0; row < left.RowCount; row += ProductTile.Rows)
        {
            MultiplyStrip(left, right, product, (row, isUpperOnly ? row : 0), packed);
        }

        return product;
    }

    private static void MultiplyStrip(
        Matrix<double> left, Matrix<double> right, Matrix<double> product, (int, int) corner, Span<double> packed)
    {
        var (row, firstColumn) = corner;
        var (rows, last) = (Math.Min(ProductTile.Rows, left.RowCount - row), right.ColumnCount - 1);
        packed.Clear();
        for (var k = 0; k < left.ColumnCount; k++)
        {
            left.ColumnSpan(k).Slice(row, rows).CopyTo(packed[(k * ProductTile.Rows)..]);
        }

        // Zeros at either end of the strip are passed over, which halves the work on a triangular matrix.
        var from = Math.Max(0, packed.IndexOfAnyExcept(0)) / ProductTile.Rows;
        var to = (packed.LastIndexOfAnyExcept(0) + ProductTile.Rows) / ProductTile.Rows;
        var strip = packed[(from * ProductTile.Rows)..(to * ProductTile.Rows)];
        var tile = new double[ProductTile.Rows * ProductTile.Columns];
        for (var column = firstColumn; column <= last; column += ProductTile.Columns)
        {
            ProductTile.Sum(strip, At(column), At(column + 1), At(column + 2), At(column + 3), tile);
            for (var j = 0; j < ProductTile.Columns && column + j <= last; j++)
            {
                tile.AsSpan(j * ProductTile.Rows, rows).CopyTo(product.ColumnSpan(column + j)[row..]);
            }
        }

        Span<double> At(int column) => right.ColumnSpan(Math.Min(column, last))[from..];
    }
}
