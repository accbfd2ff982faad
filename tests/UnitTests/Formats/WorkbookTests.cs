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
    [InlineData("X,Y,<c><f>1/3</f><v/></c>", "a formula whose result the file does not hold")]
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

    [Theory]
    [InlineData("../xl/./s0.xml")]
    [InlineData("./s0.xml")]
    public void A_part_may_be_named_by_a_relative_path(string target)
    {
        var parts = Xlsx.Parts(("S", Xlsx.Rows("a,b,ratio\nX,Y,2")));
        parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].Replace("/xl/s0.xml", target);

        Assert.Equal("X/Y=2", Read(Xlsx.Zip(parts)).Said());
    }

    [Fact]
    public void A_matrix_may_have_each_entry_merged_over_two_columns()
    {
        var parts = Xlsx.Parts(("S", Xlsx.Rows(",X,,Y,,Z\nX,1,,3,,5\nY,1/3,,1,,2\nZ,0.2,,0.5,,1")));
        parts["xl/s0.xml"] = parts["xl/s0.xml"].Replace(
            "</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:C2'/><mergeCell ref='D2:E2'/></mergeCells>");

        var file = Read(Xlsx.Zip(parts));

        Assert.Equal(("X/Y=3 X/Z=5 Y/Z=2", "B2:F4"), (file.Said(), file.Blocks[0].Range));
    }

    /// <summary>
    /// LibreOffice saved both. Each has merged cells, formulas, a date, a comment and a hidden sheet.
    /// </summary>
    [Theory]
    [InlineData("two-sheets.xls")]
    [InlineData("two-sheets.ods")]
    public void Other_kinds_of_workbook_are_read_alike(string name)
    {
        var file = Read(Saved(name), new(Each: "expert"));

        Assert.Equal(
            "Matrix:Café/Old park=3 Matrix:Café/公園=0.25 North:Café/Old park=2 North:Old park/公園=1.125 South:Café/公園=4",
            file.Said());
        Assert.Contains("Hidden sheets were not read: \"Draft\".", file.Warnings);
    }

    [Theory]
    [InlineData("two-sheets.xls")]
    [InlineData("two-sheets.ods")]
    public void A_damaged_workbook_of_another_kind_is_read_or_refused(string name)
    {
        var (random, clean, refused) = (new Random(3), Saved(name), 0);
        for (var run = 0; run < 300; run++)
        {
            var bytes = clean[..(run % 10 == 0 ? random.Next(4, clean.Length) : clean.Length)];
            for (var change = 0; change < 8; change++)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            var fault = Record.Exception(() => Read(bytes, new(Each: "expert")));

            Assert.True(fault is null or InvalidFileException, $"Run {run}: {fault}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 30, 299);
    }

    private static byte[] List(string rows) => Xlsx.Of(("S", Xlsx.Rows($"a,b,ratio\n{rows}")));
}
