using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using Steelyard.Pairwise.Solving;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Steelyard.Pairwise.Questions;

/// <summary>
/// One node's pairs. An answer of weight w along the contrast c lowers the loss by w cᵀ Q c / (1 + w cᵀ H c). After
/// the first pair it works on a copy of the upper triangles, where one pass both supposes an answer and finds the next.
/// </summary>
internal sealed class Candidates : IDisposable
{
    private readonly int _n;
    private readonly double _weight;
    private readonly Matrix _h;
    private readonly Matrix _q;
    private readonly double[] _hDiagonal;
    private readonly double[] _qDiagonal;
    private readonly HashSet<Pair> _taken = [];
    private double[]? _copy;
    private Pair? _supposed;

    public Candidates(Matrix h, Matrix q, double weight)
    {
        (_n, _weight, _h, _q) = (h.RowCount, weight, h, q);
        (_hDiagonal, _qDiagonal) = (h.Diagonal().ToArray(), q.Diagonal().ToArray());
        Best = Search(_ => { });
    }

    /// <summary>Null once every pair is taken.</summary>
    public (Pair Pair, double Gain)? Best
    {
        get
        {
            if (_supposed is { } pair)
            {
                var step = new EdgeStep(
                    pair, _weight, Along(pair, HAbove, _hDiagonal), Along(pair, QAbove, _qDiagonal));
                var isFirst = _copy is null;
                (_supposed, _copy) = (null, _copy ?? ArrayPool<double>.Shared.Rent(_n * _n));
                step.ApplyToDiagonals(_hDiagonal, _qDiagonal);
                field = Search(b =>
                {
                    if (isFirst)
                    {
                        _h.ColumnSpan(b)[..b].CopyTo(HAbove(b));
                        _q.ColumnSpan(b)[..b].CopyTo(QAbove(b));
                    }

                    step.ApplyToH(b, HAbove(b));
                    step.ApplyToQ(b, QAbove(b));
                });
            }

            return field;
        }
        private init;
    }

    public Pair TakeBest()
    {
        var pair = Best!.Value.Pair;
        _taken.Add(pair);
        _supposed = pair;
        return pair;
    }

    public void Dispose()
    {
        if (_copy is not null)
        {
            ArrayPool<double>.Shared.Return(_copy);
        }
    }

    /// <summary>A column above the diagonal. H's triangle comes first in the copy, and Q's after it.</summary>
    private Span<double> HAbove(int b) => _copy is null ? _h.ColumnSpan(b)[..b] : _copy.AsSpan(b * (b - 1) / 2, b);

    private Span<double> QAbove(int b) =>
        _copy is null ? _q.ColumnSpan(b)[..b] : _copy.AsSpan((_n * (_n - 1) + b * (b - 1)) / 2, b);

    private double[] Along(Pair pair, Func<int, Span<double>> above, double[] diagonal)
    {
        var product = new double[_n];
        foreach (var (item, sign) in (ReadOnlySpan<(int, int)>)[(pair.Low, 1), (pair.High, -1)])
        {
            Vectors.AddScaled(product.AsSpan(0, item), sign, above(item));
            product[item] += sign * diagonal[item];
            for (var b = item + 1; b < _n; b++)
            {
                product[b] += sign * above(b)[item];
            }
        }

        return product;
    }

    /// <param name="prepare">Brings a column up to date, just before it is searched.</param>
    private (Pair, double)? Search(Action<int> prepare)
    {
        var bests = new (Pair Pair, double Gain)[] { (default, -1), (default, -1) };
        Halves.Run(2, _n * _n / 2, (half, start, end) =>
        {
            // The columns up to n / √2 hold half of the entries.
            int[] bounds = [1, Math.Max(1, (int)(_n / Math.Sqrt(2))), _n];
            var best = bests[half];
            for (var b = bounds[start]; b < bounds[end]; b++)
            {
                prepare(b);
                Improve(ref best, b);
            }

            bests[half] = best;
        });
        return bests.MaxBy(best => best.Gain) is { Gain: >= 0 } found ? found : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Improve(ref (Pair Pair, double Gain) best, int b)
    {
        Span<double> h = HAbove(b), q = QAbove(b);
        Span<Vector<double>> hWide = h.Wide(), hOwn = _hDiagonal.AsSpan().Wide();
        Span<Vector<double>> qWide = q.Wide(), qOwn = _qDiagonal.AsSpan().Wide();
        Vector<double> hBase = new(1 / _weight + _hDiagonal[b]), qBase = new(_qDiagonal[b]), bar = new(best.Gain);
        for (var i = 0; i <= hWide.Length; i++)
        {
            // Nearly every pair is worse than the best so far, which shows without dividing, and several at a time.
            if (i < hWide.Length && Vector.LessThanAll(
                qBase + qOwn[i] - qWide[i] - qWide[i], bar * (hBase + hOwn[i] - hWide[i] - hWide[i])))
            {
                continue;
            }

            for (var a = i * Vector<double>.Count; a < Math.Min(b, (i + 1) * Vector<double>.Count); a++)
            {
                var gain = Math.Max(0, _qDiagonal[a] + _qDiagonal[b] - 2 * q[a])
                    / (1 / _weight + Math.Max(0, _hDiagonal[a] + _hDiagonal[b] - 2 * h[a]));
                if (gain > best.Gain && !_taken.Contains(new Pair(a, b)))
                {
                    (best, bar) = ((new Pair(a, b), gain), new(gain));
                }
            }
        }
    }
}
