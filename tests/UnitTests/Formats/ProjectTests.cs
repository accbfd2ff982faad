using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class ProjectTests
{
    private const string Panel = """
        Version: 2.0
        Alternatives: &all
          X: {price: 1}
          Y:
        Goal:
          decision-makers:
            - North: 3/4
            - South: 0.25
          preferences:
            North:
              pairwise:
                - [X, Y, 1/2]
            South:
              score:
                - X: 8
                - Y: 2
          children: *all
        """;

    [Theory]
    [InlineData("ahp-os.json")]
    [InlineData("model.ahp")]
    public void A_project_ranks_as_the_same_answers_in_a_list(string name) => Assert.Equal(
        Weights(Example("hierarchy.csv")), Weights(Example(name)));

    [Fact]
    public void Without_alternatives_an_ahp_os_project_ranks_its_lowest_criteria_and_warns_of_untouched_nodes()
    {
        var project = Read("""
            {"pj": [{"project_hText": "G: P=0.5, Q=0.5;\nP: X, Y;"}], "alt": [],
             "pwc": [{"pwc_part": "e", "pwc_node": "G", "pwc_ab": "1", "pwc_intense": "3"},
                     {"pwc_part": "e", "pwc_node": "P", "pwc_ab": "0", "pwc_intense": "1"}]}
            """);

        Assert.Equal(
            [0.75, 0.125, 0.125], project.ToStudy().By().Complete().Items.Select(i => Math.Round(i.Weight, 9)));
        Assert.Contains("\"e\" under \"P\"", project.Warnings[0]);
        Assert.Contains("not the weights", project.Warnings[1]);
    }

    [Fact]
    public void Decision_makers_have_weights_and_their_scores_count_as_answers()
    {
        var model = Read(Panel);

        Assert.Equal("North:Goal:X/Y=0.5 South:Goal:X/Y=4", model.Said());
        Assert.Equal([0.75, 0.25], model.Experts.Select(expert => expert.Weight));
    }

    [Fact]
    public void Version_1_has_its_triples_directly_under_preferences() => Assert.Equal(
        "G:X/Y=2",
        Read("Version: 1.0\nGoal:\n  name: G\n  preferences:\n    - [X, Y, 2]\n  children:\n    X:\n    Y:").Said());

    [Theory]
    [InlineData("score:", "scoreFunction:", "line 14: scoreFunction holds R code")]
    [InlineData("pairwise:", "pairwiseFunction:", "pairwiseFunction holds R code")]
    [InlineData("[X, Y, 1/2]", "[X, W, 1/2]", "line 12: \"W\" is not a child")]
    [InlineData("[X, Y, 1/2]", "[X, Y, 0,5]", "point for decimals")]
    [InlineData("Y: 2", "Y: 0", "above 0")]
    [InlineData("- South", "- East", "not among the decision-makers")]
    [InlineData("    South:", "    North:", "comes twice")]
    [InlineData("*all", "*none", "&none")]
    [InlineData("[X, Y, 1/2]", "[X, Y, 1/2", "YAML is broken")]
    [InlineData("2.0", "3.0", "versions")]
    public void A_faulty_model_is_refused_at_the_line(string right, string wrong, string cause) =>
        Assert.Contains(cause, Refusal(Panel.Replace(right, wrong)).Message);

    [Theory]
    [InlineData("\"100\"", "\"10\"", "entry 1 of pwc: \"Rent\" has 3 pairs")]
    [InlineData("\"423\"", "\"403\"", "entry 2 of pwc")]
    [InlineData("\"Light\"", "\"Dark\"", "nothing to compare under \"Dark\"")]
    [InlineData("Light=0.25", "Light", "needs a weight")]
    [InlineData("\"Mill\"", "\"Rent\"", "a name of its own")]
    [InlineData("\"pj\"", "\"project\"", "neither an AHP-OS project")]
    [InlineData("\"pwc\": [", "\"pwc\": [[", "the JSON is broken")]
    public void A_faulty_project_is_refused_at_the_entry(string right, string wrong, string cause) =>
        Assert.Contains(cause, Refusal(Example("ahp-os.json").Replace(right, wrong)).Message);

    private const string PyAhp = """
        {"name": "G", "criteria": ["P", "Q"], "subCriteria": {"Q": ["R", "S"]}, "alternatives": ["X", "Y"],
         "preferenceMatrices": {"criteria": [[1, [1, 4]], [4, 1]], "subCriteria:Q": [[1, 9], [0.11, 1]],
           "alternatives:P": [[1, 2], [0.5, 1]], "alternatives:R": [[1, 1], [1, 1]],
           "alternatives:S": [[1, 5], [0.2, 1]]}}
        """;

    [Fact]
    public void A_pyahp_model_has_subcriteria_and_fractions() =>
        Assert.Equal("G:P/Q=0.25 P:X/Y=2 Q:R/S=9 R:X/Y=1 S:X/Y=5", Read(PyAhp).Said());

    [Theory]
    [InlineData("[4, 1]", "[3, 1]", "\"criteria\": row 2, column A: \"Q\" over \"P\" is 3")]
    [InlineData("alternatives:S", "alternatives:T", "\"alternatives:S\": this must be a matrix of 2 rows")]
    [InlineData("[\"R\", \"S\"]", "[\"R\", \"Q\"]", "\"Q\" comes twice")]
    [InlineData("[\"X\", \"Y\"]", "[\"X\", 2]", "a list of names")]
    public void A_faulty_pyahp_model_is_refused_at_the_matrix(string right, string wrong, string cause) =>
        Assert.Contains(cause, Refusal(PyAhp.Replace(right, wrong)).Message);

    private static IEnumerable<(string, double)> Weights(string text) =>
        Read(text).ToStudy().By().Complete().Items.Select(item => (item.Name, Math.Round(item.Weight, 12)));
}
