using Steelyard.Contracts;
using Steelyard.ServiceDefaults.Bus;

namespace Steelyard.UnitTests.Services;

public class StoredMessagesTests
{
    private const string Rejected = "steelyard.v1.command-rejected";

    [Theory]
    [InlineData(Rejected)]
    [InlineData("CommandRejected")]
    public void A_row_is_written_under_its_exchange_and_read_under_its_old_name_too(string name)
    {
        var message = StoredMessages.Read(name, """{"commandId":null,"status":400,"reason":"No."}""");

        Assert.Equal(new CommandRejected(null, 400, "No."), message);
        Assert.Equal(Rejected, StoredMessages.NameOf(message));
    }

    [Theory]
    [InlineData("CommandAccepted", typeof(CommandAccepted))]
    [InlineData("ExpertDefined", typeof(ExpertDefined))]
    [InlineData("JudgmentRecorded", typeof(JudgmentRecorded))]
    [InlineData("JudgmentsImported", typeof(JudgmentsImported))]
    [InlineData("RankingBecameSettled", typeof(RankingBecameSettled))]
    [InlineData("RankingDisconnected", typeof(RankingDisconnected))]
    [InlineData("SurveyChanged", typeof(SurveyChanged))]
    [InlineData("SurveyDefined", typeof(SurveyDefined))]
    [InlineData("SurveyStateChanged", typeof(SurveyStateChanged))]
    public void Each_name_that_0_1_0_stored_leads_to_its_message(string name, Type message) =>
        Assert.Equal(message, StoredMessages.TypeOf(name));

    [Theory]
    [InlineData("steelyard.v1.from-a-later-release", "{}", "does not know")]
    [InlineData(Rejected, """{"commandId":null,"status":400,"reason":"No.","addedLater":1}""", "addedLater")]
    [InlineData(Rejected, """{"commandId":null,"reason":"No."}""", "status")]
    [InlineData(Rejected, """{"commandId":""", "JSON")]
    [InlineData(Rejected, "null", "null")]
    public void A_row_that_cannot_be_read_in_full_is_refused(string name, string body, string cause) =>
        Assert.Contains(cause, Assert.Throws<MessageRefusedException>(() => StoredMessages.Read(name, body)).Message);
}
