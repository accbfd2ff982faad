namespace Steelyard.Pairwise.Questions;

/// <summary>What has been asked so far at one node, as it bears on one expert's next question.</summary>
/// <param name="Answered">The pair of every answer in force, whoever gave it; a pair may appear many times.</param>
public sealed record QuestionHistory(int ItemCount, IReadOnlyCollection<Pair> Answered)
{
    /// <summary>Answers that were counted beforehand, and are then left out of <see cref="Answered"/>.</summary>
    public PairTally? Earlier { get; init; }

    /// <summary>The pairs that this expert has an answer to. They are among the group's too.</summary>
    public IReadOnlyCollection<Pair> Own { get; init; } = [];

    /// <summary>The pairs that other experts have been asked and are likely to answer soon.</summary>
    public IReadOnlyCollection<Pair> Pending { get; init; } = [];

    /// <summary>Further pairs that must not be put to this expert.</summary>
    public IReadOnlyCollection<Pair> Declined { get; init; } = [];

    /// <summary>Items that must not be put to this expert, in any pair.</summary>
    public IReadOnlySet<int> Barred { get; init; } = new HashSet<int>();

    /// <summary>Items whose values are known are linked already, and are not compared with one another.</summary>
    public KnownValues? Known { get; init; }

    /// <summary>Whether the answers link every item to every other.</summary>
    public bool IsConnected => new DisjointSets(ItemCount, Answered.Concat(GivenLinks)).Count == 1;

    /// <summary>What is linked besides what <see cref="Answered"/> links.</summary>
    internal IEnumerable<Pair> GivenLinks => (Earlier?.Links ?? []).Concat(Known?.Links ?? []);
}
