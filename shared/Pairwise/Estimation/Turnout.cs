namespace Steelyard.Pairwise.Estimation;

/// <summary>Whose view the intervals are meant to hold.</summary>
public enum SpeaksFor
{
    /// <summary>
    /// People like these experts, who are a sample of them. Disagreement then makes the result less sure.
    /// </summary>
    Population,

    /// <summary>
    /// These experts: the weighted mean of their own log-weights. Their disagreement is then no error.
    /// </summary>
    Panel,
}

/// <summary>Who is still to be heard, besides the experts who have answered.</summary>
public sealed record Turnout
{
    /// <summary>The weight of each expert who is expected, and has given no answer yet.</summary>
    public IReadOnlyList<double> Awaited { get; init; } = [];

    /// <summary>Whether an unknown number of others may join.</summary>
    public bool IsOpen { get; init; }

    internal bool ExpectsMore => IsOpen || Awaited.Count > 0;
}
