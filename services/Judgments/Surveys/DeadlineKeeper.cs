using Microsoft.EntityFrameworkCore;
using Steelyard.Contracts;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Storage;
using Steelyard.ServiceDefaults.Hosting;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Surveys;

/// <summary>Stores and announces the closing of surveys whose deadline has passed.</summary>
internal sealed class DeadlineKeeper(IServiceScopeFactory scopes, TimeProvider clock, ILogger<DeadlineKeeper> logger)
    : RepeatingService(logger)
{
    protected override async Task RunRoundAsync(CancellationToken cancel)
    {
        await Task.Delay(TimeSpan.FromSeconds(5), clock, cancel);
        await using var scope = scopes.CreateAsyncScope();
        var (editor, now) = (scope.ServiceProvider.GetRequiredService<SurveyEditor>(), clock.Now());
        scope.ServiceProvider.GetRequiredService<ChangeRecorder>().By = "deadline";
        var due = scope.ServiceProvider.GetRequiredService<JudgmentsDb>().Surveys
            .Where(survey => survey.State == SurveyState.Open && survey.Deadline <= now);
        foreach (var id in await due.Select(survey => survey.Id).ToListAsync(cancel))
        {
            await editor.ChangeAsync(id, survey => survey.State = survey.StateAt(now), cancel);
        }
    }
}
