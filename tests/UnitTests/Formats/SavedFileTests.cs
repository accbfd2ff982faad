using System.Text.Json.Nodes;
using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

/// <summary>Small simulated files in the layouts that real ones have, each with its right result.</summary>
public class SavedFileTests
{
    private static readonly Dictionary<string, JsonNode> Expected = JsonNode.Parse(Saved("expected.json"))!.AsArray()
        .ToDictionary(one => $"{one!["file"]}", one => one!);

    public static TheoryData<string> Ranked => [.. Expected.Keys.Where(name => Expected[name]["weights"] is not null)];

    public static TheoryData<string> Refused => [.. Expected.Keys.Where(name => Expected[name]["weights"] is null)];

    [Theory, MemberData(nameof(Ranked))]
    public void A_file_ranks_as_it_was_saved(string name)
    {
        var options = (Expected[name]["options"]?.AsArray() ?? []).Chunk(2).ToLookup(o => $"{o[0]}", o => $"{o[1]}");
        var choices = new ReadChoices(Columns: [.. options["--column"]], Each: options["--each"].FirstOrDefault())
        {
            Entries = options["--entries"].FirstOrDefault(),
        };

        var file = Read(Saved(name), choices);
        var ranking = file.ToStudy()
            .Excluding(options["--exclude"].Select(file.NumberOfExpert).ToHashSet())
            .By()
            .Complete();

        var weights = Expected[name]["weights"]!.AsObject();
        var tolerance = (double?)Expected[name]["tolerance"] ?? 1e-6;
        Assert.Equal(weights.Select(item => item.Key).Order(), ranking.Items.Select(item => item.Name).Order());
        Assert.All(ranking.Items, item => Assert.Equal((double)weights[item.Name]!, item.Weight, tolerance));
    }

    [Theory, MemberData(nameof(Refused))]
    public void A_file_that_does_not_say_enough_is_refused_by_name(string name)
    {
        var refusal = Assert.Throws<InvalidFileException>(() => Read(Saved(name)));

        Assert.All(Expected[name]["refusal names"]!.AsArray(), words => Assert.Contains($"{words}", refusal.Message));
    }

    [Theory]
    [InlineData("question-codes.tsv", null)]
    [InlineData("settings-sheet-ranked.xlsx", null)]
    [InlineData("worded-answers.csv", ReadSetting.Meanings)]
    [InlineData("win-counts.csv", ReadSetting.Wins)]
    [InlineData("signed-slider.csv", ReadSetting.Columns)]
    public void A_refusal_suggests_only_what_can_help(string name, ReadSetting? setting) =>
        Assert.Equal(setting, Assert.Throws<InvalidFileException>(() => Read(Saved(name))).SettledBy);

    [Theory]
    [InlineData("matrices-side-by-side.xlsx", "expert")]
    [InlineData("experts-stacked.xlsx", "expert")]
    [InlineData("hierarchy-on-one-sheet.xlsx", "criterion")]
    public void Matrices_that_show_how_they_belong_together_need_no_option(string name, string each) =>
        Assert.Equal(Read(Saved(name), new(Each: each)).Answers, Read(Saved(name)).Answers);

    [Theory]
    [InlineData("russian-1251.csv", "Windows-1251")]
    [InlineData("chinese-gbk.csv", "GB18030")]
    [InlineData("japanese-932.csv", "Shift_JIS")]
    public void The_code_page_that_was_assumed_is_named(string name, string codePage) =>
        Assert.Contains(codePage, Assert.Single(Read(Saved(name)).Warnings));
}
