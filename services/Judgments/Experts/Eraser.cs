using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Experts;

/// <summary>Erases an expert whom the caller's transaction has locked. The caller scrubs afterwards.</summary>
internal sealed class Eraser(JudgmentsDb db, Roster roster, ChangeRecorder recorder, TimeProvider clock)
{
    /// <summary>In the record of changes, which is all that is left to count withdrawals by.</summary>
    public const string Withdrew = "withdrew";

    public Task EraseAsync(Expert expert, bool withAnswers, CancellationToken cancel)
    {
        recorder.Record(
            expert.SurveyId, new Difference("erased", To: withAnswers ? "answers" : "name", ExpertId: expert.Id));
        return RemoveAsync(expert, withAnswers, cancel);
    }

    public Task WithdrawAsync(Expert expert, CancellationToken cancel)
    {
        recorder.By = "expert";
        recorder.Record(expert.SurveyId, new Difference(Withdrew));
        return RemoveAsync(expert, withAnswers: true, cancel);
    }

    private async Task RemoveAsync(Expert expert, bool withAnswers, CancellationToken cancel)
    {
        var (surveyId, id) = (expert.SurveyId, expert.Id);
        (expert.Name, expert.Email, expert.GroupName, expert.Background) = (Expert.ErasedName, null, null, null);
        expert.Language = null;
        (expert.MailedAt, expert.MailFault) = (null, null);
        expert.Hold([], clock.Now());
        await roster.RevokeAsync(id, cancel);
        await db.Skips.Where(skip => skip.ExpertId == id).ExecuteDeleteAsync(cancel);
        await db.DealtPairs.Where(pair => pair.ExpertId == id).ExecuteDeleteAsync(cancel);
        await db.UsedKeys.Where(key => key.ExpertId == id).ExecuteDeleteAsync(cancel);
        await db.Changes.Where(c => c.SurveyId == surveyId && c.ExpertId == id && c.What == Facts.Group)
            .ExecuteDeleteAsync(cancel);

        // Answers that stay keep the consent under which they were given.
        var entries = db.AnswerLog.IgnoreQueryFilters().Where(entry => entry.ExpertId == id);
        if (withAnswers)
        {
            await entries.ExecuteDeleteAsync(cancel);
            (expert.IsErased, expert.Revision, expert.Conflicts, expert.Consents) = (true, expert.Version, null, null);
        }
        else
        {
            await entries.ExecuteUpdateAsync(set => set.SetProperty(e => e.Comment, (string?)null), cancel);
        }

        db.Publish(expert.Revise(clock.Now()));
    }
}
