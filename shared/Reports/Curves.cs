using Steelyard.Contracts;

namespace Steelyard.Reports;

/// <summary>Turns a measured criterion's figures into scores from 0 to 1.</summary>
public static class Curves
{
    public const string FigureRange = "from -1e15 to 1e15";

    private const int MostPoints = 20;

    public static bool AllowsFigure(double figure) => Math.Abs(figure) <= 1e15;

    /// <summary>Why the points will not do, if they will not.</summary>
    public static string? FaultOf(IReadOnlyList<CurvePoint?> points) => points switch
    {
        { Count: < 2 or > MostPoints } => $"must have from 2 to {MostPoints} points.",
        _ when points.Any(point => point is not { Score: >= 0 and <= 1 } || !AllowsFigure(point.Figure)) =>
            $"needs a figure {FigureRange} and a score from 0 to 1 at each point.",
        _ when points.DistinctBy(point => point!.Figure).Count() < points.Count => "has two points for one figure.",
        _ => null,
    };

    /// <summary>From 0 for the worst figure to 1 for the best. Null unless two differ.</summary>
    public static CurvePoint[]? LineThrough(IReadOnlyCollection<double> figures, bool lowerIsBetter) =>
        figures.Distinct().Count() < 2
            ? null
            : [new(figures.Min(), lowerIsBetter ? 1 : 0), new(figures.Max(), lowerIsBetter ? 0 : 1)];

    /// <param name="points">Null while the figures are all alike, and then each scores in full.</param>
    public static double?[] ScoresOf(IEnumerable<double?> figures, IEnumerable<CurvePoint>? points)
    {
        var sorted = points?.OrderBy(point => point.Figure).ToList();
        return [.. figures.Select(figure => figure is { } given ? (sorted is null ? 1 : At(given)) : (double?)null)];

        double At(double figure)
        {
            var next = sorted.FindIndex(point => point.Figure >= figure);
            if (next <= 0)
            {
                return sorted[next == 0 ? 0 : ^1].Score;
            }

            var (from, to) = (sorted[next - 1], sorted[next]);
            return Math.Clamp(
                double.Lerp(from.Score, to.Score, (figure - from.Figure) / (to.Figure - from.Figure)), 0, 1);
        }
    }
}
