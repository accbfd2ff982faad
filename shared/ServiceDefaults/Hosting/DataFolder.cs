namespace Steelyard.ServiceDefaults.Hosting;

internal static class DataFolder
{
    /// <summary>The path of a file in the data folder.</summary>
    public static string DataFile(this Settings settings, string name) =>
        Path.Combine(Create(settings.DataFolder).FullName, name);

    /// <summary>A missing folder is created for its owner's eyes only.</summary>
    public static DirectoryInfo Create(string path) => OperatingSystem.IsWindows()
        ? Directory.CreateDirectory(path)
        : Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
}
