using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.ServiceDefaults.Storage;

public static class Databases
{
    /// <summary>
    /// Gives a service the database in its <see cref="Store"/>, migrated before the host takes requests or messages.
    /// </summary>
    public static void AddDatabase<TDb, TSqlite, TPostgres>(this WebApplicationBuilder builder, string service)
        where TDb : ServiceDb
        where TSqlite : TDb
        where TPostgres : TDb
    {
        var services = builder.Services;
        var store = Store.Of(service, builder.Configuration);
        if (store is PostgresStore postgres)
        {
            services.AddHttpContextAccessor().TryAddSingleton<FirstContact>();
            services.AddSingleton(new HangWatch(postgres));
            services.AddDbContext<TDb, TPostgres>(
                (root, db) => db
                    .UseNpgsql(postgres.ConnectionString)
                    .UseSnakeCaseNamingConvention()
                    .AddInterceptors(root.GetRequiredService<FirstContact>()),
                optionsLifetime: ServiceLifetime.Singleton);
        }
        else
        {
            var connection = ((SqliteStore)store).ConnectionString;
            var (writerQueue, pragmas) = (new SemaphoreSlim(1), new Pragmas());

            // A list goes as one parameter. With one for each value, EF writes the SQL afresh at every call, and SQLite
            // takes a time that grows with the square of their number.
            services.AddDbContext<TSqlite>(
                db => db
                    .UseSqlite(connection, it => it.UseParameterizedCollectionMode(ParameterTranslationMode.Parameter))
                    .UseSnakeCaseNamingConvention()
                    .AddInterceptors(pragmas),
                optionsLifetime: ServiceLifetime.Singleton);
            services.AddScoped<TDb>(scope =>
            {
                var db = scope.GetRequiredService<TSqlite>();
                db.WriterQueue = writerQueue;
                return db;
            });
        }

        services.AddHostedService(root => ActivatorUtilities.CreateInstance<Migrator<TDb>>(root, store));
        services.AddHealthChecks().AddCheck<Reachable<TDb>>($"{service} database", tags: [Health.Essential]);
    }

    /// <summary>
    /// A commit reaches the disk before it returns, which on macOS takes fullfsync. A deleted row is overwritten.
    /// </summary>
    private sealed class Pragmas : DbConnectionInterceptor
    {
        public override void ConnectionOpened(DbConnection connection, ConnectionEndEventData eventData)
        {
            using var command = connection.CreateCommand();
            command.CommandText = "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA secure_delete = ON";
            command.ExecuteNonQuery();
        }

        public override Task ConnectionOpenedAsync(
            DbConnection connection, ConnectionEndEventData eventData, CancellationToken cancellationToken = default)
        {
            ConnectionOpened(connection, eventData);
            return Task.CompletedTask;
        }
    }

    private sealed class Reachable<TDb>(TDb db) : IHealthCheck
        where TDb : ServiceDb
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancel)
        {
            db.Database.SetCommandTimeout(TimeSpan.FromSeconds(5));
            await db.Database.ExecuteSqlRawAsync("SELECT 1", cancel);
            return HealthCheckResult.Healthy();
        }
    }
}
