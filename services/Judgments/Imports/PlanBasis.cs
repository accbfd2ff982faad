using Microsoft.EntityFrameworkCore;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Imports;

/// <summary>What an <see cref="ImportPlan"/> rests on. Two readings show how much of the plan still holds.</summary>
/// <param name="Experts">All the survey's.</param>
/// <param name="Versions">Of the experts whose names the file has.</param>
/// <param name="Skips">By the id of each of their skips, whose it is.</param>
/// <param name="Digest">It changes with anything that would change more than one expert's own decisions.</param>
internal sealed record PlanBasis(
    List<Expert> Experts, Dictionary<Guid, long> Versions, Dictionary<Guid, Guid> Skips, string Digest)
{
    public static string NameOf(FileExpert expert) => expert.Name is "" ? "Imported answers" : expert.Name;

    public static async Task<PlanBasis> ReadAsync(
        AnswerList file, Survey survey, JudgmentsDb db, CancellationToken cancel)
    {
        var own = db.Experts.AsNoTracking().Where(expert => expert.SurveyId == survey.Id);
        var experts = await own.ToListAsync(cancel);
        var labelled = new ExpertLabels().Of(experts);
        var named = Among(file.Experts);
        var versions = named.ToDictionary(e => e.Expert.Id, e => e.Expert.Version);
        var skipped = await db.Skips.Where(skip => own.Any(expert => expert.Id == skip.ExpertId))
            .Select(skip => new { skip.Id, skip.ExpertId })
            .ToListAsync(cancel);
        var skips = skipped.Where(s => versions.ContainsKey(s.ExpertId)).ToDictionary(s => s.Id, s => s.ExpertId);
        var digest = StoredJson.Write(new
        {
            survey.Criteria,
            survey.IsAnonymous,
            Items = survey.Items.OrderBy(item => item.Id).Select(item => new { item.Id, item.Name, item.Role }),
            Experts = named.Select(e => new { e.Label, e.Expert.Id }),

            // Their answers decide whether they are taken for the same people.
            Nameless = Among(file.Experts.Where(expert => !expert.IsNamed)).Select(e => e.Expert.Version),
        });
        return new PlanBasis(experts, versions, skips, digest);

        List<(string Label, Expert Expert)> Among(IEnumerable<FileExpert> people)
        {
            var names = people.Select(expert => Names.Key(NameOf(expert))).ToHashSet();
            return names.Count == 0 ? [] : labelled.FindAll(e => names.Contains(Names.Key(e.Label)));
        }
    }

    /// <summary>The experts who have answered, skipped or been edited since a reading with the same digest.</summary>
    public IEnumerable<Guid> ChangedSince(PlanBasis earlier) =>
        Versions.Keys.Where(expert => Versions[expert] != earlier.Versions[expert])
            .Concat(Skips.Except(earlier.Skips).Concat(earlier.Skips.Except(Skips)).Select(skip => skip.Value));
}
