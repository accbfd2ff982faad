using Microsoft.EntityFrameworkCore;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;

namespace Steelyard.Judgments.Imports;

/// <summary>What a file would change in a survey. A preview and an import both begin with it, and so agree.</summary>
internal sealed class ImportPlan : IImport
{
    private readonly AnswerList _file;
    private readonly Survey _survey;
    private readonly Expert?[] _known;
    private readonly Guid[] _ids;
    private readonly PlanBasis _basis;
    private FileResponses _responses;
    private DateTime _now;

    private ImportPlan(
        AnswerList file, Survey survey, Placement placement, PlanBasis basis, List<LogEntry> log, bool areNew,
        DateTime now)
    {
        (_file, _survey, Placement, _basis, _now) = (file, survey, placement, basis, now);
        var labels = new ExpertLabels();
        var byName = labels.Of(basis.Experts).ToDictionary(e => Names.Key(e.Label), e => e.Expert);
        var names = file.Experts.Select(PlanBasis.NameOf).ToArray();
        _known = [.. names.Select(name => areNew ? null : byName.GetValueOrDefault(Names.Key(name)))];
        _ids = [.. _known.Select(expert => expert?.Id ?? ImportedIds.NewExpert())];
        _responses = ResponsesOn(basis, log);
        _responses.Check();
        Changes = _responses.Changes(_ => true, now);

        // Those whom the file does not name are the same people only if it repeats all that they said, as a longer
        // export of the same form does.
        var nameless = file.Experts.Index().Where(e => !e.Item.IsNamed && _known[e.Index] is not null).ToList();
        if (nameless.Exists(expert => Changes.WithOtherAnswers.Contains(_ids[expert.Index])))
        {
            nameless.ForEach(e => (_known[e.Index], _ids[e.Index]) = (null, ImportedIds.NewExpert()));
            Changes = _responses.Changes(_ => true, now);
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

    public FileChanges Changes { get; private set; }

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
            if (_basis.Experts.Count > 0 && newcomers.Any(expert => _survey.IsAnonymous || !expert.IsNamed))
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

    public IEnumerable<Decision> Decisions(Func<Guid, bool> ofExpert) => _responses.Decisions(ofExpert, _now);

    /// <summary>
    /// Whether the plan can still be used. If so, the survey is given the new items, and the answers of those who have
    /// changed since they were staged are decided again.
    /// </summary>
    /// <param name="survey">As it is now, under its lock.</param>
    public async Task<bool> TryCarryOverAsync(
        Survey survey, SurveyEditor editor, JudgmentsDb db, DateTime now, CancellationToken cancel)
    {
        var basis = await PlanBasis.ReadAsync(_file, survey, db, cancel);
        if (Staged is not { Outdated: var outdated } || basis.Digest != _basis.Digest)
        {
            return false;
        }

        outdated.UnionWith(basis.ChangedSince(_basis));
        var again = ResponsesOn(basis, await LogOfAsync(outdated, db, cancel));
        Changes = Changes.Amended(_responses.Changes(outdated.Contains, _now), again.Changes(outdated.Contains, now));

        // From here on, only those experts' decisions are asked for.
        (_responses, _now) = (again, now);
        Placement.AddNewItemsTo(survey, editor);
        return true;
    }

    /// <param name="survey">It is given any items that it lacks.</param>
    public static async Task<ImportPlan> MakeAsync(
        AnswerList file, Survey survey, bool areExpertsNew, SurveyEditor editor, JudgmentsDb db, DateTime now,
        CancellationToken cancel)
    {
        // The versions are read before the log, so that an answer in between shows as a change.
        var basis = await PlanBasis.ReadAsync(file, survey, db, cancel);
        var placement = new Placement(file, survey, editor);
        var log = await LogOfAsync(basis.Versions.Keys, db, cancel);
        return new ImportPlan(file, survey, placement, basis, log, areExpertsNew, now);
    }

    private static async Task<List<LogEntry>> LogOfAsync(
        IEnumerable<Guid> experts, JudgmentsDb db, CancellationToken cancel)
    {
        var log = new List<LogEntry>();
        foreach (var some in experts.Chunk(500))
        {
            log.AddRange(await db.AnswerLog.AsNoTracking().Where(e => some.Contains(e.ExpertId)).ToListAsync(cancel));
        }

        return log;
    }

    private FileResponses ResponsesOn(PlanBasis basis, List<LogEntry> log) =>
        new(_file, Placement, new SurveySnapshot(_survey), _ids, log, basis.Skips.Keys.ToHashSet());
}
