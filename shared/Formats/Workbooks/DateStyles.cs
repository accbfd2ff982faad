using System.Globalization;
using System.Text.RegularExpressions;

namespace Steelyard.Formats.Workbooks;

/// <summary>A workbook keeps a date as a count of days, and only the cell's style tells it from a number.</summary>
internal sealed partial class DateStyles
{
    private const int MostStyles = 200_000;

    private readonly List<bool> _isDate = [];
    private readonly DateTime _dayZero;

    public DateStyles(Package package, string book, string? styles)
    {
        var from1904 = package.Elements(book)
            .Any(xml => xml.LocalName == "workbookPr" && xml["date1904"] is "1" or "true");
        _dayZero = from1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, 30);

        var (custom, section) = (new Dictionary<int, bool>(), "");
        foreach (var xml in package.Elements(styles))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            var format = int.TryParse(xml["numFmtId"], CultureInfo.InvariantCulture, out var id) ? id : 0;
            if ((section, xml.LocalName) is ("numFmts", "numFmt"))
            {
                custom[format] = Literals().Replace(xml["formatCode"] ?? "", "").Any("dmyhsDMYHS".Contains);
            }
            else if ((section, xml.LocalName) is ("cellXfs", "xf"))
            {
                _isDate.Add(custom.GetValueOrDefault(format, IsBuiltInDate(format)));
            }

            if (custom.Count + _isDate.Count > MostStyles)
            {
                throw new InvalidFileException($"the workbook has more than the limit of {MostStyles} styles.");
            }
        }
    }

    /// <returns>The date or time that the number stands for; null if the style shows it as a number.</returns>
    public string? Show(string? style, double days)
    {
        if (!int.TryParse(style, CultureInfo.InvariantCulture, out var index) || !_isDate.ElementAtOrDefault(index))
        {
            return null;
        }

        var moment = _dayZero.AddSeconds(Math.Round(Math.Clamp(days, 0, 2_900_000) * 86_400));
        return Show(moment, isTime: days < 1);
    }

    public static string Show(DateTime moment, bool isTime) => moment.ToString(
        isTime ? "HH:mm:ss" : moment == moment.Date ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss",
        CultureInfo.InvariantCulture);

    private static bool IsBuiltInDate(int format) =>
        format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    // Quoted text, escaped characters, colours and conditions, and a number format's name.
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[[^\]\[]*\]|General|Standard
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Literals();
}
