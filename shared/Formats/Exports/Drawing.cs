using System.Globalization;
using System.Text;
using System.Xml.Linq;
using ChartForgeX.SvgRaster;

namespace Steelyard.Formats.Exports;

/// <summary>
/// A chart, drawn once as SVG. Its PNG is that SVG, rendered in managed code with the machine's fonts.
/// </summary>
public sealed class Drawing
{
    internal const int Width = 900;
    internal const int Margin = 28;
    internal const string Ink = "#1c2426";
    internal const string Muted = "#566366";
    internal const string Grid = "#e2e1da";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly int[] RoundDigits = [1, 2, 5, 10];

    private readonly XElement _root;
    private readonly int _height;

    internal Drawing(int height, string title, string subtitle)
    {
        _height = height;
        _root = Element(
            "svg",
            ("width", Width),
            ("height", height),
            ("viewBox", $"0 0 {Width} {height}"),
            ("role", "img"),
            ("font-family", "Segoe UI, Helvetica, Arial, DejaVu Sans, sans-serif"));
        _root.Add(new XElement(Svg + "title", Fitted(title, 200)));
        Add("rect", ("width", Width), ("height", height), ("fill", "#fff"));
        Text(Margin, 40, Fitted(title, 64), size: 20);
        Text(Margin, 64, subtitle, Muted);
    }

    /// <param name="kind">svg, or png at twice the size, to stay sharp on a slide.</param>
    public byte[] ToFile(string kind) => kind == "png"
        ? SvgRasterizer.ToPng(_root.ToString(), 2 * Width, 2 * _height)
        : Encoding.UTF8.GetBytes(_root.ToString());

    internal void Add(string shape, params (string Name, object Value)[] attributes) =>
        _root.Add(Element(shape, attributes));

    internal void Line(double x1, double y1, double x2, double y2, string colour, double width = 1) =>
        Add("line", ("x1", x1), ("y1", y1), ("x2", x2), ("y2", y2), ("stroke", colour), ("stroke-width", width));

    internal void Text(double x, double y, string text, string colour = Ink, string anchor = "start", int size = 13)
    {
        var element = Element(
            "text", ("x", x), ("y", y), ("fill", colour), ("text-anchor", anchor), ("font-size", size));
        element.Add(text);
        _root.Add(element);
    }

    /// <summary>Cut to about so many Latin letters' width, and without the characters that XML cannot hold.</summary>
    internal static string Fitted(string text, int letters)
    {
        var (kept, width) = (new StringBuilder(), 0.0);
        var legible = string.Concat(
            text.EnumerateRunes().Where(r => !Rune.IsControl(r) && r.Value is not (0xFFFE or 0xFFFF)));
        for (var letter = StringInfo.GetTextElementEnumerator(legible); letter.MoveNext();)
        {
            var next = letter.GetTextElement();
            if ((width += next[0] >= '\u2E80' ? 2 : char.IsUpper(next[0]) ? 1.35 : 1) > letters)
            {
                return $"{kept}…";
            }

            kept.Append(next);
        }

        return legible;
    }

    /// <summary>Round values from 0 up to the first that reaches the largest.</summary>
    internal static double[] Ticks(double largest)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(largest / 6)));
        var step = RoundDigits.Select(digit => digit * power).First(step => step >= largest / 6);
        return [.. Enumerable.Range(0, (int)Math.Ceiling(largest / step - 1e-9) + 1).Select(i => i * step)];
    }

    internal static string Percentage(double share, string format) =>
        share.ToString(format, CultureInfo.InvariantCulture);

    private static XElement Element(string shape, params (string Name, object Value)[] attributes) => new(
        Svg + shape, attributes.Select(a => new XAttribute(a.Name, a.Value is double x ? Math.Round(x, 1) : a.Value)));
}
