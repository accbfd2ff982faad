namespace Steelyard.Pairwise;

/// <summary>One answer under a rated criterion: the score, from 0 to 1, of the level that an expert chose.</summary>
public readonly record struct Rating(int Item, double Score, int Expert = 0);
