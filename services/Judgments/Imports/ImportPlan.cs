using Microsoft.EntityFrameworkCore;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;
using Steelyard.ServiceDefaults.Storage;

namespace Steelyard.Judgments.Imports;

/// <summary>What a file would change in a survey. A preview and an import both begin with it, and so agree.</summary>
internal sealed class ImportPlan : IImport
{
    private const string Unnamed = "Imported answers";

    private readonly AnswerList _file;
    private readonly Survey _survey;
    private readonly Expert?[] _known;
    private readonly Guid[] _ids;
    private readonly FileResponses _responses;
    private readonly DateTime _now;
    private readonly bool _hadExperts;
    private readonly string _digest;

    private ImportPlan(
        AnswerList file, Survey survey, Placement placement, Basis basis, List<LogEntry> log, bool areNew, DateTime now)
    {
        (var experts, _, var skips, _digest) = basis;
        (_file, _survey, Placement, _hadExperts, _now) = (file, survey, placement, experts.Count > 0, now);
        var labels = new ExpertLabels();
        var byName = labels.Of(experts).ToDictionary(e => Names.Key(e.Label), e => e.Expert);
        var names = file.Experts.Select(expert => expert.Name is "" ? Unnamed : expert.Name).ToArray();
        _known = [.. names.Select(name => areNew ? null : byName.GetValueOrDefault(Names.Key(name)))];
        _ids = [.. _known.Select(expert => expert?.Id ?? ImportedIds.NewExpert())];
        _responses = new FileResponses(file, placement, new SurveySnapshot(survey), _ids, log, skips);
        Changes = _responses.Changes(now);

        // Those whom the file does not name are the same people only if it repeats all that they said, as a longer
        // export of the same form does.
        var nameless = file.Experts.Index().Where(e => !e.Item.IsNamed && _known[e.Index] is not null).ToList();
        if (nameless.Exists(expert => Changes.WithOtherAnswers.Contains(_ids[expert.Index])))
        {
            nameless.ForEach(e => (_known[e.Index], _ids[e.Index]) = (null, ImportedIds.NewExpert()));
            Changes = _responses.Changes(now);
        }

        var unknown = Enumerable.Range(0, names.Length).Where(number => _known[number] is null).ToList();
        var people = unknown.ConvertAll(
            n => new NewExpert(labels.Take(names[n]), file.Experts[n].Weight, file.Experts[n].Group));
        foreach (var person in people)
        {
            Refuse.For(Text.FaultOfName(person.Name, $"The name {Names.Quote(person.Name)}"));
            Refuse.For(person.Group is { } group ? Text.FaultOfName(group, $"The group {Names.Quote(group)}") : null);
        }

        NewExperts = Roster.Make(survey.Id, survey.IsAnonymous, people, now, unknown.ConvertAll(n => _ids[n]));
        foreach (var (expert, number) in NewExperts.Zip(unknown))
        {
            expert.IsExcluded = file.Experts[number].IsExcluded;
        }
    }

    public Placement Placement { get; }

    public FileChanges Changes { get; }

    public List<Expert> NewExperts { get; }

    public StagedImport? Staged { get; set; }

    public ImportEffect Effect => new(
        NameSample.Of(Placement.NewItems),
        NewExperts.Count,
        _known.Length - NewExperts.Count,
        Changes.Added,
        Changes.Replaced);

    public IEnumerable<string> Warnings
    {
        get
        {
            var newcomers = _file.Experts.Where((_, number) => _known[number] is null);
            if (_hadExperts && newcomers.Any(expert => _survey.IsAnonymous || !expert.IsNamed))
            {
                yield return $"{(_survey.IsAnonymous ? "The survey keeps" : "The file gives")} no names to match, so "
                    + "these answers count as those of people who have not answered yet.";
            }

            var differing = _known.Zip(_file.Experts).Where(e => e.First is { } known
                && ((e.Second.Weight ?? known.Weight) != known.Weight || (e.Second.IsExcluded && !known.IsExcluded)));
            if (differing.Select(e => e.Second.Name).ToList() is [_, ..] names)
            {
                yield return $"The survey's weights and exclusions stand, and not the file's, for {Names.List(names)}.";
            }
        }
    }

    public IEnumerable<Decision> Decisions() => _responses.Decisions(_now);

    /// <summary>Whether nothing that the plan rests on has changed. If so, the survey is given the new items.</summary>
    /// <param name="survey">As it is now, under its lock.</param>
    public async Task<bool> TryCarryOverAsync(
        Survey survey, SurveyEditor editor, JudgmentsDb db, CancellationToken cancel)
    {
        var holds = (await Basis.ReadAsync(_file, survey, db, cancel)).Digest == _digest;
        if (holds)
        {
            Placement.AddNewItemsTo(survey, editor);
        }

        return holds;
    }

    /// <param name="survey">It is given any items that it lacks.</param>
    public static async Task<ImportPlan> MakeAsync(
        AnswerList file, Survey survey, bool areExpertsNew, SurveyEditor editor, JudgmentsDb db, DateTime now,
        CancellationToken cancel)
    {
        // The versions are read before the log, so that an answer in between shows as a change.
        var basis = await Basis.ReadAsync(file, survey, db, cancel);
        var placement = new Placement(file, survey, editor);
        var log = new List<LogEntry>();
        foreach (var some in basis.Named.Chunk(500))
        {
            log.AddRange(await db.AnswerLog.AsNoTracking().Where(e => some.Contains(e.ExpertId)).ToListAsync(cancel));
        }

        return new ImportPlan(file, survey, placement, basis, log, areExpertsNew, now);
    }

    /// <param name="Named">The experts whose names the file has.</param>
    /// <param name="Skips">The ids of theirs.</param>
    /// <param name="Digest">It changes with anything that would change the plan. Others may join and answer.</param>
    private sealed record Basis(List<Expert> Experts, HashSet<Guid> Named, HashSet<Guid> Skips, string Digest)
    {
        public static async Task<Basis> ReadAsync(
            AnswerList file, Survey survey, JudgmentsDb db, CancellationToken cancel)
        {
            var own = db.Experts.AsNoTracking().Where(expert => expert.SurveyId == survey.Id);
            var experts = await own.ToListAsync(cancel);
            var names = file.Experts.Select(expert => Names.Key(expert.Name is "" ? Unnamed : expert.Name)).ToHashSet();
            var named = new ExpertLabels().Of(experts).FindAll(e => names.Contains(Names.Key(e.Label)));
            var ids = named.Select(e => e.Expert.Id).ToHashSet();
            var skipped = await db.Skips.Where(skip => own.Any(expert => expert.Id == skip.ExpertId))
                .Select(skip => new { skip.Id, skip.ExpertId })
                .ToListAsync(cancel);
            var skips = skipped.Where(skip => ids.Contains(skip.ExpertId)).Select(skip => skip.Id).ToHashSet();
            var digest = StoredJson.Write(new
            {
                survey.Criteria,
                survey.IsAnonymous,
                Items = survey.Items.OrderBy(item => item.Id).Select(item => new { item.Id, item.Name, item.Role }),
                Experts = named.Select(e => new { e.Label, e.Expert.Id, e.Expert.Version }),
                Skips = skips.Order(),
            });
            return new Basis(experts, ids, skips, digest);
        }
    }
}
