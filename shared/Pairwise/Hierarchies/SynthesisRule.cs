namespace Steelyard.Pairwise.Hierarchies;

/// <summary>How the alternatives' local weights p combine, over the leaves and their overall weights c.</summary>
public enum SynthesisRule
{
    /// <summary>Σ c p: each leaf shares out its weight, so that similar items take it from one another.</summary>
    Distributive,

    /// <summary>Σ c p / max p: the best item under a leaf gets all of its weight, and the others their part.</summary>
    Ideal,

    /// <summary>Π p^c: no item can change the order of two others, and a weakness is hard to make up for.</summary>
    Product,
}
