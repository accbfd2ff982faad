using System.Text;
using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class LimitTests
{
    public static TheoryData<string, string> Excesses => new()
    {
        { "packed", "unpacks to more than the limit of 3 MB" },
        { "far cells", "limit of 2000000 cells" },
        { "repeated cells", "limited to 2000000 cells" },
        { "tall merges", "limit on merged cells" },
        { "many wins", "limit of 1000 answers" },
        { "many matrices", "limit of 1000 answers" },
        { "deep XML", "limit of 64 levels" },
        { "long XML", "limit of 1000000 characters" },
        { "deep JSON", "limit of 64 levels" },
        { "deep JSON rows", "limit of 64 levels" },
        { "deep YAML", "limit of 64 levels" },
        { "deep aliases", "limit of 64 levels" },
        { "many aliases", "limit of 1000000 values" },
        { "wide", "limit of 16384 columns" },
        { "open quote", "limit of 16384 columns or 1000000 characters" },
        { "many votes", "limit of 1000 answers" },
        { "many experts", "limit of 10 experts" },
        { "long name", "limit of 2000 characters" },
    };

    [Theory, MemberData(nameof(Excesses))]
    public void A_limit_is_named(string excess, string cause)
    {
        var limits = new Limits { MostMegabytes = 3, MostAnswers = 1000, MostExperts = 10 };

        Assert.Contains(cause, Assert.Throws<InvalidFileException>(() => Read(FileWith(excess), null, limits)).Message);
    }

    private static byte[] FileWith(string excess) => excess switch
    {
        "packed" => Xlsx.Of(("S", Repeat("<row/>", 600_000))),
        "far cells" => Xlsx.Of(
            [.. Enumerable.Range(0, 900).Select(i => ($"S{i}", Repeat("<row><c r='XFD1'><v>1</v></c></row>", 60)))]),
        "repeated cells" => Xlsx.Zip(new()
        {
            ["content.xml"] = "<d xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'><b><spreadsheet><t:table>"
                + "<t:table-row t:number-rows-repeated='99999999'><t:table-cell "
                + "t:number-columns-repeated='9999'><p>x</p>"
                + "</t:table-cell></t:table-row></t:table></spreadsheet></b></d>",
        }),
        "tall merges" => Xlsx.Of(("S", "<mergeCell ref='XFD2:XFD9999'/>" + Xlsx.Rows(
            "a,b,ratio\nX,Y,NA,<c r='XFD2'><v>1</v></c>" + Repeat("\nX,Y,NA", 5000)))),
        "deep XML" => Xlsx.Of(("S", Repeat("<x>", 100_000))),
        "long XML" => Xlsx.Of(("S", Xlsx.Rows(Repeat("x", 2_000_000)))),
        _ => Encoding.UTF8.GetBytes(excess switch
        {
            "deep JSON" => "{\"pj\":" + Repeat("[", 100_000),
            "deep JSON rows" => Repeat("[", 100_000),
            "deep YAML" => "Version: 2\nGoal: " + Repeat("[", 100_000),
            "deep aliases" => Aliases(100, 1),
            "many aliases" => Aliases(30, 9),
            "wide" => "a,b,ratio\nX,Y,2" + Repeat(",", 20_000),
            "open quote" => "a,b,ratio\n\"" + Repeat("X,Y,2\n", 400_000),
            "many votes" => "winner,loser,count\nX,Y,1e15",
            "many wins" => "Wins,X,Y\nX,0,1e15\nY,1,0",
            "many matrices" => Repeat(",X,Y\nX,1,2\nY,,1\n", 1001),
            "many experts" => "X vs Y\n" + Repeat("2\n", 11),
            _ => $"a,b,ratio\n{Repeat("x", 2001)},Y,2",
        }),
    };

    private static string Aliases(int levels, int each) => "Version: 2\nk0: &k0 x\n"
        + string.Concat(Enumerable.Range(1, levels).Select(i => $"k{i}: &k{i} [{Repeat($"*k{i - 1}, ", each)}]\n"))
        + $"Goal:\n  children: *k{levels}";

    private static string Repeat(string text, int times) => new StringBuilder().Insert(0, text, times).ToString();
}
