using Steelyard.Contracts;

namespace Steelyard.Judgments.CatchUp;

/// <summary>
/// Chooses the surveys for each checkpoint. One that is being answered nearly always differs from its copies, and
/// finding that nothing is lost costs every service some work. So such surveys take turns. Any other is always chosen.
/// </summary>
internal sealed class CheckpointSelector
{
    public const int MostBusySurveys = 8;

    private Dictionary<Guid, (SurveyCheckpoint Before, int Waited)> _known = [];

    public List<SurveyCheckpoint> Choose(List<SurveyCheckpoint> all)
    {
        var waiting = all.Where(IsBusy).Select(survey => survey.SurveyId)
            .OrderByDescending(id => _known[id].Waited)
            .Skip(MostBusySurveys)
            .ToHashSet();
        _known = all.ToDictionary(
            survey => survey.SurveyId,
            survey => (survey, waiting.Contains(survey.SurveyId) ? _known[survey.SurveyId].Waited + 1 : 0));
        return all.FindAll(survey => !waiting.Contains(survey.SurveyId));
    }

    // A new revision may revoke somebody's access, so it does not wait.
    private bool IsBusy(SurveyCheckpoint now) => _known.TryGetValue(now.SurveyId, out var known)
        && known.Before.Revision == now.Revision
        && known.Before.Version != now.Version;
}
