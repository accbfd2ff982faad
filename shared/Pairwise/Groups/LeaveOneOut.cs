using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise.Methods;
using Steelyard.Pairwise.Solving;

namespace Steelyard.Pairwise.Groups;

/// <summary>How a fit's log-weights move when each expert in turn is left out.</summary>
internal sealed class LeaveOneOut
{
    // Past this many experts × items, running a method again for each expert takes too long, and its shifts are taken
    // from least squares. For an eigenvector method the two agree to first order.
    private const int MostExpertsTimesItemsToRefit = 1500;

    // An update costs the cube of its size, and a fresh solve a pass over all judgments. These are roughly how many
    // steps of the one cost as much as a judgment of the other, for WoodburyUpdate and for Math.NET's slower LU.
    private const double WoodburyStepsToAJudgment = 5000;
    private const double UpdateStepsToAJudgment = 500;

    private readonly Fit _fit;
    private readonly Panel _panel;
    private readonly WorkingPanel _working;
    private readonly HashSet<int> _indispensable = [];

    public LeaveOneOut(Fit fit)
    {
        _fit = fit;
        (_panel, _working) = (fit.Panel, fit.Working);
        Experts = [.. _panel.Experts.Order()];
        Shifts = Matrix<double>.Build.Dense(_panel.ItemCount, Experts.Length);
        var refits = !fit.Method.IsLeastSquares && Experts.Length * _panel.ItemCount <= MostExpertsTimesItemsToRefit;
        if (fit.Aggregation == Aggregation.Aip)
        {
            Fill(Experts, ShiftOfMean);
        }
        else if (refits)
        {
            Fill(Experts, ShiftByRefitting);
        }
        else
        {
            Fill(fit.IsOneMatrix ? Experts : FillThoseWithFewJudgments(), ShiftOfLeastSquares);
        }
    }

    /// <summary>In order.</summary>
    public int[] Experts { get; }

    /// <summary>A column for each of <see cref="Experts"/>. Only the differences within a column matter.</summary>
    public Matrix<double> Shifts { get; }

    /// <summary>Whether there is a ranking without any one expert.</summary>
    public bool IsComplete => _indispensable.Count == 0;

    private Dictionary<Pair, int> ExpertsOnPair => field ??=
        _working.ByExpert.SelectMany(own => own.Select(j => j.Pair).Distinct()).CountBy(pair => pair).ToDictionary();

    /// <returns>Null for an expert without whom there is no ranking.</returns>
    public double[]? Of(int expert) => _indispensable.Contains(expert) ? null : ColumnOf(expert).ToArray();

    private Span<double> ColumnOf(int expert) => Shifts.ColumnSpan(Array.BinarySearch(Experts, expert));

    private void Fill(IEnumerable<int> experts, Func<int, double[]?> shiftWithout)
    {
        foreach (var expert in experts)
        {
            if (shiftWithout(expert) is { } shift)
            {
                shift.CopyTo(ColumnOf(expert));
            }
            else
            {
                _indispensable.Add(expert);
            }
        }
    }

    /// <returns>The other experts.</returns>
    private List<int> FillThoseWithFewJudgments()
    {
        var h = _fit.Inverse.H;
        var x = _working.Solve().Logs;
        var most = Math.Min(_panel.ItemCount, Math.Cbrt(WoodburyStepsToAJudgment * _working.Count));
        var pulls = Matrix<double>.Build.Dense(_panel.ItemCount, Experts.Length);
        var others = new List<int>();
        foreach (var (column, expert) in Experts.Index())
        {
            var own = _working.ByExpert[expert];
            if (own.Count() > most
                || !WoodburyUpdate.TryFindPull([.. own.Select(_working.Weighted)], h, x, pulls.ColumnSpan(column)))
            {
                others.Add(expert);
            }
        }

        h.Times(pulls).CopyTo(Shifts);
        return others;
    }

    private double[]? ShiftOfMean(int expert)
    {
        if (_fit.Own.Count == 1)
        {
            return null;
        }

        var share = _panel.WeightOf(expert) / _fit.Own.Keys.Where(other => other != expert).Sum(_panel.WeightOf);
        return [.. Difference(_fit.Solution!.Priorities, _fit.Own[expert].LogWeights).Select(gap => share * gap)];
    }

    private double[]? ShiftByRefitting(int expert)
    {
        // Leaving an expert out can open gaps, and Harker's method is the eigenvector method where there are none.
        var method = _fit.Method == Method.Eigenvector ? Method.Harker : _fit.Method;
        return new Fit(_panel.Only(other => other != expert), method, _fit.Aggregation).Solution is { } without
            ? Difference(without.Priorities, _fit.Solution!.Priorities.LogWeights)
            : null;
    }

    private double[]? ShiftOfLeastSquares(int expert)
    {
        var own = _working.ByExpert[expert];
        var sole = own.Select(j => j.Pair).Where(pair => ExpertsOnPair[pair] == 1).ToHashSet();
        var left = ExpertsOnPair.Keys.Where(pair => !sole.Contains(pair)).Concat(_panel.Graph.Known?.Links ?? []);
        if (sole.Count > 0 && new DisjointSets(_panel.ItemCount, left).Count > 1)
        {
            return null;
        }

        var touched = new OwnJudgments(own.Select(j => j.Comparison));
        if (Math.Pow(touched.Items.Length, 3) < UpdateStepsToAJudgment * _working.Count)
        {
            return Update(touched, EdgeChanges(expert, sole));
        }

        var rest = _working.With(_working.Judgments.Where(j => j.Expert != expert)).Graph;
        return Difference(GeometricMeanMethod.Solve(_fit.IsOneMatrix ? rest.Unweighted() : rest), _fit.LeastSquares);
    }

    /// <summary>
    /// What to add to the fit's graph to take the expert out of it. Negative weights take edges away.
    /// </summary>
    private IEnumerable<Comparison> EdgeChanges(int expert, HashSet<Pair> sole)
    {
        foreach (var own in _working.With(_working.ByExpert[expert]).Graph.Edges)
        {
            var removal = own with { Weight = -own.Weight };
            if (!_fit.IsOneMatrix)
            {
                yield return removal;
                continue;
            }

            var mean = _working.Graph.Find(own.A, own.B)!.Value;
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
        var h = _fit.Inverse.H;
        var (items, k) = (touched.Items, touched.Items.Length);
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
