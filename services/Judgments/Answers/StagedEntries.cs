namespace Steelyard.Judgments.Answers;

/// <summary>An import's entries that are stored and are not yet part of the log, with what they leave to do.</summary>
internal sealed class StagedEntries
{
    private readonly ImportedIds _ids = new();

    /// <summary>It holds every id that they can have.</summary>
    public LogSpan Whole => _ids.Whole;

    /// <summary>The parts in which they are to be published.</summary>
    public List<LogSpan> Spans { get; } = [];

    /// <summary>How many each expert has.</summary>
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
