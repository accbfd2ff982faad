using System.IO.Compression;
using System.Xml;

namespace Steelyard.Formats.Workbooks;

/// <summary>The zip of XML parts that holds an xlsx or an ods workbook.</summary>
internal sealed class Package : IDisposable
{
    public const int MostEntries = 100_000;

    private readonly ZipArchive _zip;
    private readonly Dictionary<string, ZipArchiveEntry> _parts = new(StringComparer.OrdinalIgnoreCase);

    public Package(ArraySegment<byte> bytes, Limits limits)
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
    }

    public static InvalidFileException NoWorkbook() => new(
        "this is a password-protected workbook, or another kind of document. Save the sheet as xlsx or CSV.");

    public static bool Advance(XmlReader xml) => xml.Read() && (xml.Depth <= Limits.DeepestNesting
        ? true
        : throw new InvalidFileException(
            $"the workbook is nested deeper than the limit of {Limits.DeepestNesting} levels."));

    public bool Has(string part) => _parts.ContainsKey(part);

    /// <summary>Stops at each element of a part, which may be absent.</summary>
    public IEnumerable<XmlReader> Elements(string? part)
    {
        if (part is null)
        {
            yield break;
        }

        using var xml = XmlReader.Create(new TagGuard(Open(part)), new XmlReaderSettings { CloseInput = true });
        while (Advance(xml))
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    /// <summary>Whether some bytes are in a part, which is many times quicker to tell than by parsing it.</summary>
    public bool Mentions(string part, ReadOnlySpan<byte> word)
    {
        using var content = Open(part);
        var buffer = new byte[1 << 16];
        while (content.ReadAtLeast(buffer.AsSpan(word.Length), buffer.Length - word.Length, false) is > 0 and var read)
        {
            if (buffer.AsSpan(0, word.Length + read).IndexOf(word) >= 0)
            {
                return true;
            }

            // The word may lie across two reads.
            buffer.AsSpan(read, word.Length).CopyTo(buffer);
        }

        return false;
    }

    public void Dispose() => _zip.Dispose();

    private Stream Open(string part) => (_parts.GetValueOrDefault(part) ?? throw new InvalidDataException()).Open();
}
