namespace Steelyard.Pairwise.Solving;

/// <summary>
/// What one edge does to H, and to any Q = H S H, by Sherman and Morrison's formula: weight w along the contrast c
/// lowers H by f u uᵀ, where u = H c and f = w / (1 + w cᵀ u).
/// </summary>
internal sealed class EdgeUpdate
{
    private readonly double[] _u;
    private readonly double[] _other;
    private readonly double _f;

    /// <param name="hc">H c.</param>
    /// <param name="qc">Q c, which it uses up; empty if there is no Q.</param>
    public EdgeUpdate(Pair pair, double weight, double[] hc, double[] qc)
    {
        Divisor = 1 + weight * (hc[pair.Low] - hc[pair.High]);
        (_u, _other, _f) = (hc, qc, weight / Divisor);
        if (qc.Length > 0)
        {
            Vectors.AddScaled(_other, -_f * (qc[pair.Low] - qc[pair.High]) / 2, _u);
        }
    }

    /// <summary>1 + w cᵀ u. It nears 0 where weight is taken from what is nearly a bridge.</summary>
    public double Divisor { get; }

    /// <param name="entries">The column, or the top of it.</param>
    public void ApplyToH(int column, Span<double> entries) => Vectors.AddScaled(entries, -_f * _u[column], _u);

    public void ApplyToQ(int column, Span<double> entries)
    {
        Vectors.AddScaled(entries, -_f * _other[column], _u);
        Vectors.AddScaled(entries, -_f * _u[column], _other);
    }
}
