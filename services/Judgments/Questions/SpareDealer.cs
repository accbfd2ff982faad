using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Storage;
using Steelyard.Pairwise.Questions;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Questions;

/// <summary>Plans the rest of an expert's suggested questions, as if nobody else answered.</summary>
internal sealed class SpareDealer(JudgmentsDb db, QuestionSources sources, HistoryReader reader, TimeProvider clock)
    : IDealer
{
    public const int MostSpares = 40;

    /// <summary>Those dealt before come first, so that asking again does not widen the expert's choice.</summary>
    public async Task<Deal?[]> DealAsync(QuestionRequest[] requests, bool mayWait, CancellationToken cancel)
    {
        var surveys = await sources.OfAsync([.. requests.Select(each => each.SurveyId).Distinct()], db, cancel);
        var plans = await db.WriteAsync(PlanAsync, cancel);
        return Array.ConvertAll(requests, each => plans.TryGetValue(each.ExpertId, out var spares)
            ? new Deal(surveys[each.SurveyId].Survey, [.. spares.Take(each.Count)])
            : null);

        async Task<Dictionary<Guid, List<QuestionView>>> PlanAsync()
        {
            var experts = await db.LockExpertsAsync([.. requests.Select(each => each.ExpertId)], mayWait, cancel);
            var owns = await reader.OwnAsync(experts, surveys, cancel);
            var dealt = await reader.DealtAsync([.. owns.Keys], withSpares: true, cancel);
            var (planned, added) = (new Dictionary<Guid, List<QuestionView>>(), new List<DealtPair>());
            foreach (var expert in experts)
            {
                var (source, own) = (surveys[expert.SurveyId], owns[expert.Id]);
                var earlier = own.Outstanding(source.Locate(dealt[expert.Id]));
                var spares = Consents.IsLacking(source.Survey, expert.Consents is not null) ? [] : Plan(own, earlier);
                var pairs = spares.Skip(earlier.Count).Where(own.IsKept).Select(source.PairOf);
                added.AddRange(DealtPair.Of(pairs, expert.Id, areSpare: true, clock.Now()));
                planned[expert.Id] = spares.ConvertAll(own.ViewOf);
            }

            await DealtPair.Insert.RunAsync(db, [.. added], cancel);
            return planned;
        }
    }

    /// <summary>Such as a new expert would be asked. They are dealt to nobody.</summary>
    public async Task<Deal> SampleAsync(Guid surveyId, CancellationToken cancel)
    {
        var survey = (await sources.OfAsync([surveyId], db, cancel))[surveyId].Snapshot;
        var remit = Remit.Whole(survey.Shape);
        var own = new Asked(survey, remit, Turn: 0) { BestWorst = BestWorstQuestions.In(survey, remit, []) };
        return new(survey.Survey, Plan(own, earlier: []).ConvertAll(own.ViewOf));
    }

    private static List<Question> Plan(Asked own, List<Question> earlier)
    {
        var most = Math.Min(own.Survey.SuggestedFor(own.Remit) - own.Spent, MostSpares);
        var planned = new List<Question>();
        while (planned.Count < most && Next() is { } next)
        {
            planned.Add(next);
            own = own.Supposing(next);
        }

        return planned;

        Question? Next() => planned.Count < earlier.Count ? earlier[planned.Count] : own.Next(suggestions: []);
    }
}
