using System.Text;
using System.Text.Unicode;

namespace Steelyard.Formats.Tables;

/// <summary>Turns a file's bytes into text, whichever usual encoding it was saved in.</summary>
internal static class TextDecoder
{
    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // UTF-32 comes first because its mark begins with UTF-16's.
    private static readonly Encoding[] WideEncodings =
        [Encoding.UTF32, new UTF32Encoding(bigEndian: true, true), Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> bytes, ICollection<string> warnings)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InvalidFileException("this is a workbook or an archive, not a CSV file. Save the sheet as CSV.");
        }

        var text = WideEncodingOf(bytes)?.GetString(bytes) ?? DecodeNarrow(bytes, warnings);

        // Some programs end a file with Ctrl-Z or pad it with zeros.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        return text.Contains('\0')
            ? throw new InvalidFileException("this is not a text file. Save it as CSV, in UTF-8.")
            : text;
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in WideEncodings)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // UTF-16 without a mark shows itself by the zero byte beside each Latin letter.
        return bytes switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
    }

    private static string DecodeNarrow(ReadOnlySpan<byte> bytes, ICollection<string> warnings)
    {
        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        warnings.Add("The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.");

        return HasUtf8Line(bytes) ? DecodeMixed(bytes) : Windows1252.GetString(bytes);
    }

    private static bool HasUtf8Line(ReadOnlySpan<byte> bytes)
    {
        foreach (var line in bytes.Split((byte)'\n'))
        {
            if (!Ascii.IsValid(bytes[line]) && Utf8.IsValid(bytes[line]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Keeps what is valid UTF-8, so that a name is one name in a file joined from both kinds.</summary>
    private static string DecodeMixed(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length];
        var length = 0;
        while (true)
        {
            Utf8.ToUtf16(bytes, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (read == bytes.Length)
            {
                return new string(text, 0, length);
            }

            length += Windows1252.GetChars(bytes.Slice(read, 1), text.AsSpan(length));
            bytes = bytes[(read + 1)..];
        }
    }
}
