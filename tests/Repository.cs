namespace Steelyard.Tests;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>The shipped examples of files of answers.</summary>
    public static IEnumerable<string> ExampleFiles => Directory.GetFiles(PathOf("docs/examples"))
        .Where(path => Path.GetExtension(path) is ".csv" or ".json" or ".ahp")
        .Order();

    /// <summary>A public data set, which is other people's work and so kept outside the repository.</summary>
    public static string DataSet(string name)
    {
        var path = PathOf($"../shared/data/{name}");
        Assert.SkipUnless(File.Exists(path), $"The data set ../shared/data/{name} is not beside this checkout.");
        return path;
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Platform.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
