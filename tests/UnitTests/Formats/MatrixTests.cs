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
    [InlineData(",X,Y\nX,1,#DIV/0!\nY,2,1", "Y/X=2")]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,0,1,2\nZ,0,0,1", "X/Y=2 X/Z=3 Y/Z=2")]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,,1,2\nZed,,,1", "X/Y=2 X/Z=3 Y/Z=2")]
    [InlineData(",C1,C2,C3\nRent,1,2,3\nLight,,1,2\nNoise,,,1", "Rent/Light=2 Rent/Noise=3 Light/Noise=2")]
    [InlineData("1,1,2,3\n1,1,3,5\n2,1/3,1,2\n3,1/5,1/2,1", "1/2=3 1/3=5 2/3=2")]
    [InlineData("Id,101,102\n102,1/9,1\n101,1,9", "101/102=9")]
    [InlineData("P,Q,R\n\n1,?,4\n\n?,1,3\n\n?,?,1", "P/R=4 Q/R=3")]
    [InlineData(",X1,X2\nX1,1,3\nX2,1/3,1", "X1/X2=3")]
    [InlineData(",,P,Q\n,,1,2\nP,1,1,3\nQ,2,1/3,1", "P/Q=3")]
    [InlineData("-,3,5\n1/3,-,2\n1/5,1/2,-", "Item 1/Item 2=3 Item 1/Item 3=5 Item 2/Item 3=2")]
    [InlineData("# P Q\n1.0e+00 3.0e+00\n3.3e-01 1.0e+00", "P/Q=3")]
    [InlineData(",X,Y,Bobot\nX,1,3,0.75\nY,1/3,1,0.25\nJumlah,1.333,4,1", "X/Y=3")]
    [InlineData("1,3,0.75\n1/3,1,0.25\n1.333,4,1", "Item 1/Item 2=3")]
    [InlineData(",X,Y,Z\nX,1,1,1/2\nY,1,1,1/2\nZ,2,2,1", "X/Y=1 X/Z=0.5 Y/Z=0.5")]
    [InlineData("Wins,X,Y\nX,-,2\nY,1,-", "X/Y=3 X/Y=3 Y/X=3")]
    public void Names_triangles_and_rounding_are_understood(string text, string said) =>
        Assert.Equal(said, Read(text).Said());

    [Theory]
    [InlineData(",X,Y\nX,1,3\nY,2,1", "row 3, column B: \"Y\" over \"X\" is 2")]
    [InlineData(",X,Y\nX,1,3\nY,0.4,1", "1 over the other")]
    [InlineData(",X,Y\nX,1,3\nY,,2", "row 3, column C: \"Y\" is compared with itself")]
    [InlineData(",X,Y\nX,1,0\nY,,1", "B2:C3: this looks like a matrix that was not filled in")]
    [InlineData(",X,Y,Z\nX,1,-3,2\nY,,1,2\nZ,,,1", "row 2, column C: the ratio -3 is not above 0")]
    [InlineData(",X,Y,Z\nX,1,3,2\nY,1/3,1,two\nZ,1/2,1/2,1", "row 3, column D: the entry \"two\" is not a number")]
    [InlineData("1,3l,2,4\n1/3,1,2,5\n1/2,1/2,1,3\n1/4,1/5,1/3,1", "row 1, column B: the entry \"3l\" is not a number")]
    [InlineData(",X,Y,Z\nX,1,3,2\nY,2,1,4\nZ,3,1/4,1", "1 more pair contradicts itself")]
    [InlineData("7,2,3,4,5\n1/2,1,2,3,4\n1/3,1/2,1,2,3\n1/4,1/3,1/2,1,2\n1/5,1/4,1/3,1/2,1", "row 1, column A")]
    [InlineData("1,2,3,4\n1/2,1,2,3\n1/3,1/2,1,2\n1/4,1/3,1/2,l", "row 4, column D")]
    [InlineData(",X,Y,X\nX,1,3,2\nY,,1,4\nX,,,1", "names \"X\" twice")]
    [InlineData(",X,Y\nX,1,3-Jan\nY,,1", "row 2, column C: this is a date")]
    [InlineData(",X,Y\nX,1,3\nY,5-Jan,1", "row 3, column B: this is a date")]
    [InlineData(",X,Y,Z\nX,1,2,3\nZ,,1,2\nWhy,,,1", "the row and the column of \"Z\" do not meet")]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,,1,2", "a column for \"Z\", but no row")]
    [InlineData(",X,Y\nX,1,2\nY,1/2,1\nZ,3,4", "row 4: the matrix has a row for \"Z\", but no column")]
    [InlineData(",X,Y,Z\nX,1,2,5,3\nY,,1,2\nZ,,,1", "more entries than names")]
    [InlineData("1,2,3\n1/2,1,2", "cannot have more columns")]
    [InlineData("1 2 3\n? 1 2\n1", "missing")]
    public void A_faulty_matrix_is_refused_at_the_cell(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

    [Fact]
    public void An_item_without_entries_is_not_dropped() => Assert.Equal(
        RankingStatus.Disconnected, Study(",X,Y,Z\nX,1,2\nY,,1\nZ,,,1").By().Complete().Status);

    [Theory]
    [InlineData("upper", "X/Y=3 X/Z=2 Y/Z=4")]
    [InlineData("lower", "Y/X=2 X/Z=2 Y/Z=4")]
    public void A_pair_that_contradicts_itself_is_named_and_its_matrix_is_kept(string side, string said)
    {
        const string text = "Notes,5,6\n\n,X,Y,Z\nX,1,3,2\nY,2,1,4\nZ,1/2,1/4,1";

        var refusal = Refusal(text);

        Assert.Equal((ReadSetting.Triangle, "B4:D6"), (refusal.SettledBy, Assert.Single(refusal.Blocks).Range));
        Assert.Equal(said, Read(text, new() { Entries = side }).Said());
    }

    [Theory]
    [InlineData(",X,Y,Z\nX,1,.62,.31\nY,.62,1,.45\nZ,.31,.45,1", "the same on both sides")]
    [InlineData(",X,Y,Z\nX,1\nY,.62,1\nZ,.31,.45,1", "correlations")]
    [InlineData(",X,Y,Z\nX\nY,120\nZ,85,240", "distances")]
    [InlineData(",X,Y,Z\nX,1,1,0\nY,0,1,1\nZ,0,0,1", "marks links")]
    [InlineData(",X,Y,Z\nX,0,3,1\nY,2,0,4\nZ,1,1,0", "wins")]
    public void A_square_that_is_something_else_is_not_ranked(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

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
