using Steelyard.Contracts;
using Steelyard.Formats.Surveys;

namespace Steelyard.Judgments.Surveys;

internal sealed class Survey
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    /// <summary>Null for a survey made with the operator's key.</summary>
    public required Guid? OwnerId { get; init; }

    public required string Title { get; init; }

    public List<Item> Items { get; init; } = [];

    /// <summary>Empty for a flat survey. Otherwise the goal first, as on the bus.</summary>
    public IReadOnlyList<SurveyCriterion> Criteria { get; init; } = [];

    public required SurveyOptions Options { get; set; }

    public string? ResultsLinkHash { get; set; }

    public required DateTime CreatedAt { get; init; }

    /// <summary>Goes up by one with every change that the other services must hear of.</summary>
    public long Revision { get; set; } = 1;

    /// <summary>When events were last sent again, so that several reports of one loss cause one resend.</summary>
    public DateTime? ResentAt { get; init; }

    public IReadOnlyList<SurveyItem> ItemsInOrder() =>
        [.. Items.OrderBy(item => item.Position).Select(item => new SurveyItem(item.Id, item.Name))];

    public SurveyDefined ToEvent() =>
        new(Id, Revision, Title, ItemsInOrder(), new(OwnerId is { } owner ? [owner] : [], ResultsLinkHash))
        {
            Criteria = Criteria,
            Options = Options,
        };

    public SurveyShape ToShape() => new(ToEvent());
}

internal sealed class Item
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public Guid SurveyId { get; init; }

    public required int Position { get; init; }

    public required string Name { get; init; }
}
