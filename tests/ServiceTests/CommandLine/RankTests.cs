using System.Text.Json.Nodes;

namespace Steelyard.ServiceTests.CommandLine;

public class RankTests
{
    private const string Paper = "a,b,ratio\nA,D,2\nC,D,2\nB,C,3\n";

    [Fact]
    public async Task It_prints_a_table_with_bars()
    {
        using var rank = Child.Product("steelyard", ["rank", "-"], input: Paper);

        Assert.Equal(0, await rank.ExitCodeAsync());
        Assert.StartsWith(
            """
              Rank  Item  Weight
                 1  B     54.55%  ████████████████████
                =2  A     18.18%  ██████▋
                =2  C     18.18%  ██████▋
                 4  D      9.09%  ███▍
            """,
            rank.Output);
    }

    [Fact]
    public async Task It_prints_the_ranking_document()
    {
        using var rank = Child.Product("steelyard", ["rank", "-", "--json"], input: Paper);

        var document = JsonNode.Parse(await rank.SucceedAsync())!;

        Assert.Equal("ranked geometric-mean 3", $"{document["status"]} {document["method"]} {document["answers"]}");
        Assert.Equal(6 / 11.0, (double)document["items"]![0]!["weight"]!, 1e-15);
        Assert.Null(document["consistency"]!["gci"]);
    }

    [Fact]
    public async Task Disconnected_answers_exit_with_3_and_show_the_groups_without_obeying_their_names()
    {
        using var rank = Child.Product("steelyard", ["rank", "-"], input: "a,b,ratio\nA,B,2\nC,\e[2JD,3\n");

        Assert.Equal(3, await rank.ExitCodeAsync());
        Assert.Contains("1. A, B", rank.Output);
        Assert.Contains("at least 1 answer ", rank.Output);
        Assert.DoesNotContain('\e', rank.Output);
    }

    [Fact]
    public async Task Details_cover_the_methods_the_groups_and_the_experts()
    {
        const string panel =
            "expert,group,a,b,ratio\nP,East,A,B,4\nP,,B,C,4\nP,,C,A,2\nQ,West,B,A,3\nQ,,B,C,2\nR,,A,C,9\n";
        using var rank = Child.Product(
            "steelyard", ["rank", "-", "--details", "--matrix", "--exclude", "R"], input: panel);

        var output = await rank.SucceedAsync();

        string[] parts =
            ["95% interval", "5 answers by 2", "harker", "East", "disputed", "imply", "A > B > C > A", "matrix"];
        Assert.All(parts, part => Assert.Contains(part, output));
        Assert.Contains("Excluded", rank.Errors);
    }

    [Fact]
    public async Task What_it_saves_can_be_inspected_and_ranked_again()
    {
        var folder = Directory.CreateTempSubdirectory();
        var (book, table, chart) = (In("r.xlsx"), In("r.csv"), In("r.png"));
        using var first = Child.Product(
            "steelyard", ["rank", "-", "--save", book, "--save", table, "--save", chart], input: Paper);
        var ranking = await first.SucceedAsync();

        using var again = Child.Product("steelyard", ["rank", book]);
        using var inspect = Child.Product("steelyard", ["inspect", book]);

        Assert.Equal(ranking, await again.SucceedAsync());
        Assert.Contains("4: A, D, C, B", await inspect.SucceedAsync());
        Assert.StartsWith("1,B,0.5454", File.ReadAllLines(table)[1]);
        Assert.Equal([table, chart, book], Directory.GetFiles(folder.FullName).Order());
        folder.Delete(recursive: true);

        string In(string name) => Path.Combine(folder.FullName, name);
    }

    [Fact]
    public async Task Blocks_that_do_not_fit_together_are_listed_and_can_be_picked()
    {
        const string sheet = ",A,B\nA,1,3\nB,,1\n\n,C,D\nC,1,4\nD,,1\n";

        using var inspect = Child.Product("steelyard", ["inspect", "-", "--json"], input: sheet);
        using var rank = Child.Product("steelyard", ["rank", "-", "--range", "B6:C7", "--json"], input: sheet);

        Assert.Equal(2, await inspect.ExitCodeAsync());
        Assert.Contains("--range", inspect.Errors);
        Assert.Equal(
            ["B2:C3", "B6:C7"], JsonNode.Parse(inspect.Output)!["blocks"]!.AsArray().Select(b => $"{b!["range"]}"));
        Assert.Equal(0.8, (double)JsonNode.Parse(await rank.SucceedAsync())!["items"]![0]!["weight"]!, 1e-12);
    }

    [Theory]
    [InlineData("rank -", "a,b,ratio\nA,B,2\nB,C,0\n", "row 3")]
    [InlineData("rank missing.csv", "", "no such file")]
    [InlineData("rank .", "", "folder")]
    [InlineData("rank - --nonsense", "", "--nonsense")]
    [InlineData("rank - --method eigenvector", Paper, "Use harker")]
    [InlineData("rank - --method best", Paper, "Choose from geometric-mean")]
    [InlineData("rank - --top 4", Paper, "from 1 to 3")]
    [InlineData("rank - --weight 2", Paper, "NAME=2.5")]
    [InlineData("rank - --exclude Nobody", Paper, "no expert column")]
    [InlineData("rank -", "X_Y,Y_Z\n-2,3\n", "--signed negative-left")]
    [InlineData("rank -", "0,6\n2,0\n", "--entries wins")]
    [InlineData("rank -", "X vs Y,Y vs Z\nmore,less\n", "--means")]
    [InlineData("inspect -", "x,y,z\nP,Q,2\n", "--column")]
    [InlineData("rank - --save out.doc", Paper, "must end in .csv")]
    [InlineData("convert - missing/out.csv", Paper, "no such folder")]
    [InlineData("convert same.csv same.csv", "", "the file being read")]
    [InlineData("rank", "", "Required argument")]
    [InlineData("", "", "Required command")]
    public async Task Bad_input_or_usage_exits_with_2_and_the_cause(string arguments, string input, string cause)
    {
        using var rank = Child.Product(
            "steelyard", arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), input: input);

        Assert.Equal(2, await rank.ExitCodeAsync());
        Assert.Contains(cause, rank.Errors);
        Assert.Empty(rank.Output);
    }
}
