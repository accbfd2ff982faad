using System.Globalization;
using Steelyard.Contracts;
using static Steelyard.Formats.Exports.Drawing;

namespace Steelyard.Formats.Exports;

public static class Charts
{
    public const int MostLines = 8;

    private const int MostBars = 40;
    private const int RowHeight = 30;
    private const int Top = 90;
    private const string NoRanking = "No ranking yet: the answers do not link all the items.";

    private static readonly string[] Series =
        ["#4269d0", "#d9822b", "#d1495b", "#17998f", "#6b8e23", "#d066b0", "#7d5bd6", "#8a7866"];

    /// <summary>A bar for each of the heaviest items, with its interval.</summary>
    public static Drawing Ranking(string title, RankingDocument ranking)
    {
        if (ranking.Items.Take(MostBars).ToList() is not [_, ..] items)
        {
            return new Drawing(Top, title, NoRanking);
        }

        var bottom = Top + items.Count * RowHeight;
        var chart = new Drawing(
            bottom + 44,
            title,
            $"Weights from {ranking.Answers} answers{(items[0].Low is null ? "" : ", with 95% intervals")}"
            + (items.Count < ranking.Items.Count ? $"; the first {items.Count} of {ranking.Items.Count} items" : ""));
        var names = items.ConvertAll(item => Fitted(item.Name, 38));
        var (left, right) = (Margin + 44 + Math.Clamp(names.Max(name => name.Length) * 9, 90, 290), Width - 100);
        var ticks = Ticks(items.Max(item => item.High ?? item.Weight));
        foreach (var tick in ticks)
        {
            chart.Line(X(tick), Top, X(tick), bottom, Grid);
            chart.Text(X(tick), bottom + 20, Percentage(tick, "0.####%"), Muted, "middle", 12);
        }

        foreach (var (index, item) in items.Index())
        {
            var y = Top + (index + 0.5) * RowHeight;
            chart.Text(Margin + 16, y + 4.5, $"{item.Rank}", Muted, "end");
            chart.Text(Margin + 28, y + 4.5, names[index]);
            var length = X(item.Weight) - left;
            chart.Add("rect", ("x", left), ("y", y - 9), ("width", length), ("height", 18), ("fill", "#5bb0aa"));
            chart.Text(
                Width - Margin, y + 4.5, Percentage(item.Weight, item.Weight < 0.001 ? "0.0e0%" : "0.0%"), Ink, "end");
            if (item is { Low: { } low, High: { } high })
            {
                chart.Line(X(low), y, X(high), y, Ink, 1.5);
                chart.Line(X(low), y - 4, X(low), y + 4, Ink, 1.5);
                chart.Line(X(high), y - 4, X(high), y + 4, Ink, 1.5);
            }
        }

        return chart;

        double X(double weight) => left + (right - left) * weight / ticks[^1];
    }

    /// <summary>How the weights of today's leaders moved as the answers came in.</summary>
    /// <param name="history">Oldest first.</param>
    public static Drawing Convergence(string title, IEnumerable<(int Answers, IReadOnlyList<RankedItem> Items)> history)
    {
        if (history.Where(point => point.Items.Count > 0).ToList() is not [.., var last] points)
        {
            return new Drawing(Top, title, NoRanking);
        }

        const int left = Margin + 44, right = Width - 250, bottom = 440;
        var chart = new Drawing(bottom + 60, title, "How the leading weights moved as answers came in");
        var lines = last.Items.Take(MostLines).Select(leader => (leader.Name, Points: PointsOf(leader))).ToList();
        var weights = Ticks(lines.Max(line => line.Points.Max(point => point.Weight)));
        var counts = Ticks(Math.Max(6, points.Max(point => point.Answers)));
        foreach (var tick in weights)
        {
            chart.Line(left, Y(tick), right, Y(tick), Grid);
            chart.Text(left - 8, Y(tick) + 4, Percentage(tick, "0.####%"), Muted, "end", 12);
        }

        Array.ForEach(counts, tick => chart.Text(X(tick), bottom + 20, $"{(long)tick}", Muted, "middle", 12));
        chart.Text((left + right) / 2, bottom + 42, "Answers", Muted, "middle", 12);
        foreach (var (index, (name, line)) in lines.Index())
        {
            var (colour, y) = (Series[index], Top + 10 + index * 26);
            var path = string.Join(' ', line.Select(
                p => string.Create(CultureInfo.InvariantCulture, $"{X(p.Answers):0.#},{Y(p.Weight):0.#}")));
            chart.Add("polyline", ("points", path), ("fill", "none"), ("stroke", colour), ("stroke-width", 2));
            chart.Add("circle", ("cx", X(line[^1].Answers)), ("cy", Y(line[^1].Weight)), ("r", 3.5), ("fill", colour));
            chart.Line(right + 20, y, right + 36, y, colour, 3);
            chart.Text(right + 44, y + 4.5, Fitted(name, 25));
        }

        return chart;

        // In a survey an item is known by its id, which outlasts a change of name.
        List<(int Answers, double Weight)> PointsOf(RankedItem leader) =>
        [
            .. from point in points
               from item in point.Items
               where leader.Id is null ? item.Name == leader.Name : item.Id == leader.Id
               select (point.Answers, item.Weight),
        ];

        double X(double answers) => left + (right - left) * answers / counts[^1];

        double Y(double weight) => bottom - (bottom - Top) * weight / weights[^1];
    }
}
