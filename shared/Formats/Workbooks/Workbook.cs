using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Steelyard.Formats.Workbooks;

/// <summary>
/// An xlsx file, streamed. ClosedXML holds a whole sheet in memory, and ExcelDataReader 3.6 gives an error value and an
/// empty cell alike, which would turn a broken formula into a gap.
/// </summary>
internal sealed partial class Workbook : IDisposable
{
    private const int MostSheets = 1000;
    private const int MostStrings = 2_000_000;
    private const int MostEntries = 100_000;

    private readonly ZipArchive _zip;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public Workbook(ArraySegment<byte> bytes, Limits limits)
    {
        if (bytes.AsSpan().Count("PK\u0001\u0002"u8) > MostEntries)
        {
            throw new InvalidFileException($"the workbook has more than the limit of {MostEntries} parts.");
        }

        // An entry's stream ends at the size that it declares, so these sizes can be relied on.
        _zip = new ZipArchive(bytes.Open());
        if (_zip.Entries.Sum(entry => (double)(ulong)entry.Length) > limits.MostBytes)
        {
            throw new InvalidFileException(
                $"the workbook unpacks to more than the limit of {limits.MostMegabytes} MB. Save the sheet as CSV.");
        }

        foreach (var entry in _zip.Entries)
        {
            _parts[entry.FullName.Replace('\\', '/').TrimStart('/')] = entry;
        }

        var book = Links("").Find(link => link.Type == "officeDocument").Target;
        if (book is null || !book.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw NotXlsx();
        }

        var links = Links(book);
        Strings = ReadStrings(links.Find(link => link.Type == "sharedStrings").Target);
        Dates = new DateStyles(this, book, links.Find(link => link.Type == "styles").Target);
        Sheets = ReadSheets(book, links);
    }

    /// <summary>The worksheets, in the order of their tabs.</summary>
    public IReadOnlyList<Sheet> Sheets { get; }

    public List<string> Strings { get; }

    public DateStyles Dates { get; }

    public static InvalidFileException NotXlsx() => new(
        "this is an old or password-protected workbook, or another kind of document. Save the sheet as xlsx or CSV.");

    /// <summary>Stops at each element of a part, which may be absent.</summary>
    public IEnumerable<XmlReader> Elements(string? part)
    {
        if (part is null)
        {
            yield break;
        }

        var entry = _parts.GetValueOrDefault(part) ?? throw new InvalidDataException();
        using var xml = XmlReader.Create(new TagGuard(entry.Open()), new XmlReaderSettings { CloseInput = true });
        while (Advance(xml))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>The text within the current element, less any phonetic guide.</summary>
    public static string TextOf(XmlReader xml)
    {
        var (text, depth, isGuide) = ((string?)null, xml.Depth, false);
        StringBuilder? runs = null;
        var isText = xml.LocalName == "v";
        for (var isOpen = !xml.IsEmptyElement; isOpen && Advance(xml) && xml.Depth > depth;)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var opens = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                (isText, isGuide) = (opens && xml.LocalName == "t", xml.LocalName == "rPh" ? opens : isGuide);
            }
            else if (isText && !isGuide && xml.NodeType != XmlNodeType.Comment)
            {
                runs = text is null ? null : (runs ?? new StringBuilder(text)).Append(xml.Value);
                text ??= xml.Value;
            }
        }

        text = runs?.ToString() ?? text ?? "";
        return text.Contains("_x", StringComparison.Ordinal) ? Escape().Replace(text, Unescaped) : text;

        static string Unescaped(Match escape) =>
            (char)Convert.ToInt32(escape.Groups[1].Value, 16) is var c && char.IsSurrogate(c) ? "\uFFFD" : $"{c}";
    }

    public void Dispose() => _zip.Dispose();

    private static bool Advance(XmlReader xml) => xml.Read() && (xml.Depth <= Limits.DeepestNesting
        ? true
        : throw new InvalidFileException(
            $"the workbook is nested deeper than the limit of {Limits.DeepestNesting} levels."));

    private List<string> ReadStrings(string? part) =>
        Elements(part).Where(xml => xml.LocalName == "si").Select(TextOf).Take(MostStrings + 1).ToList() is
        { Count: <= MostStrings } strings
            ? strings
            : throw new InvalidFileException($"the workbook has more than the limit of {MostStrings} different texts.");

    private List<Sheet> ReadSheets(string book, List<(string? Id, string Type, string Target)> links)
    {
        var targets = links.Where(link => link.Type == "worksheet").ToLookup(link => link.Id, link => link.Target);
        var sheets = Elements(book).Where(xml => xml.LocalName == "sheet")
            .Select(xml => (Name: xml["name"] ?? "", IsHidden: xml["state"] is not (null or "visible"), Id: IdOf(xml)))
            .SelectMany(tab => targets[tab.Id].Take(1), (tab, part) => (tab, part))
            .DistinctBy(sheet => sheet.part, StringComparer.OrdinalIgnoreCase)
            .Select(sheet => new Sheet(this, sheet.part, sheet.tab.Name, sheet.tab.IsHidden))
            .ToList();
        return sheets.Count switch
        {
            0 => throw NotXlsx(),
            > MostSheets =>
                throw new InvalidFileException($"the workbook has more than the limit of {MostSheets} sheets."),
            _ => sheets,
        };

        static string? IdOf(XmlReader xml) =>
            xml["id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"]
            ?? xml["id", "http://purl.oclc.org/ooxml/officeDocument/relationships"];
    }

    /// <summary>The parts that a part refers to.</summary>
    private List<(string? Id, string Type, string Target)> Links(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        var list = $"{folder}_rels/{part[folder.Length..]}.rels";
        return
        [
            .. Elements(_parts.ContainsKey(list) ? list : null).Take(MostEntries)
                .Where(xml => xml["Target"] is not null)
                .Select(xml => (xml["Id"], (xml["Type"] ?? "").Split('/')[^1], Resolved(xml["Target"]!))),
        ];

        string Resolved(string target) => target.StartsWith('/') ? target[1..] : folder + target;
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
