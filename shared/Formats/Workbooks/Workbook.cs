using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace Steelyard.Formats.Workbooks;

/// <summary>
/// An xlsx file, streamed. ClosedXML holds a whole sheet in memory, and ExcelDataReader 3.6 gives an error value and an
/// empty cell alike, which would turn a broken formula into a gap.
/// </summary>
internal sealed partial class Workbook
{
    private const int MostStrings = 2_000_000;

    public Workbook(Package package)
    {
        Package = package;
        var book = Links("").Find(link => link.Type == "officeDocument").Target;
        if (book is null || !book.EndsWith(".xml", StringComparison.OrdinalIgnoreCase))
        {
            throw Package.NoWorkbook();
        }

        var links = Links(book);
        Strings = ReadStrings(links.Find(link => link.Type == "sharedStrings").Target);
        Dates = new DateStyles(package, book, links.Find(link => link.Type == "styles").Target);
        Sheets = ReadSheets(book, links);
    }

    public Package Package { get; }

    /// <summary>The worksheets, in the order of their tabs.</summary>
    public IReadOnlyList<Sheet> Sheets { get; }

    public List<string> Strings { get; }

    public DateStyles Dates { get; }

    /// <summary>The text within the current element, less any phonetic guide.</summary>
    public static string TextOf(XmlReader xml)
    {
        var (text, depth, isGuide) = ((string?)null, xml.Depth, false);
        StringBuilder? runs = null;
        var isText = xml.LocalName == "v";
        for (var isOpen = !xml.IsEmptyElement; isOpen && Package.Advance(xml) && xml.Depth > depth;)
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
        return text.Contains("_x", StringComparison.Ordinal) ? Unescaped(text) : text;
    }

    /// <summary>
    /// Each half of a surrogate pair may be escaped by itself. A half with no partner is no character.
    /// </summary>
    private static string Unescaped(string text) => string.Concat(
        Escape().Replace(text, escape => $"{(char)Convert.ToInt32(escape.Groups[1].Value, 16)}").EnumerateRunes());

    private List<string> ReadStrings(string? part) =>
        Package.Elements(part).Where(xml => xml.LocalName == "si").Select(TextOf).Take(MostStrings + 1).ToList() is
        { Count: <= MostStrings } strings
            ? strings
            : throw new InvalidFileException($"the workbook has more than the limit of {MostStrings} different texts.");

    private List<Sheet> ReadSheets(string book, List<(string? Id, string Type, string Target)> links)
    {
        var targets = links.Where(link => link.Type == "worksheet").ToLookup(link => link.Id, link => link.Target);
        var sheets = Package.Elements(book).Where(xml => xml.LocalName == "sheet")
            .Select(xml => (Name: xml["name"] ?? "", IsHidden: xml["state"] is not (null or "visible"), Id: IdOf(xml)))
            .SelectMany(tab => targets[tab.Id].Take(1), (tab, part) => (tab, part))
            .DistinctBy(sheet => sheet.part, StringComparer.OrdinalIgnoreCase)
            .Select(sheet => new Sheet(this, sheet.part, sheet.tab.Name, sheet.tab.IsHidden))
            .Take(Limits.MostSheets + 1);
        return [.. sheets];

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
            .. Package.Elements(Package.Has(list) ? list : null).Take(Package.MostEntries)
                .Where(xml => xml["Target"] is not null)
                .Select(xml => (xml["Id"], (xml["Type"] ?? "").Split('/')[^1], Resolved(xml["Target"]!))),
        ];

        string Resolved(string target)
        {
            var steps = new Stack<string>();
            var path = (target.StartsWith('/') ? target : folder + target).Replace('\\', '/');
            foreach (var step in path.Split('/').Where(step => step is not ("" or ".")))
            {
                if (step == "..")
                {
                    steps.TryPop(out _);
                }
                else
                {
                    steps.Push(step);
                }
            }

            path = string.Join('/', steps.Reverse());
            return Package.Has(path) ? path : Uri.UnescapeDataString(path);
        }
    }

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();
}
