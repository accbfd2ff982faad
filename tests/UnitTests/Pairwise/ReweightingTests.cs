using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Hierarchies;
using Steelyard.Pairwise.Methods;
using Steelyard.Pairwise.Questions;
using static Steelyard.UnitTests.Pairwise.RandomPanels;

namespace Steelyard.UnitTests.Pairwise;

/// <summary>A fit that plugs in from outside gets all that the built-in ones get, by brute force's reckoning.</summary>
public class ReweightingTests
{
    private const int N = 6;

    private static readonly Method Huber = Method.Reweighting("huber", HuberFit.Reweight);

    private readonly Random _random = new(1);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_weights_are_those_of_the_working_judgments(bool hasCriteria)
    {
        var study = AnyStudy(hasCriteria, experts: 5);
        var fits = Dense(study);

        var outcome = study.Solve(Huber);

        AssertClose(Overall(fits.Select(fit => fit.X)), outcome.Synthesis!.Items.LogWeights);
        AssertClose(fits[^1].Precisions, outcome.Fits[^1]!.Working.Judgments.Select(j => j.Weight));
        Assert.InRange(fits[^1].Precisions.Minimum(), 0, 0.5);
        Assert.NotEqual(study.Solve().Synthesis!.Items.Weights[0], outcome.Synthesis.Items.Weights[0], 1e-3);
    }

    // Experts with few answers are taken out by one formula, and those with many by another.
    [Theory]
    [InlineData(false, 5, 12, true)]
    [InlineData(false, 14, 4, true)]
    [InlineData(true, 5, 12, true)]
    [InlineData(true, 14, 4, true)]
    [InlineData(false, 5, 12, false)]
    [InlineData(true, 5, 12, false)]
    public void Influence_and_intervals_come_from_leaving_out_each_expert(
        bool hasCriteria, int experts, int answers, bool isFrozen)
    {
        var study = AnyStudy(hasCriteria, experts, answers);
        var fits = Dense(study);
        var without = study.Experts
            .Select(expert => isFrozen
                ? fits.Select(fit => fit.Keeping(other => other != expert).X).ToArray()
                : [.. Dense(study.Only(other => other != expert)).Select(fit => fit.X)])
            .ToList();
        var jacobians = Jacobians(fits);
        var moves = without.ConvertAll(x => jacobians.Zip(x, (j, own) => j * own).Aggregate((a, b) => a + b));
        var mean = moves.Aggregate((a, b) => a + b) / experts;
        var covariance = Sum(moves.Select(move => (move - mean).OuterProduct(move - mean))) * (experts - 1) / experts;

        var outcome = study.Solve(Method.Reweighting("huber", HuberFit.Reweight, isFrozen));

        Assert.All(study.Experts, e => AssertClose(Overall(without[e]), Influence.Without(e, outcome)!.LogWeights));
        AssertIntervals(outcome, Estimate.Jackknife, covariance, experts - 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void One_experts_intervals_are_those_of_weighted_least_squares(bool hasCriteria)
    {
        var study = AnyStudy(hasCriteria, experts: 1, answers: 25);
        var fits = Dense(study);
        var freedom = fits.Sum(fit => fit.C.RowCount - fit.C.ColumnCount + 1);
        var noise = fits.Sum(fit => fit.Residuals * fit.W * fit.Residuals) / freedom;
        var covariance = Sum(
            fits.Zip(Jacobians(fits), (fit, j) => noise * j * DenseFit.PseudoInverse(fit.Laplacian) * j.Transpose()));

        AssertIntervals(study.Solve(Huber), Estimate.LeastSquares, covariance, freedom);
    }

    [Fact]
    public void Two_experts_intervals_allow_for_noise_and_for_their_own_opinions()
    {
        var study = AnyStudy(hasCriteria: false, experts: 2, answers: 20);
        var fit = Dense(study)[0];
        var ofNoise = Matrix<double>.Build.DenseOfDiagonalVector(1 / fit.Precisions);
        var ofOpinion = (fit.C * fit.C.Transpose()).MapIndexed((i, j, x) => fit.Experts[i] == fit.Experts[j] ? x : 0);
        var toResiduals = Matrix<double>.Build.DenseIdentity(fit.Y.Count) - fit.C * fit.Estimator;
        var toError = toResiduals.Transpose() * fit.W * toResiduals;
        var noise = study.Experts.Select(expert => fit.Keeping(other => other == expert))
            .Sum(own => own.Precisions * own.Residuals.PointwisePower(2)) / (fit.Y.Count - 2 * (N - 1));
        var opinion = (fit.Y * toError * fit.Y - noise * (toError * ofNoise).Trace()) / (toError * ofOpinion).Trace();
        var response = Jacobians([fit])[0] * fit.Estimator;
        var covariance = response * (noise * ofNoise + opinion * ofOpinion) * response.Transpose();

        Assert.True(opinion > 0);
        AssertIntervals(study.Solve(Huber), Estimate.RandomEffects, covariance, freedom: N - 1);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Each_question_most_narrows_the_differences_that_matter(bool hasCriteria)
    {
        var study = AnyStudy(hasCriteria, experts: 5);
        var fits = Dense(study);
        var jacobians = Jacobians(fits);
        var laplacians = Array.ConvertAll(fits, fit => fit.Laplacian);
        var x = Overall(fits.Select(fit => fit.X));

        // The model's own start: three degrees of freedom that say 0.25.
        var noise = (0.75 + fits.Sum(fit => fit.Residuals * fit.W * fit.Residuals / fit.MeanWeight))
            / (3 + fits.Sum(fit => fit.C.RowCount - fit.C.ColumnCount + 1));
        var differences = AllPairs(N).Select(p => DenseFit.Contrast(N, p.A, p.B)).ToList();
        var before = CovarianceOf(laplacians);
        var importance = differences.ConvertAll(c => Math.Sqrt(c * before * c) / (c * before * c + Math.Pow(c * x, 2)));
        var open = fits.SelectMany(
            (fit, node) => AllPairs(fit.C.ColumnCount).Select(p => (Node: node, Pair: new Pair(p.A, p.B)))).ToList();

        var suggestions = AdaptiveQuestions.Suggest(study.Solve(Huber), new Goal()).Take(8).ToList();

        Assert.Equal(8, suggestions.Count);
        foreach (var (node, pair, _) in suggestions)
        {
            Assert.Equal(open.MinBy(question => Loss(Answered(question.Node, question.Pair))), (node, pair));
            open.Remove((node, pair));
            laplacians = Answered(node, pair);
        }

        Matrix<double> CovarianceOf(Matrix<double>[] all) => Sum(jacobians.Select((j, node) =>
            noise * fits[node].MeanWeight * j * DenseFit.PseudoInverse(all[node]) * j.Transpose()));

        double Loss(Matrix<double>[] all) => differences.Zip(importance, (c, w) => w * c * CovarianceOf(all) * c).Sum();

        Matrix<double>[] Answered(int node, Pair pair)
        {
            var c = DenseFit.Contrast(laplacians[node].RowCount, pair.Low, pair.High);
            return [.. laplacians.Select((l, at) => at == node ? l + fits[node].MeanWeight * c.OuterProduct(c) : l)];
        }
    }

    [Fact]
    public void An_experts_judgments_can_be_replaced_by_others_about_more_pairs()
    {
        // Allowing each expert opinions of their own turns their L into (I + L / 4)⁻¹ L, which links all their items.
        var study = AnyStudy(hasCriteria: false, experts: 4, answers: 7);
        var fit = Dense(study)[0];
        var given = fit with { ExpertWeights = 0 * fit.Y + 1 };
        var own = study.Experts.Select(expert => given.Keeping(other => other == expert)).ToList();
        var shrunk = own.ConvertAll(e => (Matrix<double>.Build.DenseIdentity(N) + e.Laplacian / 4).Solve(e.Laplacian));
        var method = Method.Reweighting("own-opinions", panel => panel.With(study.Experts.SelectMany(
            _ => AllPairs(N),
            (e, p) => new WorkingJudgment(p.A, p.B, own[e].X[p.A] - own[e].X[p.B], -shrunk[e][p.A, p.B], e))));

        var outcome = study.Solve(method);

        AssertClose(Pooled(study.Experts), outcome.Synthesis!.Items.LogWeights);
        AssertClose(Pooled([0, 1, 3]), Influence.Without(2, outcome)!.LogWeights);
        Assert.Equal(Estimate.Jackknife, Uncertainty.Of(outcome)!.Estimate);

        Vector<double> Pooled(IReadOnlyList<int> experts) => Overall(
        [
            DenseFit.PseudoInverse(Sum(experts.Select(e => study.Panels[0].WeightOf(e) * shrunk[e])))
            * experts.Select(e => study.Panels[0].WeightOf(e) * shrunk[e] * own[e].X).Aggregate((a, b) => a + b),
        ]);
    }

    [Fact]
    public void Under_aip_each_expert_is_reweighted_alone()
    {
        var study = AnyStudy(hasCriteria: false, experts: 3);
        var own = study.Experts.Select(e => study.Panels[0].WeightOf(e) * Dense(study.Of(e))[0].X).ToList();

        var outcome = study.Solve(Huber, Aggregation.Aip);

        AssertClose(Overall([(own[0] + own[1] + own[2]) / 3.75]), outcome.Synthesis!.Items.LogWeights);
        AssertClose(Overall([(own[0] + own[1]) / 2.25]), Influence.Without(2, outcome)!.LogWeights);
    }

    [Fact]
    public void A_bare_graph_is_one_experts_and_its_matrix_shows_what_was_said()
    {
        var panel = new Panel(3, [new(0, 1, 2), new(1, 2, 2), new(1, 2, 3), new(0, 2, 900)]);

        var (priorities, matrix) = Huber.Solve(panel.Graph);

        AssertClose(Overall([DenseFit.Huber(panel).X]), priorities.LogWeights);
        Assert.Equal(900, matrix[0, 2], 1e-9);
    }

    [Fact]
    public void An_expert_whose_judgments_weigh_nothing_has_no_influence()
    {
        var study = AnyStudy(hasCriteria: false, experts: 4);

        var outcome = study.Solve(Changing(j => j with { Weight = j.Expert == 1 ? 0 : 1 }));

        var expected = study.Only(expert => expert != 1).Solve().Synthesis!.Items.LogWeights;
        AssertClose(expected, outcome.Synthesis!.Items.LogWeights);
        AssertClose(expected, Influence.Without(1, outcome)!.LogWeights);
    }

    [Fact]
    public void What_cannot_be_solved_is_refused_and_what_makes_no_sense_is_named()
    {
        var study = AnyStudy(hasCriteria: false, experts: 3);

        Assert.Contains("huber", Assert.Throws<RefusedException>(() => study.Solve(Huber, Aggregation.Aij)).Message);
        Assert.Throws<RefusedException>(() => study.Solve(Changing(j => j with { Weight = j.A * j.B })));
        Assert.Contains("weight", FaultOf(j => j with { Weight = -1 }));
        Assert.Contains("logarithm", FaultOf(j => j with { LogRatio = double.NaN }));
        Assert.Contains("unknown expert", FaultOf(j => j with { Expert = 3 }));
        Assert.Null(new Study(new Panel(3, [new(0, 1, 2)])).Solve(Huber).Synthesis);

        string FaultOf(Func<WorkingJudgment, WorkingJudgment> change) =>
            Assert.Throws<ArgumentException>(() => study.Solve(Changing(change))).Message;
    }

    [Fact]
    public void Only_the_methods_that_agree_with_the_geometric_mean_are_linear()
    {
        var refitted = Method.Reweighting("huber", HuberFit.Reweight, isFrozen: false);

        Assert.Equal(
            [Method.GeometricMean, Method.LeastSquares, Method.SpanningTrees],
            Method.All.Concat([Huber, refitted]).Where(method => method.IsLinear));
        Assert.Equal(
            [(true, true), (true, false), (false, false)],
            new[] { Huber, refitted, Method.Harker }.Select(m => (m.HeedsEdgeWeights, m.IsLeastSquares)));
    }

    private static Method Changing(Func<WorkingJudgment, WorkingJudgment> change) =>
        Method.Reweighting("changed", given => given.With(given.Judgments.Select(change)));

    private static DenseFit[] Dense(Study study) => [.. study.Panels.Select(DenseFit.Huber)];

    private static Matrix<double> Sum(IEnumerable<Matrix<double>> terms) => terms.Aggregate((a, b) => a + b);

    /// <summary>The items' overall log-weights, from the goal's and those of any criteria.</summary>
    private static Vector<double> Overall(IEnumerable<Vector<double>> nodes)
    {
        var local = nodes.Select(x => x.PointwiseExp().Normalize(1)).ToList();
        var weights = local is [var flat] ? flat : Matrix<double>.Build.DenseOfColumnVectors(local[1..]) * local[0];
        return weights.PointwiseLog();
    }

    /// <summary>By node, how <see cref="Overall"/> depends on its log-weights, by central differences.</summary>
    private static Matrix<double>[] Jacobians(DenseFit[] fits)
    {
        const double step = 1e-5;
        var x = Array.ConvertAll(fits, fit => fit.X);
        return
        [
            .. x.Select((own, node) => Matrix<double>.Build.DenseOfColumnVectors(
                own.Select((_, child) => (Moved(node, child, step) - Moved(node, child, -step)) / (2 * step)))),
        ];

        Vector<double> Moved(int node, int child, double by) =>
            Overall(x.Select((own, at) => own.MapIndexed((i, value) => at == node && i == child ? value + by : value)));
    }

    private static void AssertIntervals(Outcome outcome, Estimate estimate, Matrix<double> covariance, int freedom)
    {
        var uncertainty = Uncertainty.Of(outcome)!;
        var t = StudentT.InvCDF(0, 1, freedom, 0.975);
        var (weights, intervals) = (outcome.Synthesis!.Items.Weights, uncertainty.OfItems());
        var reach = weights.Select((w, i) => t * Math.Sqrt(covariance[i, i]) / (1 - w)).ToList();
        var c = DenseFit.Contrast(N, 0, 1);

        Assert.Equal((estimate, freedom), (uncertainty.Estimate, uncertainty.DegreesOfFreedom));
        AssertClose(weights.Zip(reach, (w, by) => Logit(w) - by), intervals.Select(bounds => Logit(bounds.Low)));
        AssertClose(weights.Zip(reach, (w, by) => Logit(w) + by), intervals.Select(bounds => Logit(bounds.High)));
        var ratio = weights[0] / weights[1];
        Assert.Equal(t * Math.Sqrt(c * covariance * c), Math.Log(uncertainty.OfRatio(0, 1).High / ratio), 1e-8);

        static double Logit(double weight) => Math.Log(weight / (1 - weight));
    }

    private static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual) =>
        Assert.Equal(expected, actual, (one, other) => Math.Abs(one - other) < 1e-8);

    /// <summary>Experts of unequal weight, with opinions of their own and now and then a wild answer.</summary>
    /// <param name="answers">From each expert at each node.</param>
    private Study AnyStudy(bool hasCriteria, int experts, int answers = 12)
    {
        var items = Hierarchy.Flat(N).Nodes[0];
        var goal = new Node([Child.Node(1), Child.Node(2), Child.Node(3)]);
        Node[] nodes = hasCriteria ? [goal, items, items, items] : [items];
        return new Study(new Hierarchy(N, nodes), nodes.Select(node => AnyPanel(node.Children.Count)));

        Panel AnyPanel(int n)
        {
            var truth = _random.LogWeights(n);
            var judgments = Enumerable.Range(0, experts).SelectMany(expert =>
            {
                var own = Array.ConvertAll(truth, x => Normal.Sample(_random, x / 3, 0.6));
                return _random.ConnectedPairs(n, answers).Skip(answers < n ? n - 1 : 0).Take(answers).Select(p =>
                    new Judgment(p.A, p.B, LogNormal.Sample(_random, own[p.A] - own[p.B], Noise()), expert));
            });
            return new Panel(n, judgments, Enumerable.Range(0, experts).Select(expert => 1 + expert / 4.0));
        }

        double Noise() => _random.Next(6) == 0 ? 3 : 0.2;
    }
}
