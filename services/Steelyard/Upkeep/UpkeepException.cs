namespace Steelyard.Upkeep;

/// <summary>A backup, a restore or a rebuild cannot go ahead, for a reason that the operator can mend.</summary>
internal sealed class UpkeepException(string message) : Exception(message);
