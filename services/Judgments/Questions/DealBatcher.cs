using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Languages;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments.Questions;

/// <param name="Count">The most questions that are wanted.</param>
internal sealed record QuestionRequest(Guid SurveyId, Guid ExpertId, int Count);

/// <param name="Questions">None if the expert is done or has yet to consent, or the survey is not open.</param>
internal sealed record Deal(Survey Survey, List<QuestionView> Questions)
{
    public List<QuestionView> PutTo(HttpContext http)
    {
        var translator = Translator.For(http, Survey);
        return Questions.ConvertAll(question => question.PutIn(Survey.Wording, translator));
    }
}

internal interface IDealer
{
    /// <param name="mayWait">
    /// For a single request: whether to wait for a lock or for a survey's first count. Many must not wait for one.
    /// </param>
    /// <returns>For each request its deal, or null if it would have had to wait.</returns>
    Task<Deal?[]> DealAsync(QuestionRequest[] requests, bool mayWait, CancellationToken cancel);
}

/// <summary>Lets the experts who ask together share one transaction.</summary>
internal sealed class DealBatcher<TDealer>(IServiceProvider root, IServiceScopeFactory scopes, TimeProvider clock)
    : Batcher<JudgmentsDb, QuestionRequest, Deal?>(scopes)
    where TDealer : IDealer
{
    private static readonly ObjectFactory<TDealer> Create =
        ActivatorUtilities.CreateFactory<TDealer>([typeof(JudgmentsDb), typeof(HistoryReader)]);

    private readonly IServiceScopeFactory _scopes = scopes;

    /// <summary>Deals to the expert who is making the request.</summary>
    public async Task<List<QuestionView>> DealAsync(Guid surveyId, HttpContext http, int count)
    {
        var (services, cancel) = (http.RequestServices, http.RequestAborted);
        var request = new QuestionRequest(surveyId, ExpertAuthentication.IdOf(http.User), count);
        var deal = await RunAsync(request, cancel)
            ?? (await services.GetRequiredService<TDealer>().DealAsync([request], mayWait: true, cancel))[0]!;
        return deal.PutTo(http);
    }

    protected override Task<Deal?[]> HandleAsync(JudgmentsDb db, QuestionRequest[] requests) =>
        Create(root, [db, new HistoryReader(db, _scopes, clock)])
            .DealAsync(requests, mayWait: false, CancellationToken.None);
}
