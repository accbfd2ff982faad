using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;
using Steelyard.Judgments.Storage;

namespace Steelyard.Judgments.Experts;

/// <summary>The expert whom a route names, to be changed under their lock.</summary>
internal sealed record OneExpert(
    [FromRoute(Name = "surveyId")] Guid SurveyId,
    [FromRoute(Name = "expertId")] Guid ExpertId,
    JudgmentsDb Db,
    CancellationToken Cancel)
{
    public async Task<T> ChangeAsync<T>(Func<Expert, Task<T>> change) =>
        await Db.Experts.AnyAsync(e => e.Id == ExpertId && e.SurveyId == SurveyId && !e.IsErased, Cancel)
            ? await Db.WriteAsync(async () => await change(await Db.LockExpertAsync(ExpertId, Cancel)), Cancel)
            : throw Refuse.AsMissing("This survey has no such expert.");
}
