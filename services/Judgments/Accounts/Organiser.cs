using Microsoft.AspNetCore.Identity;

namespace Steelyard.Judgments.Accounts;

internal sealed class Organiser : IdentityUser<Guid>;

/// <summary>Lets its holder create the first organiser, and is deleted when anyone has.</summary>
internal sealed class SetupToken
{
    public required string Hash { get; init; }
}
