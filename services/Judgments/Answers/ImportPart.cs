using Steelyard.Judgments.Experts;

namespace Steelyard.Judgments.Answers;

/// <summary>What a deferred row of the outbox stands for: the events of some imported entries, or experts.</summary>
internal sealed record ImportPart(LogSpan? Entries = null, Guid[]? Experts = null)
{
    // Each has a message of their own, and other surveys' events wait behind one part's.
    private const int ExpertsInAPart = 200;

    public static IEnumerable<ImportPart> Of(IEnumerable<Expert> experts) =>
        experts.Select(expert => expert.Id).Chunk(ExpertsInAPart).Select(ids => new ImportPart(Experts: ids));
}
