using Steelyard.Formats;
using Steelyard.Formats.Answers;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

/// <summary>How several matrices are taken to belong together.</summary>
public class ArrangementTests
{
    [Fact]
    public void The_same_items_mean_several_experts()
    {
        var file = Read($"North\n{Pair("X", "Y", 2)}\n\nSouth{Pair("X", "Y", 4)}\n\n{Pair("Y", "X", 5)}");

        Assert.Equal("North:X/Y=2 South:X/Y=4 Matrix 3:Y/X=5", file.Said());
        Assert.Contains("different experts", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_caption_may_state_the_criterion_outright() => Assert.Equal(
        ["North", "South"],
        Read($"Criterion: North\n{Pair("X", "Y", 2)}\nCriterion:,South\n{Pair("X", "Y", 4)}").Criteria);

    [Theory]
    [InlineData("Rent", "Daily life")]
    [InlineData("Offices with respect to RENT", "Table 3. Daily life")]
    public void Captions_that_name_another_matrixs_items_mean_a_hierarchy(string one, string other) => Assert.Equal(
        "Rent/Daily life=3 Rent:X/Y=2 Daily life:X/Y=2",
        Read($"{Pair("Rent", "Daily life", 3)}\n{one}\n{Pair("X", "Y", 2)}\n{other}\n{Pair("X", "Y", 2)}").Said());

    [Fact]
    public void Sheets_can_be_experts_while_their_matrices_are_criteria()
    {
        var book = Book(("North", Tree(3, 2, 4)), ("South", Tree(3, 5, 1)), ("Blank", Tree(1, 1, 1)));

        Assert.Equal(
            "North:Rent/Light=3 North:Rent:X/Y=2 North:Light:X/Y=4 South:Rent/Light=3 South:Rent:X/Y=5 "
            + "South:Light:X/Y=1",
            Read(book).Said());
    }

    [Fact]
    public void Sheets_can_be_criteria_while_their_matrices_are_experts()
    {
        var book = Book(
            ("Goal", Panel("Rent", "Light", 3, 2)), ("Rent", Panel("X", "Y", 4, 5)), ("Light", Panel("X", "Y", 6, 7)));

        Assert.Equal(
            "North:Rent/Light=3 South:Rent/Light=2 North:Rent:X/Y=4 South:Rent:X/Y=5 North:Light:X/Y=6 "
            + "South:Light:X/Y=7",
            Read(book).Said());

        static string Panel(string a, string b, int north, int south) =>
            $"North\n{Pair(a, b, north)}\nSouth\n{Pair(a, b, south)}";
    }

    [Fact]
    public void Experts_who_agree_all_count_and_a_copy_does_not()
    {
        var (same, other) = (Pair("X", "Y", 2), Pair("X", "Y", 3));

        Assert.Equal(2, Read($"Expert 1\n{same}\nExpert 2\n{same}").Answers.Count);
        Assert.Equal(3, Read($"North\n{same}\nSouth\n{other}\nEast\n{same}").Answers.Count);
        Assert.Equal(2, Read($"North\n{same}\nSouth\n{same}", new(Each: "expert")).Answers.Count);
        Assert.Equal(2, Read(Book(("In1", same), ("In2", same))).Answers.Count);
        Assert.Single(Read(Book(("Data", same), ("Working", same))).Answers);

        var copied = Read($"Answers\n{same}\nTimes the weights\n{same}");
        Assert.Equal("X/Y=2", copied.Said());
        Assert.Equal("Passed over as a copy of another matrix: B7:C8.", Assert.Single(copied.Warnings));
    }

    [Theory]
    [InlineData("", 2.449)]
    [InlineData("Average", 2.5)]
    [InlineData("Consolidated", 2)]
    public void The_experts_mean_is_not_one_more_expert(string caption, double mean) => Assert.Equal(
        "North:X/Y=2 South:X/Y=3",
        Read($"North\n{Pair("X", "Y", 2)}\nSouth\n{Pair("X", "Y", 3)}\n{caption}\n{Pair("X", "Y", mean)}").Said());

    [Fact]
    public void Where_the_file_does_not_say_the_blocks_are_listed_and_can_be_picked_and_named()
    {
        var text = $"{Pair("Rent", "Light", 3)}\n\n{Pair("X", "Y", 2)}\n\n{Pair("X", "Y", 4)}";
        const string said = "Rent/Light=3 Rent:X/Y=2 Light:X/Y=4";

        var refusal = Refusal(text);

        Assert.Equal(["B2:C3", "B6:C7", "B10:C11"], refusal.Blocks.Select(block => block.Range));
        Assert.Contains("B6:C7, B10:C11 (\"X\", \"Y\"…)", refusal.Message);
        Assert.Equal(said, Picked(text, "B2:C3", "B6:C7;criterion=Rent", "$A$9:$C$11;criterion=Light").Said());
        Assert.Equal("A; B:X/Y=4", Picked(text, "b10:c11;expert=A; B").Said());
        Assert.Contains("in order", Assert.Single(Read(text, new(Each: "criterion")).Warnings));
    }

    [Theory]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,,1,2", "B2:C3", "X/Y=2")]
    [InlineData(",X,Y,Z\nX,1,2,3\nY,,1,4\nZ,,,1", "C3:D4", "Item 1/Item 2=4")]
    [InlineData(",X,Y,Z\nX,1\nY,.62,1\nZ,.31,.45,1", "B2:D4", "Y/X=0.62 Z/X=0.31 Z/Y=0.45")]
    [InlineData("junk,a,b,ratio\n7,X,Y,2\n8,Y,Z,3\nTotal,,,5", "B1:D3", "X/Y=2 Y/Z=3")]
    public void A_range_is_read_whatever_stands_around_it(string text, string range, string said) =>
        Assert.Equal(said, Picked(text, range).Said());

    [Fact]
    public void A_range_applies_to_the_sheet_that_it_names_or_else_to_each()
    {
        var book = Book(("North", Pair("X", "Y", 2)), ("It is South", Pair("X", "Y", 4)));

        Assert.Equal("North:X/Y=2 It is South:X/Y=4", Read(book, new() { Ranges = ["B2:C3"] }).Said());
        Assert.Equal("X/Y=4", Read(book, new() { Ranges = ["'It is South'!B2:C3"] }).Said());
        Assert.Equal("X/Y=2", Read(book, new(Sheet: "north") { Ranges = ["B2:C3"] }).Said());
        Assert.All(
            new[] { ("East!B2:C3", "choose one of"), ("F2:G3", "no answers in F2:G3"), ("B2-C3", "is no range") },
            bad => Assert.Contains(
                bad.Item2, Assert.Throws<InvalidFileException>(
                    () => Read(book, new() { Ranges = [bad.Item1] })).Message));
    }

    [Fact]
    public void What_may_be_answers_and_is_not_read_is_named()
    {
        Assert.Contains("row 6, column B", Read($"{Pair("X", "Y", 2)}\n\n,X,Y\nOak,4,7\nElm,5,2").Warnings.Single());
        Assert.Contains("F3:G4", Read("a,b,ratio,n,o,p,q\nP,Q,2,,,X,Y\nQ,R,3,,X,1,2\nR,S,4,,Y,,1").Warnings.Single());
    }

    private static string Pair(string a, string b, double ratio) =>
        FormattableString.Invariant($",{a},{b}\n{a},1,{ratio}\n{b},,1");

    private static string Tree(int top, int rent, int light) =>
        $"{Pair("Rent", "Light", top)}\nRent\n{Pair("X", "Y", rent)}\nLight\n{Pair("X", "Y", light)}";

    private static byte[] Book(params (string Name, string Text)[] sheets) =>
        Xlsx.Of([.. sheets.Select(sheet => (sheet.Name, Xlsx.Rows(sheet.Text)))]);

    private static AnswerList Picked(string text, params string[] ranges) => Read(text, new() { Ranges = ranges });
}
