namespace Steelyard.Judgments.Questions;

/// <summary>Gets the next questions of the expert who is making a request.</summary>
internal static partial class NextQuestions
{
    /// <summary>The question to show, and the one to hold ready.</summary>
    public const int Both = 2;

    public static Task<List<QuestionView>> GetAsync(Guid surveyId, HttpContext http, int count) =>
        http.RequestServices.GetRequiredService<DealBatcher<Dealer>>().DealAsync(surveyId, http, count);

    /// <summary>
    /// For the reply to an answer that is stored already, which must be acknowledged whatever happens.
    /// </summary>
    public static async Task<List<QuestionView>?> TryGetAsync(Guid surveyId, HttpContext http)
    {
        try
        {
            return await GetAsync(surveyId, http, Both);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            LogFailed(http.RequestServices.GetRequiredService<ILogger<Dealer>>(), fault);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "An answer was stored, but no next question could be sent with its receipt.")]
    private static partial void LogFailed(ILogger logger, Exception fault);
}
