using Steelyard.Contracts;
using Steelyard.Judgments.CatchUp;

namespace Steelyard.UnitTests.Services;

public class CheckpointSelectorTests
{
    private readonly Guid[] _ids =
        [.. Enumerable.Range(0, 3 * CheckpointSelector.MostBusySurveys).Select(_ => Guid.NewGuid())];

    private readonly CheckpointSelector _selector = new();

    [Fact]
    public void Surveys_that_are_being_answered_take_selector()
    {
        Assert.Equal(_ids, Choose(revision: 1, version: 1));

        Assert.Equal(_ids, Choose(1, 2).Concat(Choose(1, 3)).Concat(Choose(1, 4)));
        Assert.Equal(_ids, Choose(1, 5).Concat(Choose(1, 6)).Concat(Choose(1, 7)));
    }

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 3)]
    public void A_survey_that_has_paused_or_been_edited_does_not_wait(long revision, long version)
    {
        Choose(1, 1);
        Assert.NotEqual(_ids, Choose(1, 2));

        Assert.Equal(_ids, Choose(revision, version));
    }

    private Guid[] Choose(long revision, long version) =>
    [
        .. _selector.Choose([.. _ids.Select(id => new SurveyCheckpoint(id, revision, version))])
            .Select(survey => survey.SurveyId),
    ];
}
