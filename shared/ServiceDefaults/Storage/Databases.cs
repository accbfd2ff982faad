using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Npgsql;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Storage;

public static class Databases
{
    // Npgsql's own default of 100 would let one service use up all of a default server's connections.
    private const int DefaultPoolSize = 20;

    /// <summary>
    /// Gives a service its database: PostgreSQL where STEELYARD_{SERVICE}_DATABASE holds a connection string, and
    /// otherwise a SQLite file in the data folder. It is migrated before the host takes requests or messages.
    /// </summary>
    public static void AddDatabase<TDb, TSqlite, TPostgres>(this WebApplicationBuilder builder, string service)
        where TDb : ServiceDb
        where TSqlite : TDb
        where TPostgres : TDb
    {
        var services = builder.Services;
        var setting = $"STEELYARD_{service.ToUpperInvariant()}_DATABASE";
        string? file = null;
        if (builder.Configuration[setting] is { Length: > 0 } given)
        {
            var connection = PostgresConnection(setting, given);
            services.AddDbContext<TDb, TPostgres>(db => db.UseNpgsql(connection).UseSnakeCaseNamingConvention());
        }
        else
        {
            file = Settings.From(builder.Configuration).DataFile($"{service}.db");
            var connection = new SqliteConnectionStringBuilder { DataSource = file }.ToString();
            var writerQueue = new SemaphoreSlim(1);
            services.AddDbContext<TSqlite>(db => db.UseSqlite(connection).UseSnakeCaseNamingConvention());
            services.AddScoped<TDb>(scope =>
            {
                var db = scope.GetRequiredService<TSqlite>();
                db.WriterQueue = writerQueue;
                return db;
            });
        }

        services.AddHostedService(
            root => new Migrator<TDb>(root.GetRequiredService<IServiceScopeFactory>(), service, file));
        services.AddHealthChecks().AddCheck<Reachable<TDb>>($"{service} database", tags: [Health.Essential]);
    }

    private static string PostgresConnection(string setting, string given)
    {
        try
        {
            var connection = new NpgsqlConnectionStringBuilder(given);
            if (!connection.ShouldSerialize("Maximum Pool Size"))
            {
                connection.MaxPoolSize = DefaultPoolSize;
            }

            return connection.ToString();
        }
        catch (ArgumentException)
        {
            // The exception's own message can repeat the password.
            throw new StartupException($"{setting} must look like Host=…;Database=…;Username=…;Password=….");
        }
    }

    private sealed class Reachable<TDb>(TDb db) : IHealthCheck
        where TDb : ServiceDb
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancel)
        {
            await db.Database.ExecuteSqlRawAsync("SELECT 1", cancel);
            return HealthCheckResult.Healthy();
        }
    }
}
