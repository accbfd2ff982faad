using System.Text.RegularExpressions;
using CsvHelper;

namespace Steelyard.Formats.Tables;

/// <summary>Text read as rows of cells, on the assumption of one separator.</summary>
internal sealed partial class DelimitedTable(TextFile text, char separator, bool hasHint) : Table
{
    public override char? Separator => separator;

    public override int LikelyRows => text.CountLines();

    /// <summary>Every reading that the text allows. The right one is the one in which a header makes sense.</summary>
    public static Table[] Readings(TextFile text) => SeparatorHint().Match(text.Opening) is { Success: true } hint
        ? [new DelimitedTable(text, hint.Groups[1].Value[0], hasHint: true)]
        : [.. ",;\t| ".Select(separator => new DelimitedTable(text, separator, hasHint: false))];

    public override IEnumerable<Row> Rows(bool isStrict = true) => Rows(isStrict, take: null);

    // With spaces for separators, a cell's place in the record is not its column.
    public override IEnumerable<Row> RowsLeftBy(Predicate<CsvReader> take) =>
        Rows(isStrict: true, separator == ' ' ? null : take);

    private IEnumerable<Row> Rows(bool isStrict, Predicate<CsvReader>? take)
    {
        CsvMalformedReason? fault = null;
        using var reader = CsvReader.Create(text.OpenUtf8(), new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            SkipEmptyLines = false,
            DetectSeparatorHint = false,
            TrimWhitespace = separator != ' ',
            MaxRecordSize = Limits.LongestRow,
            OnMalformedRecord = record => fault = record.Reason,
        });

        // A spreadsheet obeys a "sep=" line and does not show it, so it is no row.
        for (var number = hasHint ? 0 : 1; Advance(reader, number, isStrict); number++, fault = null)
        {
            if (fault is null && take is not null && take(reader))
            {
                continue;
            }

            var cells = CellsOf(reader);
            if (isStrict && number > 0 && IsUnbalanced(fault, cells))
            {
                throw new InvalidFileException(
                    number, "a quotation mark opens a cell and is not closed. Close it, or remove it.");
            }

            if (number > 0 && Array.Exists(cells, cell => cell.Length > 0) && !IsRule(cells))
            {
                yield return new Row(number, cells);
            }
        }
    }

    private static bool Advance(CsvReader reader, int number, bool isStrict)
    {
        try
        {
            return reader.Read() && (reader.FieldCount <= Limits.MostColumns || Stop());
        }
        catch (CsvFormatException)
        {
            return Stop();
        }

        bool Stop() => isStrict ? throw TooWide(number) : false;
    }

    private string[] CellsOf(CsvReader reader)
    {
        var cells = new string[reader.FieldCount];
        for (var column = 0; column < cells.Length; column++)
        {
            cells[column] = FormulaGuard.Remove(Cells.Trim(reader.GetString(column)));
        }

        // Columns that are lined up with spaces have any number between them.
        return separator == ' ' ? Array.FindAll(cells, cell => cell.Length > 0) : cells;
    }

    /// <summary>Markdown's fence around a pasted table, or its line under the header.</summary>
    private bool IsRule(string[] cells) => cells is [['`', '`', '`', ..]]
        || (separator == '|' && Array.TrueForAll(cells, cell => cell == "" || cell.Trim(':') is ['-', '-', .., '-']));

    private static bool IsUnbalanced(CsvMalformedReason? fault, string[] cells) =>
        fault is CsvMalformedReason.UnterminatedQuote
        || (fault is not null && cells.Any(cell => cell.AsSpan().ContainsAny('\r', '\n')));

    [GeneratedRegex("""\A"?sep=([,;\t|:])"?[,;\t ]*[\r\n]""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();
}
