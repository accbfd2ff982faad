using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;

namespace Steelyard.Formats.Blocks;

/// <summary>
/// Finds the answers of the best-worst method: a line of how many times the best item outweighs each item, and a line
/// of how many times each outweighs the worst.
/// </summary>
internal static partial class BestWorstSheets
{
    private const int FewestItems = 3;

    // People are not consistent, and sometimes give another item a little more than the best has over the worst.
    private const int Slip = 2;

    public static IEnumerable<Block> In(Grid grid)
    {
        // By its items, a line that waits for its other half.
        var waiting = new Dictionary<string, Line>();
        foreach (var line in grid.Filled().SelectMany(first => LinesAt(grid, first.Row - 1, first.Column - 1)))
        {
            var key = string.Join('\n', line.Items.Select(Names.Key).Order(StringComparer.Ordinal));
            if (waiting.Remove(key, out var other) && other.IsBest != line.IsBest && line.IsTopped(other))
            {
                yield return line.IsBest ? Joined(grid, line, other) : Joined(grid, other, line);
            }
            else
            {
                waiting[key] = line;
            }
        }
    }

    private static IEnumerable<Line> LinesAt(Grid grid, int row, int column)
    {
        if (grid[row, column].IsNumber || !grid[row + 1, column + 1].IsNumber)
        {
            return [];
        }

        // The names run along from the corner with the numbers below them, or down with the numbers beside them.
        Line?[] lines =
        [
            grid[row + 1, column].IsNumber ? null : Walk(grid, (row, column), (0, 1), offset: 1),
            grid[row, column + 1].IsNumber ? null : Walk(grid, (row, column), (1, 0), offset: 1),
            grid[row, column + 2].IsText ? Walk(grid, (row, column), (1, 0), offset: 2) : null,
        ];
        return lines.OfType<Line>();
    }

    /// <param name="step">The way that the names run.</param>
    /// <param name="offset">How far the numbers lie from the names.</param>
    private static Line? Walk(Grid grid, (int Row, int Column) corner, (int Down, int Across) step, int offset)
    {
        var count = 0;
        while (At(count + 1, 0).IsText && IsStrength(At(count + 1, offset)))
        {
            count++;
        }

        if (count < FewestItems)
        {
            return null;
        }

        var places = Enumerable.Range(1, count).ToList();
        var (names, values) = (places.ConvertAll(i => Text(i, 0)), places.ConvertAll(i => At(i, offset).Value));
        var subject = names.FindIndex(name => Names.Key(name) == Names.Key(Text(0, offset)));
        var isBest = Says(subject < 0 ? Text(0, offset) : "") ?? Says(Text(0, 0))
            ?? (subject < 0 ? null : step.Across == 1);
        subject = subject < 0 && values.Count(value => value == 1) == 1 ? values.IndexOf(1) : subject;
        return isBest is null || subject < 0 || values[subject] != 1
            ? null
            : new Line(isBest.Value, names, values, subject, corner, Place(1, offset), Place(count, offset));

        (int Row, int Column) Place(int along, int aside) => (
            corner.Row + along * step.Down + aside * step.Across,
            corner.Column + along * step.Across + aside * step.Down);

        GridCell At(int along, int aside) => grid[Place(along, aside).Row, Place(along, aside).Column];

        string Text(int along, int aside) => grid.TextAt(Place(along, aside).Row, Place(along, aside).Column);

        static bool? Says(string title) =>
            Best().IsMatch(title) == Worst().IsMatch(title) ? null : Best().IsMatch(title);
    }

    private static bool IsStrength(GridCell cell) =>
        cell is { Kind: CellKind.Number, IsTaken: false, Value: >= 1 and <= NinePointScale.Top };

    private static Block Joined(Grid grid, Line best, Line worst)
    {
        var (top, bottom) = (best.Items[best.Subject], worst.Items[worst.Subject]);
        var fromBest = best.Items.Zip(best.Values, (item, ratio) => (A: top, B: item, Ratio: ratio));
        var toWorst = worst.Items.Zip(worst.Values, (item, ratio) => (A: item, B: bottom, Ratio: ratio));

        // Both lines have the pair of the best and the worst. It counts twice only if they differ.
        var said = fromBest.Concat(toWorst).Where(answer => Names.Key(answer.A) != Names.Key(answer.B))
            .DistinctBy(answer => (Names.Key(answer.A), Names.Key(answer.B), answer.Ratio));
        var range = grid.RangeOf(
            Math.Min(best.First.Row, worst.First.Row),
            Math.Min(best.First.Column, worst.First.Column),
            Math.Max(best.Last.Row, worst.Last.Row),
            Math.Max(best.Last.Column, worst.Last.Column));
        var first = best.Corner.Row <= worst.Corner.Row ? best : worst;
        foreach (var line in new[] { best, worst })
        {
            grid.Take(line.First.Row, line.First.Column, line.Last.Row, line.Last.Column);
        }

        var heading = new Heading(first.Corner.Row, first.Corner.Column, first.Last.Column);
        return Block.Of(grid.Table.Name, range, FileShape.BestWorst, heading, [.. said]);
    }

    [GeneratedRegex(@"(?<!\p{L})best(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Best();

    [GeneratedRegex(@"(?<!\p{L})worst(?!\p{L})", RegexOptions.IgnoreCase)]
    private static partial Regex Worst();

    /// <param name="Subject">The place among the items of the best or the worst itself.</param>
    private sealed record Line(
        bool IsBest,
        List<string> Items,
        List<double> Values,
        int Subject,
        (int Row, int Column) Corner,
        (int Row, int Column) First,
        (int Row, int Column) Last)
    {
        /// <summary>
        /// Whether its largest ratio is with the other line's item, as between the best and the worst.
        /// </summary>
        public bool IsTopped(Line other) =>
            Items.FindIndex(item => Names.Key(item) == Names.Key(other.Items[other.Subject]))
            is var place && place != Subject && Values[place] + Slip >= Values.Max();
    }
}
