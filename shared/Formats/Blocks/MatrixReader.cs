using System.Text.RegularExpressions;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;
using static Steelyard.Formats.Answers.AnswerCollector;

namespace Steelyard.Formats.Blocks;

/// <summary>Takes the answers from a square. Each entry says how many times its row outweighs its column.</summary>
internal sealed partial class MatrixReader
{
    private const int MostItems = 2000;

    private readonly Square _square;
    private readonly ReadOptions _options;
    private readonly Block _block;
    private int _contradictions;

    public MatrixReader(Square square, ReadOptions options)
    {
        var (grid, top, left, size) = square;
        var names = square.Names?[..size] ?? [.. Enumerable.Range(1, size).Select(number => $"Item {number}")];
        var range = grid.RangeOf(top, left, top + size - 1, left + size - 1);
        (_square, _options, Counts) = (square, options, square.Count());
        HoldsCounts = square.Diagonal.All(cell => cell.Value == 0)
            && Counts is { Ratios: > 0, Negative: 0 } && Counts.Whole == Counts.Ratios;
        IsWins = HoldsCounts && (options.Entries == EntryMeaning.Wins || SaysWins().IsMatch(square.Corner));
        _block = new Block(grid.Table.Name, range, IsWins ? FileShape.Votes : FileShape.Matrix, names)
        {
            OtherNames = square.OtherNames?[..size] ?? [],
            HasNames = square.Names is not null && !names.Index().All(name => name.Item == $"{name.Index + 1}"),
            Heading = new(square.TitleRow, square.LabelColumn, left + size - 1, square.Corner),
        };
    }

    public PairCounts Counts { get; }

    /// <summary>Whether it has only whole numbers, and nothing on its diagonal.</summary>
    public bool HoldsCounts { get; }

    /// <summary>Whether those are known to count wins.</summary>
    public bool IsWins { get; }

    public InvalidFileException AskAboutWins() => new(
        $"{_block.Range}: this square has whole numbers and no ones on its diagonal, so it is no matrix of ratios. It "
        + "may count how often each row wins against each column, but the file does not say.")
    {
        SettledBy = ReadSetting.Wins,
    };

    /// <returns>With the first fault that was met, if any.</returns>
    public Block Read()
    {
        _block.Fault = FaultOfShape() ?? (HoldsCounts && !IsWins && Counts.Contradicting > 0 && _options.Entries is null
            ? AskAboutWins()
            : null);
        foreach (var (a, b) in _square.Size <= MostItems ? _square.Filled() : [])
        {
            var fault = IsWins ? AddWins(a, b) : AddEntry(a, b);
            _block.Fault ??= fault;
        }

        if (_block.Fault is { SettledBy: ReadSetting.Triangle } first && _contradictions > 1)
        {
            var more = _contradictions == 2
                ? "1 more pair contradicts itself"
                : $"{_contradictions - 1} more pairs contradict themselves";
            _block.Fault = new InvalidFileException($"{first.Message} {more}.") { SettledBy = first.SettledBy };
        }

        return _block;
    }

    private InvalidFileException? FaultOfShape()
    {
        var (grid, _, left, size) = _square;
        var (places, row) = (new Dictionary<string, int>(), grid.NumberOf(_square.TitleRow));
        if (size > MostItems)
        {
            return new(row, $"the matrix passes the limit of {MostItems} items. Give the answers as a list.");
        }

        if (_block.Items.Where((name, place) => !places.TryAdd(Names.Key(name), place)).FirstOrDefault() is { } twice)
        {
            return new(row, $"the matrix names {Names.Quote(twice)} twice.");
        }

        foreach (var (item, other) in _block.OtherNames.Index())
        {
            if (places.GetValueOrDefault(Names.Key(other), item) != item)
            {
                return new(row, $"the row and the column of {Names.Quote(other)} do not meet. Spell all names alike.");
            }

            if (_square.IsNamedTwice && Names.Key(other) != Names.Key(_block.Items[item]))
            {
                _block.Notes.Add(
                    "A row and its column have different names, and were taken as one item", Place(item, item));
            }
        }

        // With only spaces between cells, a short row may lack any of its entries. A lower triangle's rows are plain.
        return Enumerable.Range(0, grid.Table.Separator == ' ' ? size : 0)
            .Where(a => grid.WidthOf(_square.RowOf(a)) - left < (Counts.Ratios == Counts.Lower ? a + 1 : size))
            .Select(
                a => new InvalidFileException(
                    grid.NumberOf(_square.RowOf(a)), "an entry is missing. Write ? for a gap."))
            .FirstOrDefault();
    }

    private InvalidFileException? AddWins(int a, int b)
    {
        var cell = _square[a, b];
        if (cell is { IsWord: true } or { Kind: CellKind.BadNumber or CellKind.Error })
        {
            return NoNumber(a, b);
        }

        if (cell.Value + _block.Answers.Count > _options.Limits.MostAnswers)
        {
            return Fault(a, b, TooMany(_options));
        }

        _block.Answers.AddRange(Enumerable.Repeat((a, b, _options.WinRatio), (int)cell.Value));
        return null;
    }

    private InvalidFileException? AddEntry(int a, int b)
    {
        var (entry, opposite) = (_square[a, b], _square[b, a]);
        switch (entry)
        {
            case { IsWord: true } or { Kind: CellKind.BadNumber }:
                return NoNumber(a, b);
            case { Value: not 0 } when FaultOfRatio(entry.Value) is { } fault:
                return Fault(a, b, fault);
            case { IsRatio: true } when a == b:
                return Math.Abs(entry.Value - 1) < 1e-6
                    ? null
                    : Fault(a, b, $"{Quote(a)} is compared with itself, so the entry must be 1.");
            case { IsRatio: true }:
                return a < b || !opposite.IsRatio ? AddPair(a, b) : null;
            case { Kind: CellKind.Error } when a < b && IsUncalculated(a, b) && IsUncalculated(b, a):
                return NoNumber(a, b);
            case { IsZero: true } or { Kind: CellKind.Error } when a != b && !opposite.IsRatio
                && (a < b || opposite is { IsZero: false, Kind: not CellKind.Error }):
                _block.Notes.Add("A pair has only 0 or a failed formula, and was taken as not answered", Place(a, b));
                return null;
            default:
                return null;
        }
    }

    private InvalidFileException? AddPair(int a, int b)
    {
        var (entry, opposite) = (_square[a, b], _square[b, a]);
        var date = entry.Kind == CellKind.Date ? (a, b)
            : opposite.Kind == CellKind.Date ? (b, a)
            : ((int A, int B)?)null;
        if (entry.With(opposite) is { } ratio)
        {
            if (date is { } typed)
            {
                _block.Notes.Add(
                    "A date was read as the fraction that the opposite entry implies", Place(typed.A, typed.B));
            }
            else if (opposite.IsRatio && !NinePointScale.AreInverse(entry.Value, opposite.Value))
            {
                _block.Notes.Add("Opposite entries agree only roughly, so the larger was taken", Place(a, b));
            }

            _block.Answers.Add((a, b, ratio));
            return null;
        }

        if (date is { } unsettled)
        {
            return Fault(
                unsettled.A,
                unsettled.B,
                "this is a date, which is what a spreadsheet makes of a typed fraction such as 1/3, and the opposite "
                + "entry does not settle which. Format the cells as text and type it again.");
        }

        var isLower = _options.Entries == EntryMeaning.Lower;
        _block.Answers.Add(isLower ? (b, a, opposite.Value) : (a, b, entry.Value));
        if (isLower || _options.Entries == EntryMeaning.Upper)
        {
            _block.Notes.Add(
                $"Opposite entries disagree, so the {(isLower ? "lower" : "upper")} one was taken", Place(a, b));
            return null;
        }

        return _contradictions++ > 0 ? null : Fault(
            b,
            a,
            $"{Quote(b)} over {Quote(a)} is {Show(opposite.Value)}, but the opposite entry in {Place(a, b)} is "
            + $"{Show(entry.Value)}. One must be 1 over the other.",
            ReadSetting.Triangle);
    }

    private bool IsUncalculated(int a, int b) =>
        _square.Grid.TextAt(_square.RowOf(a), _square.Left + b) == Cells.Unreadable;

    private string Quote(int item) => Names.Quote(_block.Items[item]);

    private string Place(int a, int b) => _square.Grid.Place(_square.RowOf(a), _square.Left + b);

    // Only the first fault is kept, and a large square may have a million.
    private InvalidFileException Fault(int a, int b, string fault, ReadSetting? setting = null) =>
        _block.Fault ?? _square.Grid.Fault(_square.RowOf(a), _square.Left + b, fault, setting);

    private InvalidFileException NoNumber(int a, int b) =>
        _block.Fault ?? _square.Grid.WhyNoNumber(_square.RowOf(a), _square.Left + b);

    [GeneratedRegex(@"\b(wins|winner|won|beats?|votes)\b", RegexOptions.IgnoreCase)]
    private static partial Regex SaysWins();
}
