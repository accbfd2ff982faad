using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// What the opposite cells of a square say of each other. It is the evidence that the square is a matrix.
/// </summary>
internal sealed class PairCounts
{
    // Tables of correlations are printed with two or three.
    private const int MostPrintedDecimals = 3;

    /// <summary>Pairs whose two entries are each other's inverse.</summary>
    public int Agreeing { get; private set; }

    /// <summary>Those of them that are not 1 and 1. Chance makes very few.</summary>
    public int Inverse { get; private set; }

    public int Contradicting { get; private set; }

    /// <summary>Those of them whose two entries are the same.</summary>
    public int Mirrored { get; private set; }

    /// <summary>Pairs with an entry only above the diagonal.</summary>
    public int Upper { get; private set; }

    /// <summary>Pairs with an entry only below the diagonal.</summary>
    public int Lower { get; private set; }

    /// <summary>Cells above 0. The counts that follow are of cells too.</summary>
    public int Ratios { get; private set; }

    public int Ones { get; private set; }

    public int Whole { get; private set; }

    public int OnScale { get; private set; }

    public int AboveScale { get; private set; }

    public int BelowOne { get; private set; }

    /// <summary>Short decimals below 1 that are no simple fraction, such as 0.62.</summary>
    public int Shares { get; private set; }

    public int Zeros { get; private set; }

    public int Negative { get; private set; }

    public int Words { get; private set; }

    public int Taken { get; private set; }

    public void Add(GridCell upper, GridCell lower)
    {
        Add(upper);
        Add(lower);
        if (!upper.IsRatio || !lower.IsRatio)
        {
            Upper += upper.IsRatio ? 1 : 0;
            Lower += lower.IsRatio ? 1 : 0;
        }
        else if (upper.With(lower) is not null)
        {
            Agreeing++;
            Inverse += upper.IsOne ? 0 : 1;
        }
        else
        {
            Contradicting++;
            Mirrored += upper.Value == lower.Value ? 1 : 0;
        }
    }

    private void Add(GridCell cell)
    {
        Taken += cell.IsTaken ? 1 : 0;
        Words += cell.IsWord ? 1 : 0;
        Zeros += cell.IsZero ? 1 : 0;
        Negative += cell.Value < 0 ? 1 : 0;
        if (cell.IsRatio)
        {
            Ratios++;
            Ones += cell.IsOne ? 1 : 0;
            Whole += cell.Value % 1 == 0 ? 1 : 0;
            OnScale += NinePointScale.Holds(cell.Value) ? 1 : 0;
            AboveScale += cell.Value > NinePointScale.Top ? 1 : 0;
            BelowOne += cell.Value < 1 ? 1 : 0;
            Shares += cell is { Value: < 1, Decimals: > 0 and <= MostPrintedDecimals } && !cell.IsUnitFraction ? 1 : 0;
        }
    }
}
