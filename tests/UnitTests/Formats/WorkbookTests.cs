using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class WorkbookTests
{
    [Theory]
    [InlineData("<c t='s'><v>0</v></c>,Y,2", "Tokyo/Y=2")]
    [InlineData("X,Y,<c s='2'><f>1/4</f><v>0.25</v></c>", "X/Y=0.25")]
    [InlineData("X,Y,1.125\nY,Z,<c t='str'><v>0&#44;5</v></c>", "X/Y=1.125 Y/Z=0.5")]
    public void Cells_are_read_as_they_are_shown(string rows, string said) =>
        Assert.Equal(said, Read(List(rows)).Said());

    [Theory]
    [InlineData("X,Y,<c s='1'><v>45660</v></c>", "row 2, column C: \"2025-01-03\" is a date")]
    [InlineData("X,Y,<c s='1'><v>0.04375</v></c>", "\"01:03:00\" is a date or a time")]
    [InlineData("X,Y,<c t='e'><f>1/0</f><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("X,Y,<c><f>1/3</f><v/></c>", "#NO VALUE")]
    [InlineData("<c t='e'><v>#REF!</v></c>,Y,2", "#REF! where a name belongs")]
    [InlineData("X,Y,<c t='s'><v>7</v></c>", "damaged")]
    public void A_cell_that_is_no_ratio_is_refused(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidFileException>(() => Read(List(rows))).Message);

    [Fact]
    public void A_date_is_settled_by_the_opposite_entry() => Assert.Equal(
        "X/Y=3", Read(Xlsx.Of(("S", Xlsx.Rows(",X,Y\nX,1,3\nY,<c s='1'><v>45660</v></c>,1")))).Said());

    [Fact]
    public void Several_sheets_are_chosen_among_or_told_apart()
    {
        var book = Xlsx.Of(
            ("Notes", Xlsx.Rows("Read me")),
            ("North", Xlsx.Rows(",X,Y\nX,1,2\nY,,1")),
            ("South", Xlsx.Rows("a,b,ratio\nX,Y,4")));

        Assert.Equal(["North", "South"], Assert.Throws<InvalidFileException>(() => Read(book)).Choices);
        Assert.Equal("X/Y=4", Read(book, new(Sheet: "south")).Said());
        Assert.Equal("North:X/Y=2 South:X/Y=4", Read(book, new(Each: "expert")).Said());
        Assert.Contains("\"Notes\"", Assert.Single(Read(book, new(Each: "expert")).Warnings));
    }

    private static byte[] List(string rows) => Xlsx.Of(("S", Xlsx.Rows($"a,b,ratio\n{rows}")));
}
