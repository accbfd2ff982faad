using Steelyard.Contracts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;

namespace Steelyard.Judgments.Integration;

internal static class SurveyEvents
{
    /// <summary>Tells the services of a new revision, and other systems too, though not of who may see it.</summary>
    /// <param name="previous">Its state before; null if it is new.</param>
    public static void Announce(this JudgmentsDb db, Survey survey, SurveyState? previous)
    {
        var now = survey.ToEvent();
        db.Publish(now);
        db.Publish(new SurveyChanged(
            now.SurveyId, now.Revision, now.Title, now.State, survey.Deadline, now.Items, now.Criteria, now.Options)
        {
            Terms = now.Terms,
        });
        if (now.State != previous)
        {
            db.Publish(new SurveyStateChanged(now.SurveyId, now.Revision, now.State, previous));
        }
    }
}
