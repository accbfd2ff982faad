using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Methods;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Groups;

/// <summary>How a fit's log-weights move when each expert in turn is left out.</summary>
internal sealed class LeaveOneOut(Fit fit)
{
    // Past this many experts × items, an eigenvector method's shifts are taken from least squares instead of solving
    // again. The two agree to first order.
    private const int MostEigenvectorRefits = 1500;

    private readonly Panel _panel = fit.Panel;

    private readonly Dictionary<Pair, int> _expertsOnPair =
        fit.Panel.Judgments.DistinctBy(j => (j.Pair, j.Expert)).CountBy(j => j.Pair).ToDictionary();

    /// <returns>By expert; null for one without whom there is no ranking.</returns>
    public Dictionary<int, double[]?> Shifts() => _panel.ByExpert.ToDictionary(own => own.Key, own => Shift(own.Key));

    private double[]? Shift(int expert)
    {
        if (fit.Aggregation == Aggregation.Aip)
        {
            return fit.Own.Count > 1 ? ShiftOfMean(expert) : null;
        }

        var own = _panel.ByExpert[expert];
        var sole = own.Select(j => j.Pair).Where(pair => _expertsOnPair[pair] == 1).ToHashSet();
        if (sole.Count > 0
            && new DisjointSets(_panel.ItemCount, _expertsOnPair.Keys.Where(p => !sole.Contains(p))).Count > 1)
        {
            return null;
        }

        if (!fit.Method.IsLinear && _panel.ByExpert.Count * _panel.ItemCount <= MostEigenvectorRefits)
        {
            // Leaving an expert out can open gaps, and Harker's method is the eigenvector method where there are none.
            var method = fit.Method == Method.Eigenvector ? Method.Harker : fit.Method;
            return Difference(method.Solve(GraphWithout(expert)).Priorities, fit.Solution!.Priorities.LogWeights);
        }

        // An update costs the cube of the items that the expert touched, and a fresh solve a pass over all judgments.
        var touched = new OwnJudgments(own);
        return Math.Pow(touched.Items.Length, 3) < 500.0 * _panel.Judgments.Count
            ? Update(touched, EdgeChanges(expert, sole))
            : Difference(GeometricMeanMethod.Solve(GraphWithout(expert)), fit.LeastSquares);
    }

    private double[] ShiftOfMean(int expert)
    {
        var share = _panel.WeightOf(expert) / fit.Own.Keys.Where(other => other != expert).Sum(_panel.WeightOf);
        return [.. Difference(fit.Solution!.Priorities, fit.Own[expert].LogWeights).Select(gap => share * gap)];
    }

    private ComparisonGraph GraphWithout(int expert)
    {
        var graph = _panel.Only(other => other != expert).Graph;
        return fit.IsOneMatrix ? graph.Unweighted() : graph;
    }

    /// <summary>
    /// What to add to the fit's graph to take the expert out of it. Negative weights take edges away.
    /// </summary>
    private IEnumerable<Comparison> EdgeChanges(int expert, HashSet<Pair> sole)
    {
        foreach (var own in _panel.Of(expert).Graph.Edges)
        {
            var removal = own with { Weight = -own.Weight };
            if (!fit.IsOneMatrix)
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
        var (h, items, k) = (fit.Inverse.H, touched.Items, touched.Items.Length);
        var (delta, pull) = (Matrix<double>.Build.Dense(k, k), Vector<double>.Build.Dense(k));
        foreach (var change in changes)
        {
            var (a, b) = (touched.PlaceOf(change.A), touched.PlaceOf(change.B));
            delta.AddEdge(a, b, change.Weight);
            pull[a] += change.Weight * change.Residual(fit.LeastSquares);
            pull[b] -= change.Weight * change.Residual(fit.LeastSquares);
        }

        var near = Matrix<double>.Build.Dense(k, k, (i, j) => h.At(items[i], items[j]));
        var u = (Matrix<double>.Build.DenseIdentity(k) + delta * near).Solve(pull);
        return [.. Matrix<double>.Build.Dense(h.RowCount, k, (i, j) => h.At(i, items[j])) * u];
    }

    private static double[] Difference(Priorities after, IReadOnlyList<double> before) =>
        [.. after.LogWeights.Zip(before, (now, then) => now - then)];
}
