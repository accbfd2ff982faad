using Microsoft.EntityFrameworkCore;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Storage;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;

namespace Steelyard.Judgments.Imports;

/// <summary>What a file would change in a survey. A preview and an import both begin with it, and so agree.</summary>
internal sealed class ImportPlan
{
    private const string Unnamed = "Imported answers";

    private readonly AnswerList _file;
    private readonly Survey _survey;
    private readonly Expert?[] _known;
    private readonly Guid[] _ids;
    private readonly FileResponses _responses;
    private readonly DateTime _now;
    private readonly bool _hadExperts;

    private ImportPlan(
        AnswerList file, Survey survey, Placement placement, Stored stored, bool areNew, DateTime now)
    {
        var (experts, log, skips) = stored;
        (_file, _survey, Placement, _hadExperts, _now) = (file, survey, placement, experts.Count > 0, now);
        var labels = new ExpertLabels();
        var byName = labels.Of(experts).ToDictionary(e => Names.Key(e.Label), e => e.Expert);
        var names = file.Experts.Select(expert => expert.Name is "" ? Unnamed : expert.Name).ToArray();
        _known = [.. names.Select(name => areNew ? null : byName.GetValueOrDefault(Names.Key(name)))];
        _ids = [.. _known.Select(expert => expert?.Id ?? Guid.NewGuid())];
        _responses = new FileResponses(file, placement, new SurveySnapshot(survey), _ids, log, skips);
        Changes = _responses.Changes(now);

        // Those whom the file does not name are the same people only if it repeats all that they said, as a longer
        // export of the same form does.
        var nameless = file.Experts.Index().Where(e => !e.Item.IsNamed && _known[e.Index] is not null).ToList();
        if (nameless.Exists(expert => Changes.WithOtherAnswers.Contains(_ids[expert.Index])))
        {
            nameless.ForEach(expert => (_known[expert.Index], _ids[expert.Index]) = (null, Guid.NewGuid()));
            Changes = _responses.Changes(now);
        }

        Newcomers =
        [
            .. file.Experts.Index().Where(e => _known[e.Index] is null).Select(
                e => (e.Index, new NewExpert(labels.Take(names[e.Index]), e.Item.Weight, e.Item.Group))),
        ];
        foreach (var (_, person) in Newcomers)
        {
            Refuse.For(Text.FaultOfName(person.Name, $"The name {Names.Quote(person.Name)}"));
            Refuse.For(person.Group is { } group ? Text.FaultOfName(group, $"The group {Names.Quote(group)}") : null);
        }
    }

    public Placement Placement { get; }

    public FileChanges Changes { get; }

    /// <summary>The experts to add, with their numbers in the file.</summary>
    public List<(int Number, NewExpert Person)> Newcomers { get; }

    public ImportEffect Effect => new(
        NameSample.Of(Placement.NewItems),
        Newcomers.Count,
        _known.Length - Newcomers.Count,
        Changes.Added,
        Changes.Replaced);

    public IEnumerable<string> Warnings
    {
        get
        {
            if (_hadExperts && Newcomers.Exists(e => _survey.IsAnonymous || !_file.Experts[e.Number].IsNamed))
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

    /// <param name="added">The newcomers, now that they have their ids.</param>
    public IEnumerable<Decision> DecisionsWith(List<Expert> added)
    {
        foreach (var (expert, (number, _)) in added.Zip(Newcomers))
        {
            _ids[number] = expert.Id;
        }

        return _responses.Decisions(_now);
    }

    /// <param name="survey">It is given any items that it lacks.</param>
    public static async Task<ImportPlan> MakeAsync(
        AnswerList file, Survey survey, bool areExpertsNew, SurveyEditor editor, JudgmentsDb db, DateTime now,
        CancellationToken cancel)
    {
        var placement = new Placement(file, survey, editor);
        var experts = await db.Experts.AsNoTracking().Where(e => e.SurveyId == survey.Id).ToListAsync(cancel);
        var named = file.Experts.Select(expert => Names.Key(expert.Name is "" ? Unnamed : expert.Name)).ToHashSet();
        var ids = new ExpertLabels().Of(experts).Where(e => named.Contains(Names.Key(e.Label))).Select(
            e => e.Expert.Id);
        var log = new List<LogEntry>();
        foreach (var some in ids.Chunk(500))
        {
            log.AddRange(await db.AnswerLog.AsNoTracking().Where(e => some.Contains(e.ExpertId)).ToListAsync(cancel));
        }

        var skips = await db.Skips.Where(skip => db.Experts.Any(e => e.Id == skip.ExpertId && e.SurveyId == survey.Id))
            .Select(skip => skip.Id)
            .ToHashSetAsync(cancel);
        return new ImportPlan(file, survey, placement, new Stored(experts, log, skips), areExpertsNew, now);
    }

    private sealed record Stored(List<Expert> Experts, List<LogEntry> Log, HashSet<Guid> Skips);
}
