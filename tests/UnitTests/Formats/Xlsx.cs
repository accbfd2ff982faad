using System.IO.Compression;
using System.Security;

namespace Steelyard.UnitTests.Formats;

/// <summary>Builds workbooks by hand, so that the reader is not tested only against Steelyard's own writer.</summary>
internal static class Xlsx
{
    private const string Links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>
    /// A sheet's rows, from CSV without quotation marks. A cell that begins with &lt; stands as it is.
    /// </summary>
    public static string Rows(string csv) => string.Concat(
        csv.Split('\n').Select(line => $"<row>{string.Concat(line.Split(',').Select(Cell))}</row>"));

    /// <summary>Style 1 is a date, and style 2 a fraction.</summary>
    public static Dictionary<string, string> Parts(params (string Name, string Rows)[] sheets) => new(
        sheets.Select((sheet, i) => KeyValuePair.Create(
            $"xl/s{i}.xml", $"<worksheet><sheetData>{sheet.Rows}</sheetData></worksheet>")))
    {
        ["_rels/.rels"] = $"<Relationships>{Link("book", "officeDocument", "xl/workbook.xml")}</Relationships>",
        ["xl/workbook.xml"] = $"<workbook xmlns:r='{Links}'><sheets>"
            + string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' r:id='s{i}'/>"))
            + "</sheets></workbook>",
        ["xl/_rels/workbook.xml.rels"] = "<Relationships>"
            + string.Concat(sheets.Select((_, i) => Link($"s{i}", "worksheet", $"/xl/s{i}.xml")))
            + $"{Link("st", "styles", "styles.xml")}{Link("sh", "sharedStrings", "strings.xml")}</Relationships>",
        ["xl/styles.xml"] = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]# ?/?'/></numFmts>"
            + "<cellXfs><xf numFmtId='0'/><xf numFmtId='16'/><xf numFmtId='164'/></cellXfs></styleSheet>",
        ["xl/strings.xml"] = "<sst><si><r><t>To</t></r><r><t>kyo</t></r><rPh><t>guide</t></rPh></si></sst>",
    };

    public static byte[] Of(params (string Name, string Rows)[] sheets) => Zip(Parts(sheets));

    public static byte[] Zip(Dictionary<string, string> parts)
    {
        var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name, CompressionLevel.Fastest).Open());
                writer.Write(content);
            }
        }

        return file.ToArray();
    }

    private static string Link(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Links}/{type}' Target='{target}'/>";

    private static string Cell(string text) => text switch
    {
        "" => "<c/>",
        ['<', ..] => text,
        _ when text.All("0123456789.-".Contains) && text != "-" => $"<c><v>{text}</v></c>",
        _ => $"<c t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
    };
}
