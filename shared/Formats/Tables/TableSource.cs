using System.Text.RegularExpressions;
using System.Xml;
using Steelyard.Formats.Workbooks;

namespace Steelyard.Formats.Tables;

/// <summary>Opens a file as tables, whatever holds them.</summary>
internal static partial class TableSource
{
    private const int MostCellsHeld = 2_000_000;

    /// <param name="read">Takes, for each sheet, the ways in which it could be read. Text is one sheet.</param>
    /// <param name="readProject">Takes text first, and gives null unless it is another tool's project.</param>
    public static T Read<T>(
        ArraySegment<byte> bytes,
        ReadOptions options,
        List<string> warnings,
        Func<IReadOnlyList<Table[]>, T> read,
        Func<TextFile, T?>? readProject = null)
        where T : class
    {
        switch (bytes.AsSpan())
        {
            case [0xD0, 0xCF, 0x11, 0xE0, ..] or [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..]:
                throw Workbook.NotXlsx();
            case [(byte)'P', (byte)'K', 3, 4, ..]:
                return ReadWorkbook(bytes, options, warnings, read);
        }

        var text = new TextFile(bytes, options.Encoding, warnings);
        return readProject?.Invoke(text) ?? read([
            JsonArray().IsMatch(text.Opening)
                ? [new JsonTable(text.ToUtf8(options.Limits))]
                : DelimitedTable.Readings(text),
        ]);
    }

    private static T ReadWorkbook<T>(
        ArraySegment<byte> bytes, ReadOptions options, List<string> warnings, Func<IReadOnlyList<Table[]>, T> read)
    {
        try
        {
            using var workbook = new Workbook(bytes, options.Limits);
            var sheets = workbook.Sheets
                .Where(sheet => options.Sheet is { } name ? Names.Key(name) == Names.Key(sheet.Name) : !sheet.IsHidden)
                .ToList();
            List<string> others = [.. workbook.Sheets.Except(sheets).Select(sheet => sheet.Name)];
            if (sheets.Count == 0)
            {
                throw new InvalidFileException($"choose one of the sheets {Names.List(others)}.")
                {
                    SettledBy = ReadSetting.Parts,
                    Choices = others,
                };
            }

            // Each sheet's first rows are held while their shapes are sought.
            var held = 0;
            if (sheets.Exists(sheet => (held += sheet.Head.Sum(row => row.Cells.Length)) > MostCellsHeld))
            {
                throw new InvalidFileException(
                    $"the first rows of the sheets pass the limit of {MostCellsHeld} cells. Choose one sheet.")
                {
                    SettledBy = ReadSetting.Parts,
                    Choices = sheets.ConvertAll(sheet => sheet.Name),
                };
            }

            if (options.Sheet is null && others.Count > 0)
            {
                warnings.Add($"Hidden sheets were not read: {Names.List(others)}.");
            }

            return read(sheets.ConvertAll(sheet => new Table[] { sheet }));
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException or IOException)
        {
            throw new InvalidFileException("the workbook is damaged. Open it in a spreadsheet and save it again.");
        }
    }

    [GeneratedRegex(@"\A\s*\[\s*[\[\]{]")]
    private static partial Regex JsonArray();
}
