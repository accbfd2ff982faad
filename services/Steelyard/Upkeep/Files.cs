namespace Steelyard.Upkeep;

internal static class Files
{
    /// <summary>Creates an empty file for its owner's eyes only, since a backup holds names and answers.</summary>
    public static void CreatePrivate(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        File.Open(path, options).Dispose();
    }

    public static void Flush(string path)
    {
        using var file = File.OpenWrite(path);
        file.Flush(flushToDisk: true);
    }
}
