namespace Steelyard.Judgments.Answers;

/// <summary>An import that is stored and has not yet taken effect, with what it leaves to do.</summary>
internal sealed class StagedImport
{
    private readonly ImportedIds _ids = new();

    /// <summary>It holds every id that its entries can have.</summary>
    public LogSpan Whole => _ids.Whole;

    /// <summary>Its new experts have this in place of their survey's id.</summary>
    public Guid StandIn => Whole.First;

    /// <summary>The parts in which the entries are to be published.</summary>
    public List<LogSpan> Spans { get; } = [];

    /// <summary>By expert, the entries that their stored version does not count yet.</summary>
    public Dictionary<Guid, int> OfExperts { get; } = [];

    /// <summary>What was decided about skips, which are not staged.</summary>
    public List<Decision> Rest { get; } = [];

    public int Count { get; private set; }

    public bool IsComplete { get; set; }

    /// <summary>Notes a decision, and gives its entries as they are to be stored.</summary>
    public IEnumerable<LogEntry> Take(Decision decision)
    {
        if (decision is not { NewSkip: null, EndedSkip: null })
        {
            Rest.Add(decision with { Entries = [] });
        }

        foreach (var entry in decision.Entries)
        {
            OfExperts[entry.ExpertId] = OfExperts.GetValueOrDefault(entry.ExpertId) + 1;
            Count++;
            yield return _ids.Number(entry);
        }
    }
}
