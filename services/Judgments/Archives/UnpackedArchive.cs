using Steelyard.Contracts;
using Steelyard.Formats;
using Steelyard.Formats.Answers;
using Steelyard.Judgments.Answers;
using Steelyard.Judgments.Changes;
using Steelyard.Judgments.Experts;
using Steelyard.Judgments.Languages;
using Steelyard.Judgments.Protocols;
using Steelyard.Judgments.Surveys;
using Steelyard.Reports;

namespace Steelyard.Judgments.Archives;

/// <summary>
/// An archive as records that are ready to be stored. It is held to the same rules as any request, and everything in
/// the survey gets a new id.
/// </summary>
internal sealed class UnpackedArchive : IImport
{
    private readonly SurveyArchive _archive;
    private readonly DateTime _now;
    private readonly List<Item> _cards;

    public UnpackedArchive(SurveyArchive archive, Guid id, Guid? owner, SurveyEditor editor, DateTime now)
    {
        (_archive, _now) = (archive, now);
        IEnumerable<object?>[] lists =
            [archive.Cards, archive.Experts, archive.Log, archive.Skips, archive.Imports, archive.Changes ?? []];
        Require(lists.All(list => !list.Contains(null)), "a list holds null");
        Require(archive.State is SurveyState.Draft or SurveyState.Open or SurveyState.Closed, "the state is unknown");
        Require(Enum.IsDefined(archive.Scale), "the scale is unknown");
        Survey = new Survey
        {
            Id = id,
            OwnerId = owner,
            Title = Text.Name(archive.Title, "The title"),
            Description = Text.Prose(archive.Description, "The description", Text.LongestPage),
            Options = archive.Options,
            Scale = archive.Scale,
            State = archive.State,
            Deadline = Utc(archive.Deadline),
            IsAnonymous = archive.IsAnonymous,
            Access = new([], null) { AdmitsExperts = archive.ShowsGroupRanking },
            CreatedAt = Utc(archive.CreatedAt) ?? now,
        };

        _cards = [.. archive.Cards.Select(Card)];
        Require(_cards.DistinctBy(card => Names.Key(card.Name)).Count() == _cards.Count, "two cards share a name");
        Survey.Items.AddRange(_cards);
        editor.Apply(archive.Outline, Survey);
        Survey.Wording = archive.Wording?.CheckedFor(Survey);
        Experts = [.. archive.Experts.Select(Expert)];
        ConsentTexts = archive.Protocol?.Unpack(Survey, Experts) ?? [];
        Changes = [.. (archive.Changes ?? []).Select(Change)];

        var revisions = Log().Select(entry => (entry.JudgmentId, entry.Revision)).ToHashSet();
        Require(
            revisions.Count == archive.Log.Count
            && revisions.All(r => r.Revision == 1 || revisions.Contains((r.JudgmentId, r.Revision - 1))),
            "the revisions of an answer do not follow one another");
        Skips = [.. archive.Skips.Select(Entry).DistinctBy(e => e.PairId())
            .Select(e => new Skip(e.PairId(), e.ExpertId, e.CriterionId, e.A, e.B, e.Comment, e.RecordedAt))];
        Answers = Log().Count(e => !e.IsRetraction && !revisions.Contains((e.JudgmentId, e.Revision + 1)));
    }

    public Survey Survey { get; }

    public List<Picture> Pictures { get; } = [];

    public List<Expert> Experts { get; }

    public List<ConsentText> ConsentTexts { get; }

    public List<Skip> Skips { get; }

    public List<RecordedChange> Changes { get; }

    /// <summary>How many are in force.</summary>
    public int Answers { get; }

    List<Expert> IImport.NewExperts => Experts;

    public StagedImport? Staged { get; set; }

    /// <summary>An archive holds what was decided where it was made, so the rules are not applied again.</summary>
    public IEnumerable<Decision> Decisions(Func<Guid, bool> ofExpert) => Log()
        .Select(entry => new Decision(entry.ExpertId) { Entries = [entry] })
        .Concat(Skips.Select(skip => new Decision(skip.ExpertId) { NewSkip = skip }))
        .Where(decision => ofExpert(decision.ExpertId));

    public FileSummary Summary(IReadOnlyList<string> warnings) => new(
        FileShape.Archive,
        NameSample.Of([.. Survey.InRole(ItemRole.Item).Select(item => item.Name)]),
        NameSample.Of([.. Survey.Criteria.Select(criterion => criterion.Name)]),
        NameSample.Of(Experts.ConvertAll(expert => expert.Name)),
        Answers,
        Repeats: _archive.Log.Count(entry => entry is { Repeat: > 0, Earlier: 0 }),
        Values: Survey.Criteria.Sum(criterion => criterion.Values?.Count ?? criterion.Figures?.Count ?? 0),
        Columns: [],
        Sample: [],
        warnings);

    /// <summary>A hash from the archive, which is stored as it is.</summary>
    public static string? Hash(string? hash)
    {
        Require(
            hash is null || (hash.Length is >= 16 and <= 128 && hash.All(c => c is > ' ' and <= '~')), "a hash is bad");
        return hash;
    }

    /// <summary>Expert by expert, which is the quickest order to store it in.</summary>
    private IEnumerable<LogEntry> Log() => Enumerable.Range(0, _archive.Log.Count)
        .GroupBy(place => _archive.Log[place].Expert)
        .SelectMany(own => own, (_, place) => Entry(_archive.Log[place], place));

    private Item Card(ArchivedCard card, int place)
    {
        var picture = card.Picture is null ? null : PictureEndpoints.PictureOf(Survey.Id, card.Picture);
        Require(!(card.Picture?.Length > PictureEndpoints.MostMegabytes << 20), "a picture is past the limit on size");
        Pictures.AddRange(picture is null ? [] : [picture]);
        return new Item
        {
            Name = Text.Name(card.Name, $"The name of card {place + 1}"),
            Description = Text.Prose(card.Description, $"The description of card {place + 1}"),
            Position = place,
            PictureId = picture?.Id,
        };
    }

    private Expert Expert(ArchivedExpert given, int place)
    {
        var conflicts = given.Conflicts ?? [];
        Require(
            conflicts.Count <= 2 * Conflicts.Most && conflicts.All(c => c is { Card: > 0 } && c.Card <= _cards.Count),
            $"a conflict of expert {place + 1} is out of range");
        var expert = new Expert
        {
            Id = ImportedIds.NewExpert(),
            SurveyId = Survey.Id,
            Name = Text.Name(given.Name, $"The name of expert {place + 1}"),
            Email = given.Email is null ? null : Text.Email(given.Email, $"The address of expert {place + 1}"),
            Weight = 1,
            GroupName = null,
            Conflicts = conflicts is []
                ? null
                : [.. conflicts.Select(c => new Conflict(_cards[c.Card - 1].Id, c.IsOwn))],
            Language = given.Language is null ? null : Language.Named(given.Language).Tag,
            MailedAt = Utc(given.MailedAt),
            CreatedAt = Utc(given.CreatedAt) ?? _now.AddMicroseconds(place),
            ChangedAt = _now,
        };
        new ExpertChange(given.Weight, given.Group, given.IsExcluded).ApplyTo(expert);
        return expert;
    }

    private RecordedChange Change(ArchivedChange change, int place)
    {
        var what = $"Change {place + 1}";
        Require(change.Expert >= 0 && change.Expert <= Experts.Count, $"change {place + 1} is about no expert");
        return new(Survey.Id, Utc(change.At)!.Value, Text.Name(change.By, what), Text.Name(change.What, what))
        {
            Subject = Text.Prose(change.Subject, what),
            ExpertId = change.Expert == 0 ? null : Experts[change.Expert - 1].Id,
            From = Text.Prose(change.From, what, Text.LongestPage),
            To = Text.Prose(change.To, what, Text.LongestPage),
            IsFromArchive = true,
        };
    }

    private LogEntry Entry(ArchivedEntry entry, int place)
    {
        if (entry.Expert < 1 || entry.Expert > Experts.Count || Math.Min(entry.A, entry.B) < 1
            || (entry.A == entry.B ? entry.Ratio is not null || entry.Criterion == 0 : entry.Level is not null)
            || Math.Max(Math.Max(entry.A, entry.B), entry.Criterion) > _cards.Count
            || Math.Min(Math.Min(entry.Repeat, entry.Earlier), entry.Criterion) < 0
            || !Limits.AllowsRatio(entry.Ratio ?? 1)
            || !LogEntry.AllowsSeconds(entry.Seconds))
        {
            throw Damaged($"entry {place + 1} has a number that is out of range");
        }

        var (expert, a, b) = (Experts[entry.Expert - 1].Id, _cards[entry.A - 1].Id, _cards[entry.B - 1].Id);
        var criterion = entry.Criterion == 0 ? (Guid?)null : _cards[entry.Criterion - 1].Id;
        return new LogEntry
        {
            // It is numbered as it is stored.
            Id = Guid.Empty,
            SurveyId = Survey.Id,
            ExpertId = expert,
            JudgmentId = LogEntry.RepeatIdOf(expert, LogEntry.JudgmentIdOf(expert, new(criterion, a, b)), entry.Repeat),
            Revision = entry.Earlier + 1L,
            CriterionId = criterion,
            A = a,
            B = b,
            Ratio = entry.Ratio,
            Level = entry.Level,
            Seconds = entry.Seconds,
            Comment = entry.Comment is null ? null : Text.Prose(entry.Comment, $"The comment of entry {place + 1}"),
            IdempotencyKey = null,
            RecordedAt = Utc(entry.At) ?? _now.AddMicroseconds(place),
        };
    }

    public static DateTime? Utc(DateTime? time) => time is { Kind: DateTimeKind.Unspecified } bare
        ? DateTime.SpecifyKind(bare, DateTimeKind.Utc)
        : time?.ToUniversalTime();

    public static void Require(bool holds, string fault)
    {
        if (!holds)
        {
            throw Damaged(fault);
        }
    }

    private static InvalidFileException Damaged(string fault) => new($"the archive is damaged: {fault}.");
}
