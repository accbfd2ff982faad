namespace Steelyard.Formats;

/// <summary>Reads a whole file, and stops as soon as it is past the limit.</summary>
public static class FileContent
{
    /// <exception cref="InvalidFileException">The file is too large.</exception>
    public static ArraySegment<byte> Read(Stream file, Limits limits)
    {
        var content = new MemoryStream(file.CanSeek ? Checked(file.Length - file.Position, limits) : 0);
        var buffer = new byte[1 << 16];
        while (file.Read(buffer) is > 0 and var count)
        {
            Checked(content.Length + count, limits);
            content.Write(buffer, 0, count);
        }

        return new(content.GetBuffer(), 0, (int)content.Length);
    }

    public static InvalidFileException TooLarge(Limits limits) =>
        new($"the file is larger than the limit of {limits.MostMegabytes} MB.");

    internal static MemoryStream Open(this ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    private static int Checked(long size, Limits limits) =>
        size <= limits.MostBytes ? (int)size : throw TooLarge(limits);
}
