using System.ComponentModel.DataAnnotations;

namespace Steelyard.ServiceDefaults.Hosting;

/// <summary>What an operator can set in the environment. docs/running.md describes each setting.</summary>
public sealed class Settings
{
    private const string MalformedBroker =
        "STEELYARD_BROKER must look like amqp://user:password@host/, with any punctuation in the password %-encoded.";

    [ConfigurationKeyName("STEELYARD_ADMIN_KEY")]
    public string? AdminKey { get; init; }

    [ConfigurationKeyName("STEELYARD_SESSION_KEY")]
    [MinLength(32, ErrorMessage = "STEELYARD_SESSION_KEY must be at least 32 characters long.")]
    public string? SessionKey { get; init; }

    [ConfigurationKeyName("STEELYARD_DATA")]
    public string DataFolder { get; init; } = "steelyard-data";

    [ConfigurationKeyName("STEELYARD_BROKER")]
    [RegularExpression("amqps?://.+", ErrorMessage = MalformedBroker)]
    public Uri? Broker { get; init; }

    [ConfigurationKeyName("STEELYARD_PUBLIC_URL")]
    [RegularExpression("https?://[^/]+/?", ErrorMessage = "STEELYARD_PUBLIC_URL must look like https://host[:port].")]
    public Uri? PublicUrl { get; init; }

    [ConfigurationKeyName("STEELYARD_MAX_ITEMS")]
    [Range(2, int.MaxValue, ErrorMessage = "STEELYARD_MAX_ITEMS must be at least 2.")]
    public int MostItems { get; init; } = 10_000;

    [ConfigurationKeyName("STEELYARD_MAX_EXPERTS")]
    [Range(1, int.MaxValue, ErrorMessage = "STEELYARD_MAX_EXPERTS must be at least 1.")]
    public int MostExperts { get; init; } = 100_000;

    [ConfigurationKeyName("STEELYARD_MAX_UPLOAD_MEGABYTES")]
    [Range(1, 2000, ErrorMessage = "STEELYARD_MAX_UPLOAD_MEGABYTES must be from 1 to 2000.")]
    public int MostUploadMegabytes { get; init; } = 100;

    [ConfigurationKeyName("STEELYARD_MAX_IMPORT_ANSWERS")]
    [Range(1, 100_000_000, ErrorMessage = "STEELYARD_MAX_IMPORT_ANSWERS must be from 1 to 100000000.")]
    public int MostImportedAnswers { get; init; } = 1_000_000;

    [ConfigurationKeyName("STEELYARD_MAX_HISTORY")]
    [Range(2, 10_000, ErrorMessage = "STEELYARD_MAX_HISTORY must be from 2 to 10000.")]
    public int MostHistory { get; init; } = 200;

    [ConfigurationKeyName("STEELYARD_MAX_OUTBOX")]
    [Range(1, int.MaxValue, ErrorMessage = "STEELYARD_MAX_OUTBOX must be at least 1.")]
    public int MostInOutbox { get; init; } = 1_000_000;

    [ConfigurationKeyName("STEELYARD_CACHE_MEGABYTES")]
    [Range(1, 1_000_000, ErrorMessage = "STEELYARD_CACHE_MEGABYTES must be from 1 to 1000000.")]
    public int CacheMegabytes { get; init; } = 500;

    [ConfigurationKeyName("STEELYARD_RECEIPT_DAYS")]
    [Range(1, 3650, ErrorMessage = "STEELYARD_RECEIPT_DAYS must be from 1 to 3650.")]
    public int ReceiptDays { get; init; } = 7;

    [ConfigurationKeyName("STEELYARD_CHECKPOINT_SECONDS")]
    [Range(0.1, 3600, ErrorMessage = "STEELYARD_CHECKPOINT_SECONDS must be from 0.1 to 3600.")]
    public double CheckpointSeconds { get; init; } = 3;

    [ConfigurationKeyName("STEELYARD_DATABASE_WAIT_SECONDS")]
    [Range(0, 86_400, ErrorMessage = "STEELYARD_DATABASE_WAIT_SECONDS must be from 0 to 86400.")]
    public int DatabaseWaitSeconds { get; init; } = 120;

    /// <summary>By default, less than the 30 seconds after which supervisors tend to kill.</summary>
    [ConfigurationKeyName("STEELYARD_SHUTDOWN_SECONDS")]
    [Range(1, 3600, ErrorMessage = "STEELYARD_SHUTDOWN_SECONDS must be from 1 to 3600.")]
    public int ShutdownSeconds { get; init; } = 20;

    [ConfigurationKeyName("STEELYARD_TRUSTED_PROXIES")]
    public string? TrustedProxies { get; init; }

    /// <exception cref="StartupException">A setting is malformed or out of range.</exception>
    public static Settings From(IConfiguration configuration)
    {
        // Compose passes an empty value for a variable that is not set.
        var given = new ConfigurationBuilder()
            .AddInMemoryCollection(configuration.AsEnumerable().Where(setting => !string.IsNullOrEmpty(setting.Value)))
            .Build();

        // The binder's own message would repeat the password.
        if (given["STEELYARD_BROKER"] is { } broker && !Uri.TryCreate(broker, UriKind.Absolute, out _))
        {
            throw new StartupException(MalformedBroker);
        }

        try
        {
            var settings = given.Get<Settings>() ?? new Settings();
            Validator.ValidateObject(settings, new ValidationContext(settings), validateAllProperties: true);
            return settings;
        }
        catch (Exception fault) when (fault is ValidationException or InvalidOperationException)
        {
            throw new StartupException(fault.Message);
        }
    }
}
