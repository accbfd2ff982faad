using System.Globalization;
using Steelyard.Formats;

namespace Steelyard.UnitTests.Formats;

/// <summary>A row of names that were seen before takes a shortcut, which must never show.</summary>
public class KnownNameRowTests
{
    [Theory]
    [InlineData("Ann,Cost,A,B,2.5")]
    [InlineData("Ann,Cost,A,B,1/3")]
    [InlineData("Ann,Cost,A,B,1.250")]
    [InlineData("Ann,Cost,A,B,0.12345678901234567")]
    [InlineData("\"Ann\",Cost,\"say \"\"x\"\"\",\"say \"\"y\"\"\",2")]
    [InlineData(" ann ,Cost, a,B ,2")]
    [InlineData(",Cost,A,B,2")]
    [InlineData("Ann,,A,B,2")]
    [InlineData("Ann,Size,C,A,2")]
    [InlineData("Ann,Cost,'=x,A,2")]
    [InlineData("Ann,Cost,A,A,2")]
    [InlineData("Ann,Cost,A,,2")]
    [InlineData("Ann,Cost,A,B,")]
    [InlineData("Ann,Cost,A,B,?")]
    [InlineData("Ann,Cost,A,B,0")]
    [InlineData("Ann,Cost,A,B,-3")]
    [InlineData("Ann,Cost,A,B,NaN")]
    [InlineData("Ann,Cost,A,B,0.0000000001")]
    [InlineData("Ann,Cost,A,B,45123")]
    [InlineData("Ann,Cost,A,B,2,5")]
    [InlineData("Ann,Cost,A,B,1.2.3")]
    [InlineData("Ann,Cost,A,B,\"2")]
    [InlineData("expert,criterion,a,b,ratio")]
    public void It_is_read_as_it_would_be_without_the_shortcut(string row)
    {
        string[] rows =
        [
            "expert,criterion,a,b,ratio", "Ann,Cost,A,B,1/3", "Ann,Size,A,B,2.5", "Ann,Cost,''=x,C,3", row, row,
        ];

        // A column that says which rows are valid turns the shortcut off.
        Assert.Equal(
            Outcome(rows.Select(line => (line == rows[0] ? "valid," : "TRUE,") + line)),
            Outcome(rows.Select(line => (line == rows[0] ? "note," : "TRUE,") + line)));
    }

    [Fact]
    public void The_limit_on_answers_holds_for_it() => Assert.Contains(
        "limit of 2 answers",
        Assert.Throws<InvalidFileException>(
            () => Files.Read("a,b,ratio\nA,B,2\nA,B,2\nA,B,2"u8.ToArray(), limits: new() { MostAnswers = 2 })).Message);

    [Fact]
    public void Many_names_and_decimals_come_through_exactly()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(0, 5000)
            .Select(_ => (
                A: $"é{random.Next(300)}",
                B: $"b{random.Next(300)}",
                Ratio: (1 + 99 * random.NextDouble()).ToString($"F{random.Next(4, 17)}", CultureInfo.InvariantCulture)))
            .ToList();

        var file = Files.Read("a,b,ratio\n" + string.Concat(rows.Select(row => $"{row.A},{row.B},{row.Ratio}\n")));

        Assert.Equal(
            rows.Select(row => (row.A, row.B, double.Parse(row.Ratio, CultureInfo.InvariantCulture))),
            file.Answers.Select(answer => (file.Items[answer.A], file.Items[answer.B], answer.Ratio)));
    }

    private static string Outcome(IEnumerable<string> rows)
    {
        try
        {
            var file = Files.Read(string.Join('\n', rows));
            return string.Join('\n', [file.Said(), .. file.Warnings, .. file.Links.Select(link => $"{link}")]);
        }
        catch (InvalidFileException fault)
        {
            return fault.Message;
        }
    }
}
