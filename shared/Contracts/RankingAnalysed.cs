namespace Steelyard.Contracts;

/// <summary>The costly diagnostics of one version of a ranking. They follow it, and may skip versions.</summary>
[Message("steelyard.v1.ranking-analysed", MessageKind.Internal)]
public sealed record RankingAnalysed(
    Guid SurveyId, long Version, AnalysisDocument Analysis, IReadOnlyList<PackedMatrices> Matrices);

/// <summary>
/// One node's completed matrices, packed: the given entries, and what fills the gaps under each method.
/// </summary>
/// <param name="Criterion">Null in a flat survey.</param>
public sealed record PackedMatrices(
    string? Criterion,
    IReadOnlyList<string> Names,
    IReadOnlyList<GivenEntry> Given,
    IReadOnlyList<GapFilling> Fillings);

/// <summary>The experts' pooled ratio for two of the names, by their places in the list.</summary>
public sealed record GivenEntry(int A, int B, double Ratio);

/// <param name="Logs">The gap in row a and column b holds exp(Logs[a] − Logs[b]).</param>
public sealed record GapFilling(string Method, IReadOnlyList<double> Logs);
