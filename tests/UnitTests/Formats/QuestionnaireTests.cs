using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class QuestionnaireTests
{
    private const string Said = "r:Oak/Elm=3 r:Oak/Yew=0.2 r:Elm/Yew=1";

    [Theory]
    [InlineData("id,Oak vs Elm,How much?,Oak vs Yew,How much?,Elm vs Yew,How much?\nr,left,3,right,5,equal,")]
    [InlineData("id,Oak vs Elm,Strength,Oak vs Yew,Strength,Elm vs Yew,Strength\nr,1,3,2,5,1,1")]
    [InlineData("id,Mana Oak atau Elm?,Skala,Mana Oak atau Yew?,Skala,Mana Elm atau Yew?,Skala\nr,Oak,3,Yew,5,Elm,1")]
    [InlineData("id,Oak or Elm?,By,Oak or Yew?,By,Elm or Yew?,By\nr,Oak,3 - somewhat,Yew,Strongly (5),Same,4")]
    [InlineData("id,side Oak vs Elm,size Oak vs Elm,side Oak vs Yew,size,side Elm vs Yew,size\nr,A,3,B,5,A,1")]
    [InlineData("id,Oak vs Elm,Oak vs Yew,Elm vs Yew\nr,Oak 3x,5 times yew,No difference")]
    [InlineData("Pair,r,s\nOak vs Elm,3,\nOak vs Yew,1/5,\nElm vs Yew,1,")]
    public void A_pair_may_be_asked_in_many_ways(string text) => Assert.Equal(Said, Read(text).Said());

    [Fact]
    public void Words_are_asked_about_once_whichever_item_they_name()
    {
        const string text = "id,Oak vs Elm,Oak vs Yew,Elm vs Yew\nr,Rather Oak,Surely Yew,Level\ns,Rather elm,Pass,";
        string[] meanings = ["rather {item}=3", "Surely Yew=5", "Level=1", "Pass=skip"];

        var refusal = Refusal(text);

        Assert.Equal(["Rather {item}", "Surely {item}", "Level", "Pass"], refusal.Choices);
        Assert.StartsWith("row 2, column B: \"Rather Oak\"", refusal.Message);
        Assert.Equal($"{Said} s:Oak/Elm=0.3333", Read(text, new() { Meanings = meanings }).Said());
    }

    [Fact]
    public void A_row_among_the_pairs_that_names_none_is_not_dropped_silently()
    {
        var file = Read(",North,South\nOak v Elm,3,2\nOak vs Yew,5,7\nElm vs Yew,2,4");

        Assert.Equal(["North", "South"], file.Experts.Select(expert => expert.Name));
        Assert.Equal("These rows were not read as pairs: \"Oak v Elm\".", Assert.Single(file.Warnings));
    }

    [Fact]
    public void A_grid_of_words_takes_one_item_from_its_question_and_one_from_each_row()
    {
        string[] meanings = ["Slightly {item}=3", "Much more {item}=7", "Much more this one=1/7"];

        var file = Read(Saved("worded-answers.csv"), new() { Meanings = meanings });

        Assert.Equal(["shade", "Water", "Soil"], file.Items);
        Assert.Equal([3, 1 / 7.0, 1, 7, 1, 3], file.Answers.Select(answer => answer.Ratio));
    }

    [Theory]
    [InlineData("a,b,ratio\nX,Y,much less", "much less=1/5", "X/Y=0.2")]
    [InlineData("a,b,choice,multiplier\nX,Y,droite,fort", "droite=1/2,fort=5", "X/Y=0.2")]
    [InlineData(",left,level,right\nP,,,x,Q\nQ,x,,,R", "left=4,level=1,right=1/4", "P/Q=0.25 Q/R=4")]
    public void Meanings_hold_in_other_shapes_too(string text, string meanings, string said) =>
        Assert.Equal(said, Read(text, new() { Meanings = meanings.Split(',') }).Said());

    [Fact]
    public void A_slider_is_settled_one_question_at_a_time()
    {
        var (file, choices) = (Saved("signed-slider.csv"), new ReadChoices(Columns: ["ratio=score"]));

        Assert.Equal(ReadSetting.Sign, Asked(choices));
        Assert.Equal(ReadSetting.Slider, Asked(choices with { Sign = "negative-left" }));
        Assert.Equal(ReadSetting.Slider, Asked(choices with { Sign = "negative-left", SliderEnd = 5 }));
        Assert.Equal(
            "overall:Oak/Elm=7 overall:Elm/Yew=1 overall:Oak/Yew=0.2",
            Read(file, choices with { Sign = "negative-left", SliderEnd = 8 }).Said());

        ReadSetting? Asked(ReadChoices sofar) => Assert.Throws<InvalidFileException>(() => Read(file, sofar)).SettledBy;
    }

    [Fact]
    public void Titles_with_too_little_evidence_are_pairs_if_the_user_says_so()
    {
        Assert.Equal(ReadSetting.Joiner, Refusal("id,cost_speed\nr,2").SettledBy);
        Assert.Equal("r:cost/speed=2", Read("id,cost_speed\nr,2", new() { Joiner = "_" }).Said());
        Assert.Equal("r:价格/质量=2", Read("id,价格比质量\nr,2", new() { Joiner = "比" }).Said());
    }

    [Theory]
    [InlineData(",5,3,1,3,5\nOak,,✓,,,,Elm\n,,,,,5,Yew\nElm,,,X,,,Yew")]
    [InlineData("No,A,5,3,1,1/3,0.2,B\n1,Oak,,x,,,,Elm\n2,Oak,,,,,x,Yew\n3,Elm,,,x,,,Yew\n4,Elm,,,,,,Oak")]
    [InlineData("j,A,,B,,A or B,(1-9)\n2,Oak,,Elm,,A,3\n3,,,Yew,,b,5\n4,,,0,,A,7\n3,Elm,,Yew,,,1\n\nNotes")]
    public void A_short_questionnaire_is_found_among_other_cells(string text) =>
        Assert.Equal(Said.Replace("r:", ""), Read($"Our garden\n\n{text}").Said());

    [Theory]
    [InlineData(",5,3,1,3,5\nOak,,x,,,,Elm\nOak,x,,,x,,Yew", "row 3, column E: this row has a tick already")]
    [InlineData("A,B,A or B,Scale\nOak,Elm,,3", "row 2, column C: write A or B")]
    [InlineData(",North,South\nX vs Y,3,2\nY vs Z,4,0", "row 3, column C")]
    public void A_fault_in_one_is_named_at_its_cell(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

    [Theory]
    [InlineData("Item,Best to others,Others to worst\nX,1,8\nY,2,4\nZ,8,1")]
    [InlineData(",X,Y,Z\nBest,1,2,8\n\n,X,Y,Z\nWorst,8,4,1")]
    [InlineData("Terbaik,X,Y,Z\nX,1,2,8\n\nTerburuk,Z\nX,8\nY,4\nZ,1")]
    public void Best_worst_answers_may_lie_either_way(string text) =>
        Assert.Equal("X/Y=2 X/Z=8 Y/Z=4", Read(text).Said());
}
