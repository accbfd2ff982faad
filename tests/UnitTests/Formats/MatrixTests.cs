using Steelyard.Contracts;
using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class MatrixTests
{
    [Theory]
    [InlineData(",X,Y,Z\nX,1,3,0.5\nY,1/3,1,?\nZ,2,-,1")]
    [InlineData(",X,Y,Z\nX,1.00,3.00,0.50\nY,0.33,1.00,NA\nZ,2.00,*,1.00")]
    [InlineData(",X,Y,Z\nX,,3,1/2\nY\nZ")]
    [InlineData("Title\n\nCost;X;Y;Z\nx;1;3;0,5\nZ;2;;1\ny;3-Jan;1;")]
    [InlineData("X\tY\tZ\nX\t1\t3\t0.5\nY\t01. Mrz\t1\t\nZ\t2\t\t1")]
    [InlineData("X,Y,Z\n1,3,0.5\n1/3,1,\n2,,1")]
    [InlineData("X,1,3,0.5\nY,1/3,1,\nZ,2,,1")]
    [InlineData("   X   Y   Z\nX  1   3   .5\nY  1/3 1   ?\nZ  2   ?   1")]
    [InlineData("```\n,X,Y,Z,Notes\nX,1,3,0.5,checked\nY,,1\nZ,,,1\n```")]
    [InlineData(",,,\n,,X,Y,Z\n,X,1,3,0.5\n,Y,,1\n,Z,,,1")]
    [InlineData(",X,Y,Z,Weight\nX,1,3,0.5,0.3\nY,1/3,1,,0.1\nZ,2,,1,0.6\nSum,3.33,4,1.5,1\nCR,0")]
    public void A_matrix_may_be_laid_out_in_many_ways(string text) => Assert.Equal("X/Y=3 X/Z=0.5", Read(text).Said());

    [Theory]
    [InlineData("1,3\n1/3,1", "Item 1/Item 2=3")]
    [InlineData("1 3 ?\n1/3 1 2\n? 1/2 1", "Item 1/Item 2=3 Item 2/Item 3=2")]
    [InlineData("[[1, 3], [0.333, 1]]", "Item 1/Item 2=3")]
    [InlineData(",X,Y,Z\nX,1\nY,4,1\nZ,,2,1", "Y/X=4 Z/Y=2")]
    [InlineData(",1,2\n1,1,3\n2,1/3,1", "1/2=3")]
    [InlineData(",A,B,Value\nA,1,3,2\nB,,1,\nValue,,,1", "A/B=3 A/Value=2")]
    [InlineData(",X,Y,Weight\nX,1,3,2\nY,,1,\nWeight,,,1", "X/Y=3 X/Weight=2")]
    [InlineData(",X,Y\nX,1,0.16\nY,6,1", "X/Y=0.1667")]
    [InlineData(",X,Y\nX,1,1/3/2026\nY,0.33,1", "X/Y=3")]
    public void Names_triangles_and_rounding_are_understood(string text, string said) =>
        Assert.Equal(said, Read(text).Said());

    [Theory]
    [InlineData(",X,Y\nX,1,3\nY,2,1", "row 3, column B: \"Y\" over \"X\" is 2")]
    [InlineData(",X,Y\nX,1,3\nY,0.4,1", "1 over the other")]
    [InlineData(",X,Y\nX,1,3\nY,,2", "row 3, column C: \"Y\" is compared with itself")]
    [InlineData(",X,Y\nX,1,0\nY,,1", "row 2, column C: 0 is no ratio")]
    [InlineData(",X,Y\nX,1,3-Jan\nY,,1", "row 2, column C: this is a date")]
    [InlineData(",X,Y\nX,1,3\nY,5-Jan,1", "row 3, column B: this is a date")]
    [InlineData(",X,Y\nX,1,#DIV/0!\nY,2,1", "not a number")]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,,1,2\nZed,,,1", "row 4: no column is called \"Zed\"")]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,,1,2", "a column for \"Z\", but no row")]
    [InlineData(",X,Y\nX,1,2\nY,1/2,1\nZ,3,4", "row 4: these numbers belong to no matrix")]
    [InlineData(",X,Y,Z\nX,1,2,5,3\nY,,1,2\nZ,,,1", "more entries than names")]
    [InlineData("1,2,3\n1/2,1,2", "cannot have more columns")]
    [InlineData("1 2 3\n? 1 2\n1", "missing")]
    public void A_faulty_matrix_is_refused_at_the_cell(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

    [Fact]
    public void An_item_without_entries_is_not_dropped() => Assert.Equal(
        RankingStatus.Disconnected, Study(",X,Y,Z\nX,1,2\nY,,1\nZ,,,1").By().Complete().Status);

    [Fact]
    public void Several_matrices_need_to_be_told_apart()
    {
        const string two = "North\n,X,Y\nX,1,2\nY,,1\n\nSouth,X,Y\nX,1,4\nY,,1";

        Assert.Equal(ReadSetting.Parts, Refusal(two).SettledBy);
        Assert.Equal("North:X/Y=2 South:X/Y=4", Read(two, new(Each: "expert")).Said());
        Assert.Equal(
            ["North", "South"],
            Read("Criterion: North\n,X,Y\nX,1,2\nY,,1\nCriterion:,South\n,X,Y\nX,1,4\nY,,1").Criteria);
    }

    [Fact]
    public void A_matrix_may_be_longer_than_the_rows_searched_for_a_header()
    {
        var names = Enumerable.Range(0, 90).Select(i => $"n{i}").ToList();
        var rows = names.Select((name, a) => $"{name},{string.Join(',', names.Select((_, b) => $"{a + 1}/{b + 1}"))}");

        var answers = Read($",{string.Join(',', names)}\n{string.Join('\n', rows)}");

        Assert.Equal(90 * 89 / 2, answers.Answers.Count);
        Assert.All(answers.Answers, answer => Assert.Equal((answer.A + 1.0) / (answer.B + 1), answer.Ratio, 1e-12));
    }
}
