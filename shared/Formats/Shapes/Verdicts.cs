using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

internal enum Verdict
{
    Left,
    Right,
    Tie,
    None,
}

/// <summary>
/// Reads a column that says which of two items won, by its side or by its name. A file does one or the other, which
/// matters when items are called A and B, or 1 and 2.
/// </summary>
internal sealed class Verdicts
{
    private static readonly Dictionary<string, Verdict> Usual = new(
        [
            .. Meaning(Verdict.Left, "left", "1", "1.0", "1,0", "a", "first", "l"),
            .. Meaning(Verdict.Right, "right", "2", "2.0", "2,0", "b", "second", "r"),
            .. Meaning(
                Verdict.Tie,
                "tie",
                "draw",
                "equal",
                "same",
                "=",
                "tie (bothbad)",
                "no difference",
                "equally important",
                "equal importance"),
            .. Meaning(Verdict.None, "", "skip", "skipped", "NA", "N/A", "?", "-"),
        ],
        StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<string, Verdict> _words = new(Usual, StringComparer.OrdinalIgnoreCase);
    private readonly (int A, int B, int Verdict) _columns;

    // Null where every row allows both.
    private readonly bool? _isByName;

    public Verdicts(HeadedTable table, int a, int b, int verdict, ReadOptions options)
    {
        _columns = (a, b, verdict);
        foreach (var (words, ratio) in options.Meanings)
        {
            _words[words] = Of(ratio);
        }

        _words.TryAdd(table.Header.Row[a], Verdict.Left);
        _words.TryAdd(table.Header.Row[b], Verdict.Right);
        _isByName = table.Rows
            .Select(row => (Name: ByName(row) is not null, Side: ByWord(row) is Verdict.Left or Verdict.Right))
            .Where(fits => fits.Name != fits.Side)
            .Select(fits => (bool?)fits.Name)
            .FirstOrDefault();
    }

    /// <returns>Null unless the cell is a usual word for a side, a tie or no answer.</returns>
    public static Verdict? OfWord(string cell) => Usual.TryGetValue(cell, out var verdict) ? verdict : null;

    /// <summary>The side that a ratio of the first item to the second favours.</summary>
    public static Verdict Of(double? ratio) => ratio switch
    {
        null => Verdict.None,
        > 1 => Verdict.Left,
        < 1 => Verdict.Right,
        _ => Verdict.Tie,
    };

    public Verdict In(Row row) => (_isByName, ByWord(row), _isByName is false ? null : ByName(row)) switch
    {
        (true, _, { } named) => named,
        (_, Verdict.Tie or Verdict.None, null) or (false, { }, _) => ByWord(row)!.Value,
        (null, { } side, { } named) when side == named => side,
        (null, { }, { }) => throw Fault(row, "could be a side or an item's name. Write left or right."),
        (true, _, _) => throw Fault(row, "is neither of the row's two items, nor tie."),
        _ => throw Fault(row, "names no side. Write left, right or tie; or 1 or 2."),
    };

    private static IEnumerable<KeyValuePair<string, Verdict>> Meaning(Verdict verdict, params string[] words) =>
        words.Select(word => KeyValuePair.Create(word, verdict));

    private Verdict? ByWord(Row row) => _words.TryGetValue(row[_columns.Verdict], out var verdict) ? verdict : null;

    private Verdict? ByName(Row row) => row[_columns.Verdict] switch
    {
        "" => null,
        var name when name == row[_columns.A] => Verdict.Left,
        var name when name == row[_columns.B] => Verdict.Right,
        var name when Names.Key(name) == Names.Key(row[_columns.A]) => Verdict.Left,
        var name when Names.Key(name) == Names.Key(row[_columns.B]) => Verdict.Right,
        _ => null,
    };

    private InvalidFileException Fault(Row row, string fault) =>
        row.Fault(_columns.Verdict, $"{Names.Quote(row[_columns.Verdict])} {fault}");
}
