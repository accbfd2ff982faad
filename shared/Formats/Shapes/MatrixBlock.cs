using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;
using static Steelyard.Formats.Answers.AnswerCollector;

namespace Steelyard.Formats.Shapes;

/// <summary>One matrix. Each entry says how many times its row outweighs its column.</summary>
internal sealed class MatrixBlock
{
    // Rounding 1/7 to 0.15 misses by 5%. A larger miss may be a slip, and is worth a warning.
    private const double LargestQuietMismatch = 0.06;

    private const int MostItems = 2000;

    private readonly AnswerCollector _found;
    private readonly int _left;
    private readonly string[] _names;

    // In the order of the columns. A row is only as long as it was written.
    private readonly (int Number, MatrixEntry[] Entries)[] _rows;

    /// <summary>Takes the matrix's rows from the window.</summary>
    public MatrixBlock(MatrixOutline outline, RowWindow rows, NumberParser numbers, AnswerCollector found, char? gap)
    {
        (_found, _left) = (found, outline.Left);
        var top = outline.Titles is null ? rows.Ahead(1)[0] : rows.Take();
        var body = new List<(string Label, int Number, MatrixEntry[] Entries)>();
        while (rows.Ahead(1) is [var row] && (outline.Size > 0 ? body.Count < outline.Size : Continues(row, outline)))
        {
            var width = outline.Size > 0 ? outline.Size : row.End - _left;
            if (Math.Max(width, body.Count + 1) > MostItems)
            {
                throw new InvalidFileException(
                    row.Number, $"the matrix passes the limit of {MostItems} items. Give the answers as a list.");
            }

            CheckEdges(row, top, outline, gap);
            var entries = Enumerable.Range(_left, Math.Clamp(row.End - _left, 0, width))
                .Select(column => MatrixEntry.In(row, column, numbers));
            body.Add((outline.HasLabels ? row[_left - 1] : "", rows.Take().Number, [.. entries]));
        }

        _names = outline.Titles ?? [.. body.Select((row, i) => outline.HasLabels ? row.Label : $"Item {i + 1}")];
        var places = new Dictionary<string, int>();
        if (_names.Where((name, place) => !places.TryAdd(Names.Key(name), place)).FirstOrDefault() is { } twice)
        {
            throw new InvalidFileException(top.Number, $"the matrix names {Names.Quote(twice)} twice.");
        }

        _rows = new (int, MatrixEntry[])[_names.Length];
        foreach (var (index, (label, number, entries)) in body.Index())
        {
            var place = outline.HasLabels ? places.GetValueOrDefault(Names.Key(label), -1) : index;
            var fault = place < 0 ? $"no column is called {Names.Quote(label)}. Spell rows and columns alike."
                : _rows[place].Entries is not null ? $"there is already a row for {Names.Quote(label)}."
                : entries.Length > _names.Length ? $"a matrix of {_names.Length} rows cannot have more columns."
                : gap == ' ' && entries.Length < _names.Length ? "an entry is missing. Write ? for a gap."
                : null;
            _rows[Math.Max(0, place)] = fault is null
                ? (number, entries)
                : throw new InvalidFileException(number, fault);
        }

        if (Array.FindIndex(_rows, row => row.Entries is null) is >= 0 and var missing)
        {
            throw new InvalidFileException(
                top.Number,
                $"the matrix has a column for {Names.Quote(_names[missing])}, but no row. Add or remove it.");
        }
    }

    public void AddTo(Part part)
    {
        var (criterion, expert) = (_found.Criterion(part.Criterion), _found.Expert(part.Expert));
        var items = Array.ConvertAll(_names, name => _found.Item(criterion, name));
        for (var a = 0; a < _rows.Length; a++)
        {
            foreach (var (b, entry) in _rows[a].Entries.Index().Where(cell => !cell.Item.IsGap))
            {
                if (a == b && entry.Value != 1)
                {
                    throw Fault(a, b, $"{Names.Quote(_names[a])} is compared with itself, so the entry must be 1.");
                }

                if (a < b || (a > b && Entry(b, a).IsGap))
                {
                    _found.Add(new Answer(criterion, expert, items[a], items[b], Ratio(a, b)));
                }
            }
        }
    }

    private double Ratio(int a, int b)
    {
        var (entry, opposite) = (Entry(a, b), Entry(b, a));
        if (entry.With(opposite) is not { } ratio)
        {
            throw entry.IsDate || opposite.IsDate
                ? Fault(
                    entry.IsDate ? a : b,
                    entry.IsDate ? b : a,
                    "this is a date, which is what a spreadsheet makes of a typed fraction such as 1/3, and the "
                    + "opposite entry does not settle which. Format the cells as text and type it again.")
                : Fault(
                    b,
                    a,
                    $"{Names.Quote(_names[b])} over {Names.Quote(_names[a])} is {Show(opposite.Value)}, but the "
                    + $"opposite entry in {Place(a, b)} is {Show(entry.Value)}. One must be 1 over the other.");
        }

        if (entry.IsDate || opposite.IsDate)
        {
            _found.Tally(
                "A date was read as the fraction that the opposite entry implies",
                entry.IsDate ? Place(a, b) : Place(b, a));
        }
        else if (!opposite.IsGap && Math.Abs(entry.Value * opposite.Value - 1) > LargestQuietMismatch)
        {
            _found.Tally("Opposite entries agree only roughly, so the larger was taken", Place(a, b));
        }

        return ratio;
    }

    private static bool Continues(Row row, MatrixOutline outline) => outline.HasLabels
        ? row.End > outline.Left && !(MatrixOutline.IsWorking(row[row.Start]) && !row.Cells.Contains("1"))
        : row.Cells.Any(cell => cell != "" && Cells.IsEntry(cell)) && Cells.IsEntry(row[row.Start]);

    private void CheckEdges(Row row, Row top, MatrixOutline outline, char? gap)
    {
        var (start, end) = (_left - (outline.HasLabels ? 1 : 0), _left + outline.Size);
        if (row.Start < start)
        {
            throw row.Fault(row.Start, "this stands to the left of the matrix. Move or remove it.");
        }

        if (outline.Size > 0 && row.End > end)
        {
            if (gap is not null && row[end] != "" && top[end] == "")
            {
                throw row.Fault(
                    end, "there are more entries than names. Put quotation marks around one that holds the separator.");
            }

            _found.Warnings.Add($"What stands to the right of column {Row.Letters(end - 1)} was not read.");
        }
    }

    private MatrixEntry Entry(int a, int b) => b < _rows[a].Entries.Length ? _rows[a].Entries[b] : default;

    private string Place(int a, int b) => Row.Place(_rows[a].Number, _left + b);

    private InvalidFileException Fault(int a, int b, string fault) => new InvalidFileException(fault).At(Place(a, b));
}
