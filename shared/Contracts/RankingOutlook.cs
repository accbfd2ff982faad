namespace Steelyard.Contracts;

/// <summary>What is known of a ranking and what would help, in sentences for people to read.</summary>
/// <param name="Headline">About first place, such as "Flood defences is first."</param>
/// <param name="Detail">About the rest, such as "Places 2 to 10 are too close to call."</param>
/// <param name="Need">
/// What the goal still needs: nothing (it is settled), finishing (by the experts who are expected), more-experts or
/// more-answers (than each is asked for). Where nothing within reach would do, it is why: disagreement or ties.
/// </param>
/// <param name="Advice">The same in a sentence or two.</param>
/// <param name="AnswersLeft">How many the expected experts are still asked for.</param>
/// <param name="MoreExperts">Roughly how many it would take besides them; null if more experts would not help.</param>
public sealed record RankingOutlook(
    string Headline, string Detail, string Need, string Advice, long AnswersLeft, int? MoreExperts);

/// <summary>The item that comes first under another aggregate.</summary>
/// <param name="Aggregate">robust, or pooled where the ranking itself is robust.</param>
public sealed record OtherLeader(string Aggregate, string Name);

/// <summary>The item that comes first under another rule of synthesis.</summary>
public sealed record SynthesisLeader(string Synthesis, string Name);
