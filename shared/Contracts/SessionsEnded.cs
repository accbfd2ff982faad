namespace Steelyard.Contracts;

/// <summary>Organisers have signed out. It is repeated with each checkpoint, until the sessions have expired.</summary>
[Message("steelyard.v1.sessions-ended", MessageKind.Internal)]
public sealed record SessionsEnded(IReadOnlyList<EndedSession> Sessions);

/// <param name="Id">A hash that stands for the session.</param>
/// <param name="ExpiresAt">After this the session would be refused anyway.</param>
public sealed record EndedSession(string Id, DateTime ExpiresAt);
