using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Methods;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Groups;

/// <summary>How a fit's log-weights move when each expert in turn is left out.</summary>
internal sealed class LeaveOneOut
{
    // Past this many experts × items, an eigenvector method's shifts are taken from least squares instead of solving
    // again. The two agree to first order.
    private const int MostEigenvectorRefits = 1500;

    private readonly Fit _fit;
    private readonly Panel _panel;
    private readonly HashSet<int> _indispensable = [];

    public LeaveOneOut(Fit fit)
    {
        (_fit, _panel, Experts) = (fit, fit.Panel, [.. fit.Panel.Experts.Order()]);
        Shifts = Matrix<double>.Build.Dense(_panel.ItemCount, Experts.Length);
        var isDone = fit.Aggregation == Aggregation.Pooled && fit.Method.IsLinear ? RemoveFew() : null;
        foreach (var (column, expert) in Experts.Index().Where(entry => isDone?[entry.Index] is not true))
        {
            if (Shift(expert) is { } shift)
            {
                shift.CopyTo(Shifts.ColumnSpan(column));
            }
            else
            {
                _indispensable.Add(expert);
            }
        }
    }

    /// <summary>In order.</summary>
    public int[] Experts { get; }

    /// <summary>A column for each of <see cref="Experts"/>. Only the differences within a column matter.</summary>
    public Matrix<double> Shifts { get; }

    /// <summary>Whether there is a ranking without any one expert.</summary>
    public bool IsComplete => _indispensable.Count == 0;

    private Dictionary<Pair, int> ExpertsOnPair =>
        field ??= _panel.Judgments.DistinctBy(j => (j.Pair, j.Expert)).CountBy(j => j.Pair).ToDictionary();

    /// <returns>Null for an expert without whom there is no ranking.</returns>
    public double[]? Of(int expert) =>
        _indispensable.Contains(expert) ? null : Shifts.ColumnSpan(Array.BinarySearch(Experts, expert)).ToArray();

    /// <summary>The quick route, for the experts who gave few of the judgments.</summary>
    /// <returns>By column, whether it served.</returns>
    private bool[] RemoveFew()
    {
        var (given, h, x) = (_panel.Graph.Given, _fit.Inverse.H, GeometricMeanMethod.Solve(_panel.Graph).Logs);
        var (own, isDone) = (Experts.ToDictionary(e => e, _ => new List<Comparison>()), new bool[Experts.Length]);
        for (var i = 0; i < given.Count; i++)
        {
            own[_panel.Judgments[i].Expert].Add(given[i]);
        }

        var most = Math.Min(_panel.ItemCount, Math.Cbrt(5000.0 * given.Count));
        Halves.Run(Experts.Length, (long)given.Count * _panel.ItemCount / 4, (_, start, end) =>
        {
            for (var column = start; column < end; column++)
            {
                var few = CollectionsMarshal.AsSpan(own[Experts[column]]);
                isDone[column] = few.Length <= most && FewJudgments.TryFindPull(few, h, x, Shifts.ColumnSpan(column));
            }

            FewJudgments.ToMoves(h, Shifts, start, end);
        });
        return isDone;
    }

    private double[]? Shift(int expert)
    {
        if (_fit.Aggregation == Aggregation.Aip)
        {
            return _fit.Own.Count > 1 ? ShiftOfMean(expert) : null;
        }

        var own = _panel.ByExpert[expert];
        var sole = own.Select(j => j.Pair).Where(pair => ExpertsOnPair[pair] == 1).ToHashSet();
        if (sole.Count > 0
            && new DisjointSets(_panel.ItemCount, ExpertsOnPair.Keys.Where(p => !sole.Contains(p))).Count > 1)
        {
            return null;
        }

        if (!_fit.Method.IsLinear && _panel.ByExpert.Count * _panel.ItemCount <= MostEigenvectorRefits)
        {
            // Leaving an expert out can open gaps, and Harker's method is the eigenvector method where there are none.
            var method = _fit.Method == Method.Eigenvector ? Method.Harker : _fit.Method;
            return Difference(method.Solve(GraphWithout(expert)).Priorities, _fit.Solution!.Priorities.LogWeights);
        }

        // An update costs the cube of the items that the expert touched, and a fresh solve a pass over all judgments.
        var touched = new OwnJudgments(own);
        return Math.Pow(touched.Items.Length, 3) < 500.0 * _panel.Judgments.Count
            ? Update(touched, EdgeChanges(expert, sole))
            : Difference(GeometricMeanMethod.Solve(GraphWithout(expert)), _fit.LeastSquares);
    }

    private double[] ShiftOfMean(int expert)
    {
        var share = _panel.WeightOf(expert) / _fit.Own.Keys.Where(other => other != expert).Sum(_panel.WeightOf);
        return [.. Difference(_fit.Solution!.Priorities, _fit.Own[expert].LogWeights).Select(gap => share * gap)];
    }

    private ComparisonGraph GraphWithout(int expert)
    {
        var graph = _panel.Only(other => other != expert).Graph;
        return _fit.IsOneMatrix ? graph.Unweighted() : graph;
    }

    /// <summary>
    /// What to add to the fit's graph to take the expert out of it. Negative weights take edges away.
    /// </summary>
    private IEnumerable<Comparison> EdgeChanges(int expert, HashSet<Pair> sole)
    {
        foreach (var own in _panel.Of(expert).Graph.Edges)
        {
            var removal = own with { Weight = -own.Weight };
            if (!_fit.IsOneMatrix)
            {
                yield return removal;
                continue;
            }

            var mean = _panel.Graph.Find(own.A, own.B)!.Value;
            yield return mean with { Weight = -1 };
            if (!sole.Contains(own.Pair))
            {
                yield return mean.PooledWith(removal) with { Weight = 1 };
            }
        }
    }

    /// <summary>
    /// Solves (L + Δ) δ = s exactly, as δ = H u with (I + Δ H) u = s. Δ and s are zero outside the touched items, and
    /// so then is u.
    /// </summary>
    private double[] Update(OwnJudgments touched, IEnumerable<Comparison> changes)
    {
        var (h, items, k) = (_fit.Inverse.H, touched.Items, touched.Items.Length);
        var (delta, pull) = (Matrix<double>.Build.Dense(k, k), Vector<double>.Build.Dense(k));
        foreach (var change in changes)
        {
            var (a, b) = (touched.PlaceOf(change.A), touched.PlaceOf(change.B));
            delta.AddEdge(a, b, change.Weight);
            pull[a] += change.Weight * change.Residual(_fit.LeastSquares);
            pull[b] -= change.Weight * change.Residual(_fit.LeastSquares);
        }

        var near = Matrix<double>.Build.Dense(k, k, (i, j) => h.At(items[i], items[j]));
        var u = (Matrix<double>.Build.DenseIdentity(k) + delta * near).Solve(pull);
        return [.. Matrix<double>.Build.Dense(h.RowCount, k, (i, j) => h.At(i, items[j])) * u];
    }

    private static double[] Difference(Priorities after, IReadOnlyList<double> before) =>
        [.. after.LogWeights.Zip(before, (now, then) => now - then)];
}
