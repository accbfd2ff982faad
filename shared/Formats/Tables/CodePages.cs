using System.Text;
using System.Text.Unicode;

namespace Steelyard.Formats.Tables;

/// <summary>The encodings of texts that are not Unicode.</summary>
internal static class CodePages
{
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
        warnings.Add(
            "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8 or name its "
            + "encoding.");
        foreach (var line in bytes.SplitAny("\r\n"u8))
        {
            if (!Ascii.IsValid(bytes[line]) && Utf8.IsValid(bytes[line]))
            {
                return Mixed;
            }
        }

        return Windows1252;
    }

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
