using System.Text;
using System.Text.Unicode;

namespace Steelyard.Formats.Tables;

/// <summary>A file's bytes and their encoding. It is decoded as it is read, so that no second copy is held.</summary>
internal sealed class TextFile
{
    private const int OpeningLength = 1 << 16;

    // UTF-16 has a zero in at least one of so many opening bytes, and most of its zeros on one side of each pair.
    private const int BytesSampled = 4096;
    private const int BytesToAZero = 20;
    private const int ZerosToAStrayOne = 4;

    // UTF-32 comes first because its mark begins with UTF-16's.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32, new UTF32Encoding(bigEndian: true, true), Encoding.Unicode, Encoding.BigEndianUnicode,
    ];

    private readonly ArraySegment<byte> _bytes;
    private readonly Encoding _encoding;

    /// <param name="codePage">For a text that is not Unicode.</param>
    public TextFile(ArraySegment<byte> bytes, string? codePage, ICollection<string> warnings)
    {
        var named = codePage is null ? null : CodePages.Named(codePage);
        _encoding = WideEncodingOf(bytes)
            ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : named ?? CodePages.Guess(bytes, warnings));
        _bytes = Trimmed(bytes, _encoding);

        using var text = OpenText();
        var buffer = new char[OpeningLength];
        Opening = new string(buffer, 0, text.ReadBlock(buffer));
        if (Opening.Contains('\0') || (_encoding.GetByteCount("a") == 1 && _bytes.AsSpan().Contains((byte)0)))
        {
            throw new InvalidFileException("this is not a text file. Save it as CSV, in UTF-8, or as xlsx.");
        }
    }

    /// <summary>Enough of the text to tell what kind of file it is.</summary>
    public string Opening { get; }

    /// <summary>Exact where a line feed is one byte, and near enough elsewhere.</summary>
    public int CountLines() => _bytes.AsSpan().Count((byte)'\n') + 1;

    public StreamReader OpenText() =>
        new(_bytes.Open(), _encoding, detectEncodingFromByteOrderMarks: false, OpeningLength);

    public Stream OpenUtf8() => _encoding == Encoding.UTF8
        ? _bytes.Open()
        : Encoding.CreateTranscodingStream(_bytes.Open(), _encoding, Encoding.UTF8);

    public ArraySegment<byte> ToUtf8(Limits limits) =>
        _encoding == Encoding.UTF8 ? _bytes : FileContent.Read(OpenUtf8(), limits);

    /// <summary>The whole text, for the formats that must be parsed whole.</summary>
    public string ReadProject()
    {
        using var text = OpenText();
        return _bytes.Count <= Limits.MostProjectMegabytes * 1_000_000
            ? text.ReadToEnd()
            : throw new InvalidFileException(
                $"the file is larger than the limit of {Limits.MostProjectMegabytes} MB for a project or a model.");
    }

    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> bytes)
    {
        foreach (var encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding;
            }
        }

        // UTF-16 without a mark shows itself by the zero byte beside each Latin letter, digit and separator.
        var start = bytes[..Math.Min(bytes.Length, BytesSampled)].TrimEnd((byte)0);
        var zeros = new int[2];
        for (var i = 0; i < start.Length; i++)
        {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }

        var hasFew = zeros.Max() < Math.Max(2, start.Length / BytesToAZero);
        return hasFew || zeros.Min() * ZerosToAStrayOne > zeros.Max() ? null
            : zeros[1] > zeros[0] ? Encoding.Unicode
            : Encoding.BigEndianUnicode;
    }

    /// <summary>Without byte-order marks, or the Ctrl-Z or zeros with which some programs end a file.</summary>
    private static ArraySegment<byte> Trimmed(ArraySegment<byte> bytes, Encoding encoding)
    {
        var mark = Marked.Contains(encoding) ? encoding.Preamble : Encoding.UTF8.Preamble;
        while (bytes.AsSpan().StartsWith(mark))
        {
            bytes = bytes[mark.Length..];
        }

        byte[] zero = encoding.GetBytes("\0"), end = encoding.GetBytes("\u001A");
        while (bytes.AsSpan().EndsWith(zero) || bytes.AsSpan().EndsWith(end))
        {
            bytes = bytes[..^zero.Length];
        }

        return bytes;
    }
}
