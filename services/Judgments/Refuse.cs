using System.Diagnostics.CodeAnalysis;

namespace Steelyard.Judgments;

/// <summary>Ends a request with problem details, from however deep, and so rolls back its transaction.</summary>
internal static class Refuse
{
    /// <summary>400, if there is a fault.</summary>
    public static void For(string? fault) => Unless(fault is null, fault!);

    public static void Unless(
        [DoesNotReturnIf(false)] bool holds, string detail, int status = StatusCodes.Status400BadRequest)
    {
        if (!holds)
        {
            throw new BadHttpRequestException(detail, status);
        }
    }

    /// <summary>409: the request is sound, but does not fit the way things stand.</summary>
    public static void AsConflictUnless([DoesNotReturnIf(false)] bool holds, string detail) =>
        Unless(holds, detail, StatusCodes.Status409Conflict);

    public static BadHttpRequestException AsMissing(string detail) => new(detail, StatusCodes.Status404NotFound);
}
