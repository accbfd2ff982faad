using System.ComponentModel;
using System.Diagnostics;
using System.Security.Cryptography.X509Certificates;
using Npgsql;

namespace Steelyard.Upkeep;

/// <summary>Runs PostgreSQL's own programs so that they connect just as the services do.</summary>
internal sealed class PostgresTools(string connectionString) : IDisposable
{
    private readonly NpgsqlConnectionStringBuilder _to = new(connectionString);
    private readonly Lazy<string> _authorities = new(WriteAuthorities);

    /// <exception cref="UpkeepException">The program failed.</exception>
    public async Task RunAsync(string tool, params string[] arguments)
    {
        var start = new ProcessStartInfo(tool, ["--no-password", .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // In the environment, the password stays out of process lists.
        (string Name, string? Value)[] settings =
        [
            ("PGHOST", _to.Host), ("PGPORT", $"{_to.Port}"), ("PGDATABASE", _to.Database), ("PGUSER", _to.Username),
            ("PGPASSWORD", _to.Password), ("PGPASSFILE", _to.Passfile), ("PGOPTIONS", _to.Options),
            ("PGSSLROOTCERT", RootCertificate()), ("PGSSLCERT", _to.SslCertificate), ("PGSSLKEY", _to.SslKey),
            ("PGSSLMODE", $"{_to.SslMode}".Replace("Verify", "verify-").ToLowerInvariant()),
        ];
        foreach (var (name, value) in settings.Where(setting => setting.Value is not null))
        {
            start.Environment[name] = value;
        }

        using var process = Start(start);
        var said = await Task.WhenAll(process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        await process.WaitForExitAsync();
        if (process.ExitCode != 0)
        {
            throw new UpkeepException(said[0].Trim());
        }
    }

    public void Dispose()
    {
        if (_authorities.IsValueCreated)
        {
            File.Delete(_authorities.Value);
        }
    }

    private static Process Start(ProcessStartInfo tool)
    {
        try
        {
            return Process.Start(tool)!;
        }
        catch (Win32Exception)
        {
            throw new FileNotFoundException(
                $"{tool.FileName} is not on PATH. Install PostgreSQL's client programs, no older than the server.");
        }
    }

    private static string WriteAuthorities()
    {
        var file = Path.GetTempFileName();
        foreach (var location in Enum.GetValues<StoreLocation>())
        {
            using var store = new X509Store(StoreName.Root, location, OpenFlags.ReadOnly);
            File.AppendAllText(file, store.Certificates.ExportCertificatePems() + "\n");
        }

        return file;
    }

    /// <summary>
    /// Where no file names the authorities, Npgsql trusts the machine's. These programs must be given them.
    /// </summary>
    private string? RootCertificate()
    {
        var usual = OperatingSystem.IsWindows()
            ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "postgresql")
            : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".postgresql");
        var needsThem = _to.SslMode is SslMode.VerifyCA or SslMode.VerifyFull && !File.Exists($"{usual}/root.crt");
        return _to.RootCertificate
            ?? Environment.GetEnvironmentVariable("PGSSLROOTCERT")
            ?? (needsThem ? _authorities.Value : null);
    }
}
