using Steelyard.Contracts;

namespace Steelyard.Reports;

/// <summary>Puts the items' ranges of ranks into words. It says nothing that those ranges do not.</summary>
internal static class Headline
{
    private const int MostNamed = 2;
    private const int MostRuns = 3;

    /// <param name="items">Heaviest first, with their ranges of ranks.</param>
    /// <param name="rival">An item that comes first in a fit that no one expert can carry.</param>
    public static string OfFirstPlace(IReadOnlyList<RankedItem> items, string? rival)
    {
        var leaders = items.Where(item => item.Rank == 1).Select(item => item.Name).ToList();
        var rivals = items.Skip(1).Where(item => item.RankLow == 1 || item.Name == rival).Select(i => i.Name).ToList();
        return (leaders, rivals) switch
        {
            ({ Count: > MostNamed + 1 }, _) => $"{leaders.Count} items share first place.",
            ({ Count: > 1 }, _) => $"{Joined(leaders, "and")} share first place.",
            (_, []) when items[0].RankHigh == 1 => $"{leaders[0]} is first.",
            (_, []) => $"{leaders[0]} leads, but is not clearly first.",
            (_, { Count: > MostNamed }) => $"{leaders[0]} leads, but {rivals.Count} others could be first.",
            _ => $"{leaders[0]} leads, but {Joined(rivals, "or")} could be first.",
        };
    }

    /// <inheritdoc cref="OfFirstPlace"/>
    public static string OfOtherPlaces(IReadOnlyList<RankedItem> items, string? rival)
    {
        // A place ends a run if no item at or above it could be lower, and no item below it higher.
        var runs = new List<(int First, int Last)>();
        for (var (first, place, lowest) = (1, 1, 0); place <= items.Count; place++)
        {
            lowest = Math.Max(lowest, items[place - 1].RankHigh!.Value);
            if (lowest <= place && items.Skip(place).All(item => item.RankLow > place && item.Name != rival))
            {
                runs.AddRange(place > first ? [(first, place)] : []);
                first = place + 1;
            }
        }

        var spans = runs.ConvertAll(run => $"{run.First}–{run.Last}");
        return runs switch
        {
            [] => "Every place is clear.",
            [(1, var last)] when last == items.Count && last > 2 => "No place is certain.",
            [var (first, last)] => $"Places {first} {(last == first + 1 ? "and" : "to")} {last} are too close to call.",
            { Count: <= MostRuns } => $"Places {Joined(spans, "and")} are too close to call.",
            _ => $"Several neighbouring places are too close to call, starting with {spans[0]}.",
        };
    }

    private static string Joined(List<string> names, string word) =>
        names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} {word} {names[^1]}";
}
