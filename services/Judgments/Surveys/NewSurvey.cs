using Steelyard.Formats;

namespace Steelyard.Judgments.Surveys;

/// <param name="Items">The names of the things to rank.</param>
internal sealed record NewSurvey(string Title, IReadOnlyList<string> Items)
{
    public string? Fault(int mostItems)
    {
        if (Text.FaultOfName(Title, "The title") is { } title)
        {
            return title;
        }

        if (Items.Count < 2)
        {
            return "A survey needs at least two items to compare.";
        }

        if (Items.Count > mostItems)
        {
            return $"There are {Items.Count} items, which is past the limit of {mostItems} a survey.";
        }

        var seen = new Dictionary<string, int>();
        foreach (var (index, name) in Items.Index())
        {
            if (Text.FaultOfName(name, $"Item {index + 1}") is { } fault)
            {
                return fault;
            }

            if (!seen.TryAdd(Names.Key(name), index))
            {
                return $"Items {seen[Names.Key(name)] + 1} and {index + 1} are both {Names.Quote(Names.Tidy(name))}. "
                    + "Remove or rename one.";
            }
        }

        return null;
    }

    public Survey ToSurvey(Guid? owner, DateTime now) => new()
    {
        OwnerId = owner,
        Title = Names.Tidy(Title),
        Items = [.. Items.Select((name, position) => new Item { Position = position, Name = Names.Tidy(name) })],
        CreatedAt = now,
    };
}
