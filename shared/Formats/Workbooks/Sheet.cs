using System.Globalization;
using System.Xml;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Workbooks;

/// <summary>A worksheet's cells as text. An error value such as #DIV/0! is kept, so that it is refused.</summary>
internal sealed class Sheet(Workbook workbook, string part, string name, bool isHidden) : Table
{
    // A few bytes can put a cell far to the right, or repeat a long text, so the file's size bounds neither.
    private const long MostCellsAndCharacters = 500_000_000;

    public override string Name => name;

    public override bool IsHidden => isHidden;

    // They are listed after the cells, so finding them takes a pass of its own.
    public override IReadOnlyList<CellRange> Merged => field ??=
        workbook.Package.Elements(workbook.Package.Mentions(part, "mergeCell"u8) ? part : null)
            .Where(xml => xml.LocalName == "mergeCell")
            .Select(xml => CellRange.Parse(xml["ref"]))
            .OfType<CellRange>()
            .Select((range, count) => count < MergedCells.MostRanges ? range : throw MergedCells.TooMany())
            .ToList();

    public override IEnumerable<Row> Rows(bool isStrict = true) => MergedCells.Fill(StoredRows(), Merged);

    private IEnumerable<Row> StoredRows()
    {
        var (cells, typed) = (new List<string>(), new List<bool>());
        var (number, column, size) = (0, -1, 0L);
        var (type, style) = ((string?)null, (string?)null);
        foreach (var xml in workbook.Package.Elements(part))
        {
            switch (xml.LocalName)
            {
                case "row" when xml.Depth == 2:
                    if (Take() is { } full)
                    {
                        yield return full;
                    }

                    var next = int.TryParse(xml["r"], CultureInfo.InvariantCulture, out var given) ? given : number + 1;
                    (number, column) = (next > number ? next : throw new InvalidDataException(), -1);
                    break;
                case "c" when xml.Depth == 3:
                    (column, type, style) = (ColumnOf(xml["r"]) ?? column + 1, xml["t"], xml["s"]);
                    break;
                case "f" when xml.Depth == 4 && column >= 0:
                    Put((Cells.Unreadable, false));
                    break;
                case "v" or "is" when xml.Depth == 4 && column >= 0:
                    // A formula's empty result is text; a number that is empty was never calculated.
                    if (Workbook.TextOf(xml) is var value && (value != "" || type is not (null or "n")))
                    {
                        Put(Show(value, type, style));
                    }

                    break;
            }
        }

        if (Take() is { } last)
        {
            yield return last;
        }

        void Put((string Text, bool IsNumber) cell)
        {
            size += Math.Max(0, column - cells.Count) + cell.Text.Length;
            if (column >= Limits.MostColumns || size > MostCellsAndCharacters)
            {
                throw new InvalidFileException(number, "the sheet is past the limit on cells. Save it as CSV.");
            }

            while (cells.Count <= column)
            {
                cells.Add("");
                typed.Add(false);
            }

            (cells[column], typed[column]) = (Cells.Trim(cell.Text), cell.IsNumber);
        }

        Row? Take()
        {
            Row? row = cells.Exists(cell => cell != "") ? new Row(number, [.. cells], [.. typed]) : null;
            cells.Clear();
            typed.Clear();
            return row;
        }
    }

    private (string Text, bool IsNumber) Show(string value, string? type, string? style) => type switch
    {
        "s" => int.TryParse(value, CultureInfo.InvariantCulture, out var index) && (uint)index < workbook.Strings.Count
            ? (workbook.Strings[index], false)
            : throw new XmlException(),
        "b" => (value is "1" or "true" ? "TRUE" : "FALSE", false),
        null or "n" when double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number) =>
            workbook.Dates.Show(style, number) is { } date
                ? (date, false)
                : (number.ToString(CultureInfo.InvariantCulture), true),
        _ => (value, false),
    };

    private static int? ColumnOf(string? reference) => reference is [>= 'A' and <= 'Z', ..]
        ? CellRange.ColumnOf(reference.TakeWhile(char.IsAsciiLetterUpper).Take(4))
        : null;
}
