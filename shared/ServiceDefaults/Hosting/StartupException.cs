namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>The host cannot start, for a reason that the operator can mend and that needs no stack trace.</summary>
public sealed class StartupException(string message) : Exception(message);
