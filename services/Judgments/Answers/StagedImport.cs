namespace Steelyard.Judgments.Answers;

/// <summary>An import that is stored and has not yet taken effect, with what it leaves to do.</summary>
internal sealed class StagedImport
{
    private readonly ImportedIds _ids = new();
    private readonly Dictionary<Guid, int> _entriesOf = [];

    // Skips are not staged.
    private readonly List<Decision> _aboutSkips = [];

    /// <summary>It holds every id that its entries can have.</summary>
    public LogSpan Whole => _ids.Whole;

    /// <summary>Its new experts have this in place of their survey's id.</summary>
    public Guid StandIn => Whole.First;

    /// <summary>The parts in which the entries are to be published.</summary>
    public List<LogSpan> Spans { get; } = [];

    /// <summary>The experts for whom what is staged no longer holds. Their entries are to be stored afresh.</summary>
    public HashSet<Guid> Outdated { get; } = [];

    public int Count { get; private set; }

    /// <summary>What the last transaction has yet to store.</summary>
    public IEnumerable<Decision> RestOf(IImport import) => _aboutSkips
        .Where(decision => !Outdated.Contains(decision.ExpertId))
        .Concat(Outdated.Count > 0 ? import.Decisions(Outdated.Contains) : []);

    /// <summary>How many of an expert's staged entries are to take effect.</summary>
    public int EntriesOf(Guid expertId) => Outdated.Contains(expertId) ? 0 : _entriesOf.GetValueOrDefault(expertId);

    /// <summary>The same, for all but the new experts, whose versions are stored with their entries counted.</summary>
    public Dictionary<Guid, int> Uncounted(IImport import) => _entriesOf.Keys
        .Except(import.NewExperts.Select(expert => expert.Id).Concat(Outdated))
        .ToDictionary(id => id, EntriesOf);

    /// <summary>Notes a decision, and gives its entries as they are to be stored.</summary>
    public IEnumerable<LogEntry> Take(Decision decision)
    {
        if (decision is not { NewSkip: null, EndedSkip: null })
        {
            _aboutSkips.Add(decision with { Entries = [] });
        }

        foreach (var entry in decision.Entries)
        {
            _entriesOf[entry.ExpertId] = _entriesOf.GetValueOrDefault(entry.ExpertId) + 1;
            Count++;
            yield return _ids.Number(entry);
        }
    }
}
