using System.Text.RegularExpressions;

namespace Steelyard.Formats.Shapes;

/// <summary>
/// Finds the pairs among titles such as cost_speed. Names may hold underscores themselves, and other columns look
/// alike, so what tells a pair is that its names recur.
/// </summary>
internal sealed partial class JoinedTitles
{
    private const int MostUnderscores = 12;

    public JoinedTitles(List<Title> titles, Func<int, bool> mayHoldNumbers)
    {
        var all = titles.Select(title => Splits(title.Column, title.Text)).Where(ways => ways.Count > 0).ToList();
        var splits = all.FindAll(ways => mayHoldNumbers(ways[0].Column));
        var uses = splits.SelectMany(ways => ways).SelectMany(pair => new[] { pair.A, pair.B })
            .CountBy(name => name, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        var best = splits.ConvertAll(ways => ways.GroupBy(Recurrence).MaxBy(alike => alike.Key)!.ToList());

        // A pair with a word such as "id" or "time" stands only if it shares a name with one that has no such word.
        var plain = best.SelectMany(ways => ways).Where(pair => !IsAboutTheRespondent($"{pair.A}_{pair.B}"))
            .SelectMany(pair => new[] { pair.A, pair.B })
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        var likely = best.FindAll(ways => plain.Contains(ways[0].A) || plain.Contains(ways[0].B));
        var linked = likely.FindAll(ways => Recurrence(ways[0]).Most > 1);
        var kept = linked.Count > 0 ? linked : likely.FindAll(ways => ways.Count == 1);

        // A column that joins two of the items is a pair whatever it holds, so that its cells are refused, not lost.
        var items = kept.SelectMany(ways => new[] { ways[0].A, ways[0].B }).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var between = all.SelectMany(ways => ways).Where(pair => items.Contains(pair.A) && items.Contains(pair.B));
        Pairs = [.. kept.Select(ways => ways[0]).UnionBy(between, pair => pair.Column).OrderBy(pair => pair.Column)];
        if (kept.Find(ways => ways.Count > 1) is [var unclear, ..])
        {
            Fault = $"there is no telling where the first name ends in {Names.Quote($"{unclear.A}_{unclear.B}")}. "
                + "Write the pairs as A vs B.";
        }

        (int Least, int Most) Recurrence(PairTitle pair) =>
            (Math.Min(uses[pair.A], uses[pair.B]), Math.Min(2, Math.Max(uses[pair.A], uses[pair.B])));
    }

    public List<PairTitle> Pairs { get; }

    public string? Fault { get; }

    public static bool IsAboutTheRespondent(string title) => Bookkeeping().IsMatch(title);

    private static List<PairTitle> Splits(int column, string title) => title.AsSpan().Count('_') > MostUnderscores
        ? []
        :
        [
            .. Enumerable.Range(0, title.Length)
                .Where(i => title[i] == '_' && i > 0 && i < title.Length - 1)
                .Select(i => new PairTitle(column, title[..i], title[(i + 1)..])),
        ];

    [GeneratedRegex(
        "^(expert|respondent|response|participant)_|_(id|no|nr|number|code|name|date|time|at|group|seconds)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Bookkeeping();
}
