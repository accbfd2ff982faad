using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using UtfUnknown;

namespace Steelyard.Formats.Tables;

/// <summary>The encodings of texts that are not Unicode.</summary>
internal static partial class CodePages
{
    // Enough to tell a language by, and little enough to be quick.
    private const int BytesSampled = 1 << 16;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // Keeps what is valid UTF-8, so that a name is one name in a file joined from both kinds.
    private static readonly Encoding Mixed =
        Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new ToWindows1252());

    public static Encoding Named(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name)
        ?? name.ToUpperInvariant() switch
        {
            "LATIN1" or "ISO-8859-1" => Windows1252,
            "UTF-8" or "UTF8" => Mixed,
            _ => throw new InvalidFileException(
                $"there is no code page {Names.Quote(name)}. Name one such as windows-1251, macintosh or shift_jis."),
        };

    public static Encoding Guess(ReadOnlySpan<byte> bytes, ICollection<string> warnings)
    {
        var (sample, hasUtf8) = (new List<byte>(), false);
        foreach (var range in bytes.SplitAny("\r\n"u8))
        {
            var line = bytes[range];
            if (Utf8.IsValid(line))
            {
                hasUtf8 |= !Ascii.IsValid(line);
            }
            else if (sample.Count < BytesSampled)
            {
                sample.AddRange([.. line[..Math.Min(line.Length, BytesSampled)], (byte)'\n']);
            }
        }

        var other = Detect([.. sample]);
        warnings.Add(
            $"The file is not UTF-8, so it was read as {other ?? "Windows-1252"}. If names look wrong, save it "
            + "as UTF-8 or name its encoding.");
        return other is not null ? Named(other) : hasUtf8 ? Mixed : Windows1252;
    }

    /// <summary>
    /// A detector has little to go on in a short file, and takes "Café" for Czech. So it is believed only about a text
    /// that would be nonsense in Windows-1252.
    /// </summary>
    private static string? Detect(byte[] sample)
    {
        var western = Windows1252.GetString(sample);
        var isOtherScript = 2 * OtherScript().Matches(western).Sum(run => run.Length) > western.Count(c => c > '~');
        if (!isOtherScript && !OtherLatin().IsMatch(western))
        {
            return null;
        }

        return CharsetDetector.DetectFromBytes(sample).Details
            .Select(guess => AsOnWindows(guess.EncodingName))
            .FirstOrDefault(guess => guess?.IsLatin == !isOtherScript)?.Name;
    }

    /// <summary>
    /// Spreadsheets write the Windows code pages, which a detector may report by their ISO relatives.
    /// </summary>
    private static (string Name, bool IsLatin)? AsOnWindows(string name) => name switch
    {
        "windows-1250" or "iso-8859-2" => ("Windows-1250", true),
        "iso-8859-9" => ("Windows-1254", true),
        "windows-1251" or "x-mac-cyrillic" => ("Windows-1251", false),
        "koi8-r" => ("KOI8-R", false),
        "ibm866" => ("CP866", false),
        "windows-1253" or "iso-8859-7" => ("Windows-1253", false),
        "windows-1255" or "iso-8859-8" => ("Windows-1255", false),
        "windows-1256" => ("Windows-1256", false),
        "tis-620" or "iso-8859-11" => ("Windows-874", false),
        "gb18030" => ("GB18030", false),
        "big5" => ("Big5", false),
        "shift-jis" => ("Shift_JIS", false),
        "euc-jp" => ("EUC-JP", false),
        "euc-kr" or "cp949" => ("KS_C_5601-1987", false),
        _ => null,
    };

    // Western words have accents here and there. Other scripts are bytes past ASCII in runs, or at every other place.
    [GeneratedRegex(@"[^\0-~]{3,}|([\u0081-\u009F\u0152-\u2122][@-\uFFFF]){2,}")]
    private static partial Regex OtherScript();

    // What Polish, Czech, Romanian and Turkish letters turn into.
    [GeneratedRegex(@"[a-z][¹³¿¾º][a-z]|[a-z]{3}[¹³¿]|[£¯¥][a-z]{2}|œæ|[ýþðÝÞÐ]")]
    private static partial Regex OtherLatin();

    private sealed class ToWindows1252 : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending();

        private sealed class Pending : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _next;

            public override int Remaining => _text.Length - _next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_text, _next) = (Windows1252.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? _text[_next++] : '\0';

            public override bool MovePrevious() => _next > 0 && --_next >= 0;
        }
    }
}
