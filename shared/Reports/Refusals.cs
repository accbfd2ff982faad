using Steelyard.Pairwise;

namespace Steelyard.Reports;

/// <summary>A part of an analysis that is refused becomes a warning, and the rest stands.</summary>
internal sealed class Refusals
{
    public HashSet<string> Warnings { get; } = [];

    public T? Unless<T>(Func<T> part)
        where T : class?
    {
        try
        {
            return part();
        }
        catch (RefusedException refusal)
        {
            Warnings.Add(refusal.Message);
            return null;
        }
    }
}
