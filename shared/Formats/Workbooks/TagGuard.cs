namespace Steelyard.Formats.Workbooks;

/// <summary>Refuses an enormous tag or text before the XML parser, which has no such limit, holds it whole.</summary>
internal sealed class TagGuard(Stream inner) : Stream
{
    private int _sinceTag;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        var read = inner.Read(buffer, offset, count);
        _sinceTag = buffer.AsSpan(offset, read).Contains((byte)'<') ? 0 : _sinceTag + read;
        return _sinceTag <= Limits.LongestRow
            ? read
            : throw new InvalidFileException($"a cell is longer than the limit of {Limits.LongestRow} characters.");
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }
}
