using System.Globalization;
using Spectre.Console;
using Steelyard.Contracts;

namespace Steelyard.Rank;

/// <summary>A ranking as a person reads it in a terminal. It is plain text, so it can be pasted anywhere.</summary>
internal static class RankingTable
{
    private const int BarWidth = 30;
    private const int WidestAlignedName = 50;
    private const int MostListed = 12;

    public static void Print(RankingDocument ranking)
    {
        var lines = ranking.Status == RankingStatus.Ranked ? Ranked(ranking) : Disconnected(ranking);
        Console.WriteLine(string.Join(Environment.NewLine, lines.Select(Terminal.Printable)));
        foreach (var warning in ranking.Warnings)
        {
            Console.Error.WriteLine(Terminal.Printable($"Warning: {warning}"));
        }
    }

    private static IEnumerable<string> Ranked(RankingDocument ranking)
    {
        var items = ranking.Items;
        var width = Math.Clamp(items.Max(item => item.Name.GetCellWidth()), "Item".Length, WidestAlignedName);
        var shared = items.CountBy(item => item.Rank).Where(rank => rank.Value > 1).ToDictionary();

        yield return $"{"Rank",6}  {Pad("Item", width)}  {"Weight",8}";
        foreach (var item in items)
        {
            var rank = shared.ContainsKey(item.Rank) ? $"={item.Rank}" : $"{item.Rank}";
            var bar = Bar(item.Weight / items[0].Weight);
            yield return $"{rank,6}  {Pad(item.Name, width)}  {Percentage(item.Weight),8}  {bar}".TrimEnd();
        }

        yield return "";
        var source = ranking.Experts > 1 ? $" by {ranking.Experts} experts" : "";
        yield return $"{items.Count} items, {Count(ranking.Answers, "answer")}{source}, geometric mean method.";
        yield return ranking.Consistency.Gci is { } gci
            ? string.Create(
                CultureInfo.InvariantCulture, $"Inconsistency (GCI): {gci:0.00}, where 0 is full agreement.")
            : "No answer checks another, so their consistency cannot be told.";
    }

    private static IEnumerable<string> Disconnected(RankingDocument ranking)
    {
        var groups = ranking.Components;
        yield return $"No ranking yet: the answers leave {groups.Count} separate groups of items.";
        yield return "";
        foreach (var (index, group) in groups.Take(MostListed).Index())
        {
            var rest = group.Count > MostListed ? $" and {group.Count - MostListed} more" : "";
            yield return $"{index + 1,4}. {string.Join(", ", group.Take(MostListed))}{rest}";
        }

        if (groups.Count > MostListed)
        {
            yield return $"      and {Count(groups.Count - MostListed, "more group")}; --json lists them all";
        }

        yield return "";
        yield return $"Add at least {Count(ranking.AnswersToConnect, "answer")} between items of different groups.";
    }

    private static string Bar(double share)
    {
        var (whole, eighths) = Math.DivRem((int)Math.Round(share * BarWidth * 8), 8);
        return new string('█', whole) + " ▏▎▍▌▋▊▉"[eighths];
    }

    private static string Percentage(double weight) =>
        weight.ToString(weight is > 0 and < 0.00005 ? "0.0e0%" : "0.00%", CultureInfo.InvariantCulture);

    // Chinese and Japanese characters take two columns.
    private static string Pad(string text, int width) =>
        text + new string(' ', Math.Max(0, width - text.GetCellWidth()));

    private static string Count(int number, string noun) => number == 1 ? $"1 {noun}" : $"{number} {noun}s";
}
