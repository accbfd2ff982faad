namespace Steelyard.Faults;

internal enum Fault
{
    KillJudgments,
    KillRanking,
    KillResults,
    KillWeb,
    KillPostgres,
    CutPostgres,
    StallPostgres,
    KillBroker,
    PauseBroker,
    WipeBroker,
    CutBroker,
    StallBroker,
    Disorder,
    Poison,
}

/// <summary>The seed fixes the faults and what each expert says. How they interleave is up to the machine.</summary>
internal sealed record Plan(int Seed, int Faults, int Answers, int Rate)
{
    /// <summary>How many answers one large file brings, a third of the way through.</summary>
    public required int Import { get; init; }

    /// <summary>How many experts another file brings, with nine answers each, when most faults are over.</summary>
    public required int Crowd { get; init; }

    /// <summary>The built programs of an earlier release, on which the run begins.</summary>
    public DirectoryInfo? Earlier { get; init; }

    /// <summary>
    /// Every kind comes once before any comes again. A round holds one fault or two; in the first pass, which is all of
    /// a short run, two wherever it can.
    /// </summary>
    public static IEnumerable<List<Fault>> Rounds(Random random)
    {
        for (var pass = 0; ; pass++)
        {
            var deck = Enum.GetValues<Fault>();
            random.Shuffle(deck);
            for (var left = deck.ToList(); left.Count > 0;)
            {
                List<Fault> round = [left[0], .. left.Skip(1).Where(other => CanOverlap(left[0], other)).Take(1)];
                round = pass > 0 && random.Next(3) == 0 ? [round[0]] : round;
                left.RemoveAll(round.Contains);

                // A wipe goes first, since it waits for events to lose.
                yield return [.. round.OrderByDescending(fault => fault == Fault.WipeBroker)];
            }
        }
    }

    // Messages can be tampered with only while they flow.
    private static bool CanOverlap(Fault one, Fault other) =>
        one < Fault.Disorder && other < Fault.Disorder && (one < Fault.KillBroker || other < Fault.KillBroker);
}
