using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class RespondentTests
{
    [Theory]
    [InlineData("Name,X vs Y,Y VS. Z\nr,2,1/4")]
    [InlineData("X vs Y survey\n\nid;X_Y;Y_Z\nr;2;0,25")]
    [InlineData("Timestamp,Email Address,Compare [X vs Y],Compare [Y vs Z],Age\n1/2/2026 10:00:00,r,2,1:4,40")]
    [InlineData("name,Which matters more? X vs Y,Which matters more? Y vs Z\nr,2,.25")]
    [InlineData("name,Q1. X vs Y?,Q2. Y vs Z?\nr,2,.25")]
    [InlineData("respondent_id,start_time,end_time,X_Y,Y_Z,household_size,home_town\nr,1,2,2,.25,4,Bath")]
    [InlineData("name,X_Y,Y_Z\nr,2,.25\nTotal,2,.25")]
    [InlineData("id,Q_1,Q_2\nname,X vs Y,Y vs Z\nr,2,.25")]
    [InlineData("name,X vs Y,Y vs Z\nr,2,\nname,X vs Y,Y vs Z\nr,,.25")]
    [InlineData("name,X.vs.Y,Y.vs.Z\nr,2,.25")]
    public void Pairs_are_found_among_other_columns(string text) =>
        Assert.Equal("r:X/Y=2 r:Y/Z=0.25", Read(text).Said());

    [Theory]
    [InlineData("X vs Y\n2\nNA\n3", "Respondent 1:X/Y=2 Respondent 3:X/Y=3")]
    [InlineData(
        "id,clean_air_cost,clean_air_time,cost_time\nr,2,3,4", "r:clean_air/cost=2 r:clean_air/time=3 r:cost/time=4")]
    [InlineData("id,Q_Ex_Why,Q_Ex_Zed,Q_Why_Zed\nr,2,3,4", "r:Ex/Why=2 r:Ex/Zed=3 r:Why/Zed=4")]
    [InlineData("id,Oak or Elm?,Oak or Yew?,Elm or Yew?\nr,2,3,4", "r:Oak/Elm=2 r:Oak/Yew=3 r:Elm/Yew=4")]
    [InlineData("id,base_one,base_two\nr,3,1/5", "r:base/one=3 r:base/two=0.2")]
    [InlineData(
        "id,Overall [Rent vs Light],For rent [X vs Y],For light [X vs "
        + "Y]\nr,2,3,4", "r:Rent/Light=2 r:Rent:X/Y=3 r:Light:X/Y=4")]
    [InlineData("Q1,Q2\nX vs Y,Y vs Z\n\"{\"\"ImportId\"\":1}\",{}\n2,3", "Respondent 1:X/Y=2 Respondent 1:Y/Z=3")]
    [InlineData("id,P vs Q wrt G,X vs Y wrt P\nr,2,3", "r:G:P/Q=2 r:P:X/Y=3")]
    [InlineData("id,Plan A vs Plan B,Plan B vs Plan C\nr,2,3", "r:Plan A/Plan B=2 r:Plan B/Plan C=3")]
    public void Names_come_from_the_titles(string text, string said) => Assert.Equal(said, Read(text).Said());

    [Theory]
    [InlineData("negative-left", "r:X/Y=3 r:Y/Z=0.5 r:X/Z=1")]
    [InlineData("negative-right", "r:X/Y=0.3333 r:Y/Z=2 r:X/Z=1")]
    public void A_signed_scale_is_read_only_as_it_is_told(string sign, string said)
    {
        const string text = "id,X_Y,Y_Z,X_Z\nr,-3,2,-1";

        Assert.Equal(said, Read(text, new(sign)).Said());
        Assert.Equal(ReadSetting.Sign, Refusal(text).SettledBy);
        Assert.Contains("row 2, column C", Refusal(text.Replace(",2,", ",0,"), new(sign)).Message);
    }

    [Theory]
    [InlineData("id,X vs Y,Y vs Z\nr,2,3\ns,often,3", "row 3, column B")]
    [InlineData("id,X vs Y,Y vs Z\nr,2,5,3", "splits it")]
    [InlineData("id,X_Y,Y_Z\nr,(3),2", "row 2, column B")]
    [InlineData("id,X_Y,Y_Z,X_Z\nr,3,2,much", "row 2, column D")]
    [InlineData("id,X vs Y,Y vs Z\nr,2,3\nid,Y vs X,Y vs Z\ns,2,3", "row 3, column B")]
    [InlineData("id,X vs X,Y vs Z\nr,2,3", "compared with itself")]
    [InlineData("id,unit_price\nr,2", "\"unit_price\" were not taken for pairs")]
    [InlineData("id,total_score,score_max\nr,2,9", "were not taken for pairs")]
    public void A_doubtful_column_or_cell_is_refused(string text, string cause) =>
        Assert.Contains(cause, Refusal(text).Message);

    [Fact]
    public void A_column_that_may_be_a_pair_is_not_dropped_silently() =>
        Assert.Contains("\"V_W\"", Assert.Single(Read("X_Y,Y_Z,V_W\n2,3,4").Warnings));

    [Fact]
    public void A_published_signed_survey_is_read_unedited()
    {
        var survey = Read(File.ReadAllBytes(Repository.DataSet("ahpsurvey_city200.csv")), new("negative-left"));

        Assert.Equal((5, 200, 2000), (survey.Items.Count, survey.Experts.Count, survey.Answers.Count));
    }
}
