namespace Steelyard.Judgments.Experts;

/// <summary>
/// A conflict of interest: the item is not put to the expert, and their answers about it do not count.
/// </summary>
/// <param name="IsOwn">Whether the expert declared it. Only whoever declared one can take it back.</param>
internal sealed record Conflict(Guid Item, bool IsOwn);

internal static class Conflicts
{
    public const int Most = 200;

    /// <summary>Whether a question is about any of these items.</summary>
    public static bool Touch(this IEnumerable<Conflict>? conflicts, Guid a, Guid b) =>
        conflicts?.Any(conflict => conflict.Item == a || conflict.Item == b) is true;
}
