using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

public class VoteTests
{
    [Theory]
    [InlineData("winner,loser\nX,Y", "X/Y=3")]
    [InlineData("winner,loser,tie,count\nX,Y,no,2\nY,Z,yes,1", "X/Y=3 X/Y=3 Y/Z=1")]
    [InlineData("left,right,winner\nX,Y,LEFT\nX,Y,right\nX,Y,Tie", "X/Y=3 X/Y=0.3333 X/Y=1")]
    [InlineData("a,b,winner\nB,A,A\nB,C,c", "B/A=0.3333 B/C=0.3333")]
    [InlineData("a,b,winner\nB,A,A\nC,D,b", "B/A=3 C/D=0.3333")]
    [InlineData("model_a,model_b,winner\nX,Y,model_b", "X/Y=0.3333")]
    [InlineData("Annotator ID,Winner ID,Loser ID\n7,2,1", "7:2/1=3")]
    [InlineData(
        "Session ID,Winner ID,Winner Text,Loser ID,Loser Text,Valid,UA\n5,1,X,2,Y,TRUE\n5,2,Y,1,X,FALSE,z\n6,2,Y,3,Z",
        "5:X/Y=3")]
    [InlineData("juror,repo_a,repo_b,choice,multiplier\nj,X,Y,1,4\nj,Y,Z,2.0,5", "j:X/Y=4 j:Y/Z=0.2")]
    [InlineData("a,b,choice,multiplier\n2,1,1,4\n3,4,2,5", "2/1=4 3/4=0.2")]
    [InlineData("winner,loser,multiplier\nX,Y,4", "X/Y=4")]
    [InlineData("a,b,a_won\nX,Y,1\nX,Y,0\nX,Y,0.5\nX,Y,NA", "X/Y=3 X/Y=0.3333 X/Y=1")]
    [InlineData("left,right,rightChosen\nX,Y,TRUE\nX,Y,FALSE", "X/Y=0.3333 X/Y=3")]
    [InlineData("a,b,winner_a,winner_b\nX,Y,0,1\nX,Y,0,0", "X/Y=0.3333 X/Y=1")]
    [InlineData("team1,team2,score1,score2\nX,Y,0,2\nX,Y,1,1\nX,Y,,", "X/Y=0.3333 X/Y=1")]
    [InlineData("a,b,winner\n0,1,0\n1,2,1\n2,0,0", "0/1=3 1/2=3 2/0=0.3333")]
    public void The_winner_is_known_by_side_or_by_name(string text, string said) =>
        Assert.Equal(said, Read(text).Said());

    [Theory]
    [InlineData("a,b,winner\nA,B,A\nB,A,A", "row 3, column C: \"A\" could be a side or an item's name")]
    [InlineData("a,b,winner\nC,D,C\nC,D,A", "neither of the row's two items")]
    [InlineData("a,b,choice,multiplier\nX,Y,0,2", "names no side")]
    [InlineData("a,b,winner\nX,Y,0\nX,Y,1", "won_a")]
    [InlineData("a,b,choice,multiplier\nX,Y,1,0.5", "at least 1")]
    [InlineData("a,b,choice,multiplier\nX,Y,1,", "multiplier is empty")]
    [InlineData("a,b,choice,multiplier\nX,Y,,2", "no choice")]
    [InlineData("a,b,choice,multiplier\nX,Y,equal,2", "called equal")]
    [InlineData("Winner ID,Winner Text,Loser ID\n1,X,2", "both by id")]
    [InlineData("winner,loser,valid\nX,Y,maybe", "TRUE or FALSE")]
    [InlineData("winner,loser,count\nX,Y,1.5", "whole number")]
    public void A_doubtful_vote_is_refused(string text, string cause) => Assert.Contains(cause, Refusal(text).Message);

    [Fact]
    public void The_output_says_what_a_win_counts_as()
    {
        var votes = Read("winner,loser\nX,Y", new(WinRatio: 1.5));

        Assert.Equal("X/Y=1.5", votes.Said());
        Assert.Contains("ratio of 1.5", Assert.Single(votes.ToStudy().By().Complete().Warnings));
    }

    [Fact]
    public void Real_votes_with_ties_are_read_unedited()
    {
        var votes = Read(File.ReadAllBytes(Repository.DataSet("llmfao.csv")));

        Assert.Equal((59, 124, 8931), (votes.Items.Count, votes.Experts.Count, votes.Answers.Count));
    }
}
