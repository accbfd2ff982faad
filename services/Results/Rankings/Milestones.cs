using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Results.Storage;

namespace Steelyard.Results.Rankings;

internal enum Milestone
{
    None,
    Disconnected,
    Settled,
}

/// <summary>
/// Tells other systems when a ranking comes apart or settles. That is decided here and not in the worker, because only
/// here do a survey's rankings pass one at a time and in order.
/// </summary>
internal static class Milestones
{
    /// <summary>For a ranking that the caller's transaction has just stored.</summary>
    public static async Task AnnounceAsync(this ResultsDb db, RankingComputed computed, Milestone before)
    {
        var (surveyId, version, _, ranking) = computed;
        var now = ranking switch
        {
            { Status: RankingStatus.Disconnected } => Milestone.Disconnected,
            { Settled.IsSettled: true } => Milestone.Settled,

            // A preliminary ranking does not say whether it has settled.
            { IsPreliminary: true } when before == Milestone.Settled => before,
            _ => Milestone.None,
        };
        if (now == before)
        {
            return;
        }

        await db.Rankings.Where(row => row.SurveyId == surveyId)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Milestone, now));
        if (now != Milestone.None)
        {
            db.Publish(now == Milestone.Settled
                ? new RankingBecameSettled(surveyId, version, ranking)
                : new RankingDisconnected(surveyId, version, ranking.Components, ranking.AnswersToConnect));
        }
    }
}
