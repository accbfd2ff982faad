using Steelyard.Formats;

namespace Steelyard.UnitTests.Formats;

public class HierarchyFileTests
{
    private const string Header = "criterion,a,b,ratio\n";

    [Fact]
    public void Without_alternatives_the_lowest_criteria_are_ranked()
    {
        var ranking = Files.Study(Header + "Cost,Rent,Rates,2\nSite,cost,Fun,3\n").By().Complete();

        Assert.Equal(
            ["Rent 0.5", "Fun 0.25", "Rates 0.25"], ranking.Items.Select(item => $"{item.Name} {(float)item.Weight}"));
        Assert.Equal([("Site", null), ("Cost", "Site")], ranking.Criteria.Select(c => (c.Name, c.Parent)));
    }

    [Fact]
    public void A_criterion_that_lacks_an_alternative_or_all_answers_is_named()
    {
        var ranking = Files.Study(Header + ",Cost,Fun,3\n,Fun,Size,2\nCost,A,B,2\nCost,B,C,2\nFun,A,B,2\n").By()
            .Complete();

        Assert.Equal(
            ["Goal 0", "Cost 0", "Fun 1", "Size 2"], ranking.Criteria.Select(c => $"{c.Name} {c.AnswersToConnect}"));
        Assert.Equal([["A", "B"], ["C"]], ranking.Components);
        Assert.Contains("\"Fun\", \"Size\"", Assert.Single(ranking.Warnings));
        Assert.Empty(ranking.Items);
    }

    [Fact]
    public void Values_stand_in_for_answers()
    {
        const string values =
            "criterion;item;value;better\nPrice;A;100;lower\nPrice;b;300;\nSite;Price;0,8;\nSite;Fun;0,2;\n";

        var ranking = Files.Study(Header + "Fun,B,A,3\n", values).By().Complete();

        Assert.Equal(0.8 * 0.75 + 0.2 * 0.25, ranking.Items[0].Weight, 1e-14);
        Assert.Equal(0.5, ranking.Criteria.Single(c => c.Name == "Price").Sensitivity!.Below!.LocalWeight, 1e-12);
    }

    [Theory]
    [InlineData("Cost,A,B,2\nFun,A,B,3", null, "\"Cost\", \"Fun\"")]
    [InlineData("X,Y,A,2\nY,X,B,3", null, "circle")]
    [InlineData("G,X,Y,2\nX,Y,Z,2\nY,A,B,2", null, "two criteria")]
    [InlineData("G,X,Y,2\nX,A,B,2", "X,A,1\nX,B,2", "both answers and values")]
    [InlineData("G,X,Y,2\nX,A,B,2", "Y,A,1", "\"B\" has no value")]
    [InlineData("G,X,Y,2\nX,A,B,2", "Y,A,1\nY,B,0", "row 3")]
    [InlineData("G,X,Y,2\nX,A,B,2", "Y,A,1\nY,a,2", "already has a value")]
    public void What_is_no_hierarchy_is_refused_with_the_cause(string answers, string? values, string cause) =>
        Assert.Contains(
        cause,
        Assert.Throws<InvalidFileException>(() =>
            Files.Study(Header + answers, values is null ? null : $"criterion,item,value\n{values}")).Message);
}
