using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Hierarchies;

/// <summary>J: how the logarithms of some weights, one for each row, depend on a node's log-weights.</summary>
internal abstract class Jacobian
{
    public static Jacobian Of(Matrix<double> entries) => new Dense(entries);

    /// <summary>For the node's own weights w it is I − 1 wᵀ, which costs n² to apply where a matrix costs n³.</summary>
    /// <remarks>As a matrix it makes a report on 1,000 items a fifth slower, and rounds weights near 1.</remarks>
    public static Jacobian OfShares(IEnumerable<double> weights) => new Shares([.. weights]);

    public abstract Matrix<double> Times(Matrix<double> matrix);

    /// <summary>J C Jᵀ, for a symmetric C.</summary>
    public Matrix<double> Propagate(Matrix<double> covariance) => Times(Times(covariance).Transpose());

    /// <summary>The diagonal of J C Jᵀ.</summary>
    public virtual double[] Variances(Matrix<double> covariance) => Propagate(covariance).Diagonal().ToArray();

    /// <summary>The diagonal of (J D) (J D)ᵀ.</summary>
    public virtual double[] SumsOfSquares(Matrix<double> deviations) => Squares(Times(deviations), null);

    /// <param name="centres">What to take from each column first.</param>
    public static double[] Squares(Matrix<double> matrix, double[]? centres)
    {
        var (sums, centred) = (new double[matrix.RowCount], new double[matrix.RowCount]);
        for (var column = 0; column < matrix.ColumnCount; column++)
        {
            TensorPrimitives.Subtract(matrix.ColumnSpan(column), centres?[column] ?? 0, centred);
            TensorPrimitives.MultiplyAdd<double>(centred, centred, sums, sums);
        }

        return sums;
    }

    private sealed class Dense(Matrix<double> entries) : Jacobian
    {
        public override Matrix<double> Times(Matrix<double> matrix) => entries.Times(matrix);
    }

    private sealed class Shares(double[] weights) : Jacobian
    {
        public override Matrix<double> Times(Matrix<double> matrix)
        {
            var (product, means) = (matrix.Clone(), matrix.TransposeTimes(weights));
            for (var column = 0; column < means.Length; column++)
            {
                foreach (ref var entry in product.ColumnSpan(column))
                {
                    entry -= means[column];
                }
            }

            return product;
        }

        public override double[] Variances(Matrix<double> covariance)
        {
            // Measured from the heaviest item, or the small variance of a weight near 1 would be lost in rounding.
            var top = Array.IndexOf(weights, weights.Max());
            double[] offset = [.. weights];
            offset[top] = 0;
            offset[top] = -TensorPrimitives.Sum(offset);
            var pulls = covariance.TransposeTimes(offset);
            var spread = TensorPrimitives.Dot(pulls, offset);
            return [.. pulls.Select((pull, i) => covariance.Between(i, top) - 2 * (pull - pulls[top]) + spread)];
        }

        public override double[] SumsOfSquares(Matrix<double> deviations) =>
            Squares(deviations, deviations.TransposeTimes(weights));
    }
}
