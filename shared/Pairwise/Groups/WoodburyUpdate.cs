using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Groups;

/// <summary>
/// Takes a few judgments out of a pooled fit, by Woodbury's formula. With their contrasts C, weights W and residuals e,
/// the log-weights move by −H C (W⁻¹ − Cᵀ H C)⁻¹ e.
/// </summary>
/// <remarks>Without it, a report on 300 items and 50 experts takes over three times as long.</remarks>
internal static class WoodburyUpdate
{
    // Times its weight, a pivot is the share of a pair's link that other judgments provide, and 0 for a bridge.
    private const double LeastPivot = 1e-3;

    /// <param name="pull">Zeros, which become the right-hand side that H must multiply to give the move.</param>
    /// <returns>False if the rest link the items so weakly, if at all, that only the graph can tell.</returns>
    public static bool TryFindPull(ReadOnlySpan<Comparison> own, Matrix<double> h, double[] x, Span<double> pull)
    {
        var (k, n) = (own.Length, x.Length);
        var entries = h.Entries();
        var (factor, z) = (new double[k * (k + 1) / 2], new double[k]);
        var (row, inversePivots) = (new double[k], new double[k]);
        for (var i = 0; i < k; i++)
        {
            // A row of the L D Lᵀ factors at a time, and with it a step of the forward substitution.
            var (a, b) = (own[i].A * n, own[i].B * n);
            var scaled = Row(i);
            for (var j = 0; j <= i; j++)
            {
                var (c, d) = (own[j].A, own[j].B);
                row[j] = entries[a + d] - entries[a + c] + (entries[b + c] - entries[b + d]);
            }

            for (var j = 0; j < i; j++)
            {
                row[j] -= TensorPrimitives.Dot(Row(j), row.AsSpan(0, j));
                scaled[j] = row[j] * inversePivots[j];
            }

            var pivot = 1 / own[i].Weight + row[i] - TensorPrimitives.Dot(scaled, row.AsSpan(0, i));
            if (!(pivot * own[i].Weight > LeastPivot))
            {
                return false;
            }

            inversePivots[i] = 1 / pivot;
            z[i] = own[i].Residual(x) - TensorPrimitives.Dot(scaled, z.AsSpan(0, i));
        }

        TensorPrimitives.Multiply(z, inversePivots, z);
        for (var i = k - 1; i >= 0; i--)
        {
            Vectors.AddScaled(z.AsSpan(0, i), -z[i], Row(i));
            pull[own[i].A] -= z[i];
            pull[own[i].B] += z[i];
        }

        return true;

        Span<double> Row(int i) => factor.AsSpan(i * (i - 1) / 2, i);
    }
}
