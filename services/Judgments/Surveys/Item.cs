namespace Steelyard.Judgments.Surveys;

/// <summary>
/// Something that experts are shown on a card. It is never deleted, so its answers keep their meaning.
/// </summary>
internal sealed class Item
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public Guid SurveyId { get; init; }

    public ItemRole Role { get; set; }

    public int Position { get; set; }

    public required string Name { get; set; }

    public string? Description { get; set; }

    /// <summary>Changes with every upload.</summary>
    public Guid? PictureId { get; set; }

    public Card ToCard() => new(Id, Name, Description, PictureId);
}

internal enum ItemRole
{
    Item,
    Criterion,
    Retired,
}

/// <summary>An item or a criterion, as experts see it.</summary>
/// <param name="Picture">The id under which its picture is served, if it has one.</param>
internal sealed record Card(Guid Id, string Name, string? Description, Guid? Picture);

internal sealed record Picture(Guid Id, Guid SurveyId, string ContentType, byte[] Bytes);
