using System.Text.Json.Nodes;
using System.Xml;
using Steelyard.Pairwise;
using Steelyard.Pairwise.Diagnostics;
using Steelyard.Pairwise.Estimation;
using Steelyard.Pairwise.Groups;
using Steelyard.Pairwise.Methods;
using Steelyard.Reports;
using Steelyard.UnitTests.Formats;

namespace Steelyard.UnitTests;

/// <summary>Figures that others have published, each to the digits that they give.</summary>
public class PublishedFiguresTests
{
    // AHPy rounds at each level of a hierarchy.
    [Theory]
    [InlineData("drinks", "eigenvector", 5e-5)]
    [InlineData("bozoki4", "optimal-completion", 5e-5)]
    [InlineData("leader", "eigenvector", 1e-3)]
    [InlineData("cities", "eigenvector", 1e-3)]
    [InlineData("car", "eigenvector", 1e-3)]
    public void The_textbook_weights(string name, string method, double within)
    {
        var (ranking, published) = (Textbook(name).By(method).Complete(), Json("ahpy_published.json")[name]!);

        Assert.Equal(published["weights"]!.AsObject().Count, ranking.Items.Count);
        Assert.All(ranking.Items, item => Assert.Equal((double)published["weights"]![item.Name]!, item.Weight, within));
        Assert.All(published["criteria"]?.AsObject() ?? [], criterion =>
            Assert.Equal(
                (double)criterion.Value!, ranking.Criteria.Single(c => c.Name == criterion.Key).Weight!.Value, within));
    }

    [Theory]
    [InlineData("bozoki4")]
    [InlineData("bozoki8")]
    public void The_optimal_completions(string name)
    {
        var report = Textbook(name).By("optimal-completion");
        var matrix = Matrices.Pack(report.Named, [report.Outcome]).Single().Unpack("optimal-completion")!;
        var (names, published) = (matrix.Names.ToList(), Json("ahpy_published.json")[name]!["completion"]!.AsArray());

        Assert.Equal(2 * published.Count, matrix.Estimated.Sum(row => row.Count(isEstimated => isEstimated)));
        Assert.All(published, entry =>
            Assert.Equal(
                1,
                matrix.Ratios[names.IndexOf($"{entry![0]}")][names.IndexOf($"{entry[1]}")]!.Value / (double)entry[2]!,
                1e-4));
    }

    [Fact]
    public void The_textbook_consistency_ratios()
    {
        Assert.Equal(0.022, Textbook("drinks").By().Complete().Consistency.Cr!.Value, 1e-3);
        Assert.Equal(0.044, Textbook("leader").By().Complete().Criteria[0].Consistency.Cr!.Value, 1e-3);
    }

    [Fact]
    public void The_worst_pair_in_Saatys_house_matrix_and_its_replacement()
    {
        var (house, published) =
            (Files.Study(Text("ahpsurvey_house8.csv")), Json("ahpsurvey_published.json")["house8"]!);
        var panel = house.Study.Panels[0];

        var worst = Contradictions.SecondLooks(0, panel).First().Judgment;
        var others = panel.Judgments.Where(judgment => judgment != worst).ToList();
        var replacement = Method.Harker.Solve(new Panel(8, others).Graph).Matrix[worst.A, worst.B];

        Assert.Equal(published["most_inconsistent"]!.AsArray().Select(name =>
            $"{name}"), [house.Items[worst.A], house.Items[worst.B]]);
        Assert.Equal((double)published["replacement_harker"]!, replacement, 5e-4);
        Assert.Equal((double)published["cr"]!, Consistency.Ratio(panel.Graph)!.Value, 5e-3);
        var mended = new Panel(8, [.. others, worst with { Ratio = replacement }]);
        Assert.Equal((double)published["cr_after"]!, Consistency.Ratio(mended.Graph)!.Value, 5e-4);
    }

    [Fact]
    public void The_200_simulated_city_respondents()
    {
        var rows = Text("ahpsurvey_city200.csv").Replace("\"", "")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var answers = rows.Skip(1).Index().SelectMany(
            row => rows[0].Split(',').Zip(row.Item.Split(',')),
            (row, cell) => $"{row.Index},{cell.First.Replace('_', ',')},{RatioOf(cell.Second)}");
        var city = Files.Study(string.Join('\n', answers.Prepend("expert,a,b,ratio")));
        var published = Json("ahpsurvey_published.json")["city200"]!;
        var panel = city.Study.Panels[0];

        var means = Numbers(published["eigenvector_then_geometric_mean_not_renormalised"]!);
        AssertNear(
            means.Select(mean => mean / means.Sum()),
            new Fit(panel, Method.Eigenvector, Aggregation.Aip).Solution!.Priorities.Weights,
            1e-6);
        AssertNear(Numbers(published["cr_rows_1_to_6"]!), Enumerable.Range(0, 6).Select(e =>
            Consistency.Ratio(e, panel)!.Value), 3e-4);
        var matrix = new Fit(panel, Method.GeometricMean, Aggregation.Aij).Solution!.Matrix;
        AssertNear(
            Numbers(published["geometric_AIJ_matrix"]![1]!), Enumerable.Range(0, 5).Select(b => matrix[1, b]), 5e-3);
    }

    [Fact]
    public void Each_researchers_spread_and_E3s_interval()
    {
        var (research, published) =
            (Files.Study(Text("research_value_judgments.csv")), Json("research_value_published.json"));
        var experts = new AnalysisReport(research.By()).Document().Experts;
        var third = research.Of(2);
        var names = third.Items.ToList();

        var (low, high) = Uncertainty.Of(third.Study.Solve())!.OfRatio(names.IndexOf("q11"), names.IndexOf("q3"));

        Assert.Equal(6, experts.Count);
        Assert.All(experts, expert => Assert.Equal(
            (double)published["sigma"]![expert.Expert]!, Math.Sqrt(expert.Gci!.Value), 0.0051));
        AssertNear(Numbers(published["E3_q11_over_q3_95pct_t_interval"]!), [low, high], 1e-3);
    }

    [Fact]
    public void The_random_indices_of_Agoston_and_Csato() => Assert.All(
        File.ReadLines(Repository.DataSet("ri_incomplete_agoston_csato.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), XmlConvert.ToDouble))
            .Where(row => row[1] < (row[0] - 1) * (row[0] - 2) / 2),
        row => Assert.Equal(row[2], RandomIndex.For((int)row[0], (int)row[1]), 0.005));

    private static void AssertNear(IEnumerable<double> published, IEnumerable<double> actual, double within) =>
        Assert.Equal(published, actual, (one, other) => Math.Abs(one - other) <= within);

    private static NamedStudy Textbook(string name) => Files.Study(string.Join(
        '\n',
        Text("ahpy_judgments.csv").Split('\n')
            .Where((line, i) => i == 0 || line.StartsWith($"{name},", StringComparison.Ordinal))));

    /// <summary>In the city file, a negative number means that the left item wins.</summary>
    private static string RatioOf(string signed) => signed[0] == '-' ? signed[1..] : $"1/{signed}";

    private static double[] Numbers(JsonNode list) => [.. list.AsArray().Select(number => (double)number!)];

    private static JsonNode Json(string name) => JsonNode.Parse(Text(name))!;

    private static string Text(string name) => File.ReadAllText(Repository.DataSet(name));
}
