namespace Steelyard.Tests;

/// <summary>Checked-in files that stand for a promise, so that no change to it passes review unseen.</summary>
internal static class Snapshots
{
    /// <summary>With UPDATE_SNAPSHOTS=1, rewrites the file instead.</summary>
    public static void Hold(string file, string actual)
    {
        var path = Repository.PathOf(file);
        if (Environment.GetEnvironmentVariable("UPDATE_SNAPSHOTS") == "1")
        {
            File.WriteAllText(path, actual);
        }

        Assert.True(
            File.ReadAllText(path) == actual,
            $"{file} no longer matches the code. Run UPDATE_SNAPSHOTS=1 tests/run Snapshot, and see in the diff that "
            + "nothing released has been changed or removed.");
    }
}
