namespace Steelyard.Pairwise;

/// <summary>A calculation does not apply, is past its limit or did not converge. The message names it.</summary>
public sealed class RefusedException(string message) : Exception(message);
