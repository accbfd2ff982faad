using System.Text;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class ListTests
{
    private const string Clean = "a,b,ratio\nCafé,Park,2.5\nPark,Gym,1/4\n";

    [Theory]
    [InlineData(Clean)]
    [InlineData("a,b,a_over_b\r\nCafé,Park,2.5\r\nPark,Gym,0.25")]
    [InlineData("a,b,ratio\rCafé,Park,2.5\rPark,Gym,1:4\r")]
    [InlineData("sep=;\nA;B;Ratio\nCafé;Park;2,5\nPark;Gym;0,25\n;;\n")]
    [InlineData("a\tb\tratio\nCafé\tPark\t2.5x\nPark\tGym\t¼\n")]
    [InlineData(
        "Our town, 2026\n\nRatio, Item A , Item B ,Notes\n\"2,5\",Cafe\u0301, Park,\"x, y\"\n\n1 / 4,PARK\u00A0,Gym\n")]
    [InlineData("a,b,ratio\nCafé,Park,2.5,\na,b,ratio\nPark\u200B,Gym,2.5E-1,\n")]
    [InlineData("criterion,a,b,ratio\nCost,Café,Park,2.5\ncost,Park,Gym,.25\n")]
    public void A_file_as_people_write_it_reads_as_the_clean_one(string text) => AssertClean(Read(text));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("latin1", false)]
    public void Usual_encodings_are_recognised(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);

        var answers = Read([.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);

        AssertClean(answers);
        Assert.Equal(name == "latin1", answers.Warnings.Any(warning => warning.Contains("Windows-1252")));
    }

    [Theory]
    [InlineData(",", "1.250", "3", 1.25)]
    [InlineData(";", "1,250", "0,5", 1.25)]
    [InlineData(";", "1.250", "0,5", 1250)]
    [InlineData("\t", "1,250", "0.5", 1250)]
    [InlineData("\t", "1,000,000", "3", 1e6)]
    [InlineData(";", "1.000,5", "3", 1000.5)]
    [InlineData(";", "100 000", "3", 1e5)]
    [InlineData(";", "0,125", "3", 0.125)]
    public void The_rest_of_the_column_settles_what_a_mark_means(string gap, string cell, string other, double ratio)
    {
        var text = $"a|b|ratio\nA|B|{cell}\nB|C|{other}\n".Replace("|", gap);

        Assert.Equal(ratio, Read(text).Answers[0].Judgment.Ratio);
    }

    [Theory]
    [InlineData("B,C,0", "not above 0")]
    [InlineData("B,C,-3", "not above 0")]
    [InlineData("B,C,1e12", "1e-9 to 1e9")]
    [InlineData("B,C,1/0", "1e-9 to 1e9")]
    [InlineData("B,C,NaN", "not a number")]
    [InlineData("B,C,½½", "not a number")]
    [InlineData("B,C,10²", "not a number")]
    [InlineData("B,C,5-Jan", "date")]
    [InlineData("B,C,1/3/2026", "date")]
    [InlineData("B,C", "ratio is empty")]
    [InlineData("B, b ,2", "compared with itself")]
    [InlineData(",C,2", "\"a\" is empty")]
    [InlineData("B,C,2,5", "splits it")]
    [InlineData("B,Smith, J,2", "more cells")]
    [InlineData("B,C,\"1,250\"", "decimal or thousands")]
    [InlineData("\"B,C,2\nC,D,3", "quotation mark")]
    [InlineData("\"B,C,2\n\"C\",D,3", "quotation mark")]
    public void An_error_names_the_row_as_a_spreadsheet_would(string row, string cause)
    {
        var error = Assert.Throws<InvalidFileException>(() => Read($"Title\na,b,ratio\n\n\"A\nA\",B,2\n{row}\n"));

        Assert.Matches("^row 5[:,]", error.Message);
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("a,b,ratio\n", "no answers")]
    [InlineData("a,b,score\nA,B,2\n", "no column called \"ratio\"")]
    [InlineData("a,b,ratio,Ratio\nA,B,2,3\n", "could each be")]
    [InlineData("PK\u0003\u0004", "workbook is damaged")]
    [InlineData("abc\0def", "not a text file")]
    public void A_file_that_is_no_list_of_answers_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidFileException>(() => Read(text)).Message);

    [Theory]
    [InlineData(1252, "Café,Park")]
    [InlineData(1252, "Größe,Qualität")]
    [InlineData(1252, "Manutenção,Localização")]
    [InlineData(1252, "Økonomi,Miljø")]
    [InlineData(1252, "¿Precio?,Área en m³")]
    [InlineData(1252, "L’été,“Œuvre”")]
    [InlineData(1250, "Jakość,Łatwość obsługi")]
    [InlineData(1254, "Güvenlik,Ulaşım kolaylığı")]
    [InlineData(1251, "Цена,Качество")]
    [InlineData(1253, "Κόστος,Ποιότητα")]
    [InlineData(1256, "السعر,الجودة")]
    [InlineData(949, "가격 경쟁력,품질 관리")]
    [InlineData(950, "產品價格,服務品質")]
    public void A_code_page_is_detected_and_Western_names_stay_as_they_were(int codePage, string names) => Assert.Equal(
        names.Split(','), Read(
            CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes($"a,b,ratio\n{names},2")).Items);

    [Fact]
    public void A_whole_matrix_as_a_list_counts_each_pair_once() =>
        Assert.Equal("X/Y=3", Read("a,b,ratio\nX,X,1\nX,Y,3\nY,X,0.33\nY,Y,1").Said());

    [Fact]
    public void A_name_is_one_name_in_a_file_of_mixed_encodings() =>
        Assert.Equal(["Café", "Park", "Né"], Read([.. "a,b,ratio\nCafé,Park,2\nCafé,N"u8, 0xE9, .. ",3"u8]).Items);

    [Fact]
    public void Names_that_differ_only_in_punctuation_draw_a_warning() => Assert.StartsWith(
        "\"Park\" and \"Park.\"", Assert.Single(Read("a,b,ratio\nPark,Gym,2\nＧｙｍ,Park.,3\n").Warnings));

    [Fact]
    public void A_limit_is_named_when_it_is_passed()
    {
        var large = Encoding.UTF8.GetBytes(Clean + new string('\n', 1_000_000));

        Assert.Contains(
            "1 MB",
            Assert.Throws<InvalidFileException>(() => Read(large, null, new() { MostMegabytes = 1 })).Message);
        Assert.Contains(
            "2 items",
            Assert.Throws<InvalidFileException>(() => Read(large, null, new() { MostItems = 2 })).Message);
    }

    [Fact]
    public void Every_row_counts_and_one_expert_can_be_picked_out()
    {
        var answers = Read("expert,a,b,ratio\nE1,A,B,2\nE2,B,C,3\ne2,B,C,4\n");

        Assert.Equal([0, 1, 1], answers.Answers.Select(answer => answer.Judgment.Expert));
        var own = answers.ToStudy().Of(answers.NumberOfExpert("e2"));
        Assert.Equal(["B", "C"], own.Items);
        Assert.Equal([new(0, 1, 3, 1), new(0, 1, 4, 1)], own.Study.Panels[0].Judgments);
        Assert.Contains("\"E1\"", Assert.Throws<InvalidFileException>(() => answers.NumberOfExpert("E3")).Message);
    }

    [Theory]
    [InlineData("2 1/2", 2.5)]
    [InlineData("1½", 1.5)]
    [InlineData("=1/8", 0.125)]
    [InlineData("'1/8", 0.125)]
    [InlineData("1:08", 0.125)]
    public void A_fraction_may_be_written_as_spreadsheets_make_people_write_it(string cell, double ratio) =>
        Assert.Equal(ratio, Read($"a,b,ratio\nA,B,{cell}").Answers[0].Ratio);

    [Theory]
    [InlineData("| a | b | ratio |\n|---|:---:|---|\n| X | Y | 2 |")]
    [InlineData("a   b   ratio\nX   Y   2")]
    [InlineData("model_a,model_b,value\nX,Y,2")]
    [InlineData("""[{"a": "X", "b": "Y", "ratio": 2, "more": {"deep": [1]}}]""")]
    [InlineData("""[["a", "b", "ratio"], ["X", "Y", "2"]]""")]
    [InlineData("a,b,ratio,in_force\nX,Y,9,FALSE\nX,Y,2,WAHR")]
    public void A_list_may_come_in_other_dress(string text) => Assert.Equal("X/Y=2", Read(text).Said());

    [Theory]
    [InlineData("Survey\nx,y,score\nP,Q,2\nQ,R,3", "a=X b=y ratio=Score", "P/Q=2 Q/R=3")]
    [InlineData("Survey,,\nx,y,score\nP,Q,2\nQ,R,3", "a=2 b=1 ratio=3", "Q/P=2 R/Q=3")]
    [InlineData("P,Q,2\nQ,R,3", "a=1 b=2 ratio=3", "P/Q=2 Q/R=3")]
    [InlineData("P,Q\nQ,R", "winner=1 loser=2", "P/Q=3 Q/R=3")]
    [InlineData("won,lost\nP,Q", "winner=1 loser=2", "P/Q=3")]
    [InlineData("a,b,ratio,parent,who\nP,Q,2,X,Z", "criterion= expert=who", "Z:P/Q=2")]
    [InlineData("a,b,winner,value\nP,Q,Q,2", "multiplier=value", "P/Q=0.5")]
    public void Columns_can_be_assigned(string text, string columns, string said) =>
        Assert.Equal(said, Read(text, new(Columns: columns.Split(' '))).Said());

    [Theory]
    [InlineData("x,y,score\nP,Q,2", ReadSetting.Columns)]
    [InlineData("a,b,winner,value\nP,Q,Q,2", ReadSetting.Columns)]
    [InlineData("repo_a,repo_b,size_a,size_b,ratio\nP,Q,1,2,2", ReadSetting.Columns)]
    [InlineData("a,b,ratio\nP,Q,-2", ReadSetting.Sign)]
    [InlineData("a;b;ratio\nP;Q;1.250", ReadSetting.DecimalMark)]
    public void An_ambiguity_names_the_setting_that_settles_it(string text, ReadSetting setting) =>
        Assert.Equal(setting, Refusal(text).SettledBy);

    [Fact]
    public void Answers_that_are_not_under_the_header_are_never_dropped_silently()
    {
        Assert.Contains("above the header", Assert.Single(Read("X,Y,2\na,b,ratio\nY,Z,3").Warnings));
        Assert.StartsWith("row 3", Refusal("a,b,ratio\nX,Y,2\n,X,Y\nX,1,3\nY,,1").Message);
    }

    [Fact]
    public void A_code_page_and_a_decimal_mark_can_be_named()
    {
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("a;b;ratio\nДом;Сад;1,250");

        var answers = Read(cyrillic, new(DecimalMark: "comma", Encoding: "windows-1251"));

        Assert.Equal(("Дом/Сад=1.25", 0), (answers.Said(), answers.Warnings.Count));
    }

    [Fact]
    public void The_summary_counts_repeats_and_shows_which_columns_were_read()
    {
        var summary = FileSummary.Of(Read("judge,a,b,ratio,note\nP,A,B,2\nP,B,A,3\nQ,A,B,2\nQ,B,C,NA"));

        Assert.Equal((3, 2, 3, 1), (summary.Items.Count, summary.Experts.Count, summary.Answers, summary.Repeats));
        Assert.Equal(["expert", "a", "b", "ratio", null], summary.Columns.Select(column => column.Role));
        Assert.Contains("row 5", Assert.Single(summary.Warnings));
    }

    private static void AssertClean(AnswerList answers)
    {
        Assert.Equal(["Café", "Park", "Gym"], answers.Items);
        Assert.Equal([new(0, 1, 2.5), new(1, 2, 0.25)], answers.Answers.Select(answer => answer.Judgment));
    }
}
