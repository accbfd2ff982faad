namespace Steelyard.ServiceDefaults.Hosting;

internal static class DataFolder
{
    /// <summary>
    /// The path of a file in the data folder. A missing folder is created, for its owner's eyes only.
    /// </summary>
    public static string DataFile(this Settings settings, string name)
    {
        var folder = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(settings.DataFolder)
            : Directory.CreateDirectory(
                settings.DataFolder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return Path.Combine(folder.FullName, name);
    }
}
