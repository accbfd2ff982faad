using System.Text.RegularExpressions;
using System.Xml;
using Steelyard.Formats.Workbooks;

namespace Steelyard.Formats.Tables;

/// <summary>Opens a file as tables, whatever holds them.</summary>
internal static partial class TableSource
{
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
            case [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..]:
                throw Package.NoWorkbook();
            case [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]:
                return ReadWorkbook(bytes, options, warnings, read);
        }

        var text = new TextFile(bytes, options.Encoding, warnings);
        return readProject?.Invoke(text) ?? read([
            JsonArray().IsMatch(text.Opening)
                ? [new JsonTable(text.ToUtf8(options.Limits))]
                : DelimitedTable.Readings(text),
        ]);
    }

    public static InvalidFileException TooManySheets() =>
        new($"the workbook has more than the limit of {Limits.MostSheets} sheets.");

    private static T ReadWorkbook<T>(
        ArraySegment<byte> bytes, ReadOptions options, List<string> warnings, Func<IReadOnlyList<Table[]>, T> read)
    {
        try
        {
            using var package = bytes[0] == 'P' ? new Package(bytes, options.Limits) : null;
            IReadOnlyList<Table> sheets = package is null ? XlsWorkbook.Read(bytes)
                : package.Has(OdsWorkbook.Content) ? OdsWorkbook.Read(package)
                : new Workbook(package).Sheets;
            return sheets.Count switch
            {
                0 => throw Package.NoWorkbook(),
                > Limits.MostSheets => throw TooManySheets(),
                _ => read(Chosen(sheets, options, warnings).ConvertAll(sheet => new[] { sheet })),
            };
        }
        catch (Exception fault) when (fault is InvalidDataException or XmlException or IOException)
        {
            throw new InvalidFileException("the workbook is damaged. Open it in a spreadsheet and save it again.");
        }
    }

    /// <summary>The sheets that the options name, or else those that are not hidden.</summary>
    private static List<Table> Chosen(IReadOnlyList<Table> all, ReadOptions options, List<string> warnings)
    {
        var wanted = options.Ranges.Select(range => range.Sheet ?? options.Sheet).DefaultIfEmpty(options.Sheet)
            .Select(name => name is null ? null : Names.Key(name))
            .ToHashSet();
        var sheets = all.Where(s => wanted.Contains(Names.Key(s.Name)) || (wanted.Contains(null) && !s.IsHidden))
            .ToList();
        if (sheets.Count == 0 || wanted.Except([null, .. all.Select(sheet => Names.Key(sheet.Name))]).Any())
        {
            throw Choose($"choose one of the sheets {Names.List([.. all.Select(sheet => sheet.Name)])}.", all);
        }

        // Each sheet's first rows are held while their shapes are sought.
        var held = 0;
        if (sheets.Exists(sheet => (held += sheet.Head.Sum(row => row.Cells.Length)) > Limits.MostCellsHeld))
        {
            throw Choose(
                $"the first rows of the sheets pass the limit of {Limits.MostCellsHeld} cells. Choose one "
                + "sheet.", sheets);
        }

        if (wanted.Contains(null) && all.Except(sheets).Select(sheet => sheet.Name).ToList() is [_, ..] hidden)
        {
            warnings.Add($"Hidden sheets were not read: {Names.List(hidden)}.");
        }

        return sheets;

        static InvalidFileException Choose(string fault, IEnumerable<Table> among) =>
            new(fault) { SettledBy = ReadSetting.Sheet, Choices = [.. among.Select(sheet => sheet.Name)] };
    }

    [GeneratedRegex(@"\A\s*\[\s*[\[\]{]")]
    private static partial Regex JsonArray();
}
